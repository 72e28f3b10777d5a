"""Builds HTML and SVG in which every plain string stays text."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping
from typing import TypeAlias

from markupsafe import Markup, escape

_VOID = frozenset(("br", "input"))

Html = Markup
Child: TypeAlias = "str | Iterable[Child] | None"


def join(*children: Child) -> Html:
    """Put children one after another, escaping plain strings and passing over None."""
    return Html(_written(children))


def _written(children: Iterable[Child]) -> str:
    return "".join(
        child if isinstance(child, Html) else escape(child) if isinstance(child, str) else _written(child)
        for child in children
        if child
    )


def tag(name: str, /, *children: Child, **attributes: object) -> Html:
    """An element. Writes `class_` as `class` and `aria_label` as `aria-label`; leaves out None and False."""
    opening = name
    for key, value in attributes.items():
        if value is not None and value is not False:
            opening += " " + key.rstrip("_").replace("_", "-")
            opening += "" if value is True else f'="{escape(str(value))}"'
    return Html(f"<{opening}>" if name in _VOID else f"<{opening}>{_written(children)}</{name}>")


def fields_button(label: Child, fields: Mapping[str, str | bool | None], **attributes: object) -> Html:
    """A button that sets the form's fields to these values. None reveals a field, and False resets it."""
    return tag("button", label, type="button", data_fields=json.dumps(dict(fields)), **attributes)
