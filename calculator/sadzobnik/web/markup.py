"""Builds HTML and SVG in which every plain string stays text."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TypeAlias

_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;"})
_VOID = frozenset(("br", "input"))


class Html(str):
    """Markup that is already escaped. Jinja2 honours `__html__`, too."""

    def __html__(self) -> str:
        return self


Child: TypeAlias = "str | Iterable[Child] | None"


def join(*children: Child) -> Html:
    """Put children one after another, escaping plain strings and passing over None."""
    parts: list[str] = []
    for child in children:
        if isinstance(child, str):
            parts.append(child if isinstance(child, Html) else child.translate(_ESCAPES))
        elif child is not None:
            parts.append(join(*child))
    return Html("".join(parts))


def tag(name: str, /, *children: Child, **attributes: object) -> Html:
    """An element. Writes `class_` as `class` and `aria_label` as `aria-label`; leaves out None and False."""
    opening = name
    for key, value in attributes.items():
        if value is not None and value is not False:
            opening += f" {key.rstrip('_').replace('_', '-')}"
            if value is not True:
                opening += f'="{str(value).translate(_ESCAPES)}"'
    return Html(f"<{opening}>" if name in _VOID else f"<{opening}>{join(*children)}</{name}>")
