"""Builds HTML and SVG in which every plain string stays text."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import LiteralString, TypeAlias

_VOID = frozenset(("br", "input"))


class Html(str):
    """Markup that is already escaped. Jinja2 honours `__html__`, too."""

    def __html__(self) -> str:
        return self


Child: TypeAlias = "str | Iterable[Child] | None"


def _escaped(text: str) -> str:
    # Several times faster than `translate` on text with diacritics, and this runs on every keystroke.
    text = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return text.replace('"', "&quot;").replace("'", "&#39;")


def join(*children: Child) -> Html:
    """Put children one after another, escaping plain strings and passing over None."""
    return Html(_joined(children))


def _joined(children: Iterable[Child]) -> str:
    parts: list[str] = []
    for child in children:
        if isinstance(child, Html):
            parts.append(child)
        elif child is not None:
            parts.append(_escaped(child) if isinstance(child, str) else _joined(child))
    return "".join(parts)


@lru_cache(maxsize=256)
def _attribute(key: str, value: str | None) -> str:
    name = key.rstrip("_").replace("_", "-")
    return f" {name}" if value is None else f' {name}="{_escaped(value)}"'


def tag(name: str, /, *children: Child, **attributes: object) -> Html:
    """An element. Writes `class_` as `class` and `aria_label` as `aria-label`; leaves out None and False."""
    opening = name
    for key, value in attributes.items():
        if value is not None and value is not False:
            opening += _attribute(key, None if value is True else str(value))
    return Html(f"<{opening}>" if name in _VOID else f"<{opening}>{_joined(children)}</{name}>")


def filled(template: LiteralString, *children: Child) -> Html:
    """Our own markup with a child in each `{}`. Quicker than a `tag` for each element."""
    parts = [_escaped(child) if type(child) is str else _joined((child,)) for child in children]
    return Html(template.format(*parts))


def fields_button(label: Child, fields: Mapping[str, str | None], **attributes: object) -> Html:
    """A button that sets the form's fields to these values, and reveals those whose value is None."""
    return tag("button", label, type="button", data_fields=json.dumps(dict(fields)), **attributes)
