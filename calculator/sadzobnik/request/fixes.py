"""Faults that come with a way out: changes to the request that a page can offer as one tap."""

from __future__ import annotations

import re
from collections.abc import Mapping
from copy import deepcopy
from typing import Any, NamedTuple

from sadzobnik.words.language import InputError, Lang, Message


class Fix(NamedTuple):
    """`changes` gives places of the request their new text; None clears a place and all under it."""

    label: Message
    changes: Mapping[str, str | None]

    def to_json(self, lang: Lang) -> dict[str, Any]:
        return {"label": self.label.text(lang), "changes": dict(self.changes)}

    def applied(self, request: Mapping[str, Any]) -> dict[str, Any]:
        """A copy of a request's data with the changes made."""
        fixed = deepcopy(dict(request))
        for place, value in self.changes.items():
            *path, last = re.findall(r"[^.\[\]]+", place)
            group: Any = fixed
            for step in path:
                group = group[int(step)] if step.isdigit() else group.setdefault(_as_written(group, step), {})
            if value is None:
                group.pop(_as_written(group, last), None)
            else:
                group[_as_written(group, last)] = value
        return fixed


def _as_written(group: Mapping[str, Any], key: str) -> str:
    return next((written for written in group if str(written).strip().lower() == key), key)


class FixableError(InputError):
    def __init__(self, message: Message, field: str, *fixes: Fix) -> None:
        super().__init__(message, field)
        self.fixes = fixes


def fixes_of(error: InputError) -> tuple[Fix, ...]:
    return error.fixes if isinstance(error, FixableError) else ()


def fault_json(error: InputError, lang: Lang) -> dict[str, Any]:
    return {
        "field": error.field,
        "code": error.code,
        "text": error.message.text(lang),
        "fixes": [fix.to_json(lang) for fix in fixes_of(error)],
    }
