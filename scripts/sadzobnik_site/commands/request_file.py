"""Reads a request file: JSON, which may have comments and trailing commas."""

import re
from collections.abc import Iterable
from decimal import Decimal
from typing import Any

import json5

from sadzobnik.parsing import decode, quoted
from sadzobnik.words.language import InputError, Message
from sadzobnik.words.wordings import Wordings

say = Wordings("request")

MAX_REQUEST_BYTES = 2_000_000


class _RepeatedKeyError(Exception):
    """Not a ValueError, which json5 would report as a fault of syntax."""


def load_json(content: bytes) -> Any:
    """A request file's data, with numbers exact and no key silently lost."""
    if len(content) > MAX_REQUEST_BYTES:
        raise InputError(say.file_too_large(most=Decimal(MAX_REQUEST_BYTES)))
    written = re.sub(r"(?m)^```\w*", "", decode(content))  # a Markdown fence
    if not written.strip():
        raise InputError(say.empty_file())
    try:
        data, fault, position = json5.parse(
            written, parse_float=Decimal, parse_constant=str, object_pairs_hook=_unique
        )
    except _RepeatedKeyError as key:
        raise InputError(say.repeated_key(key=quoted(key))) from None
    except (RecursionError, ArithmeticError):
        raise InputError(say.unreadable_json()) from None
    if fault:
        line, column = written.count("\n", 0, position) + 1, position - written.rfind("\n", 0, position)
        raise InputError(say.not_json(line=line, column=column, cause=_unexpected(written[position:])))
    return data


def _unexpected(rest: str) -> Message:
    return say.unexpected_text(text=quoted(rest.splitlines()[0])) if rest.strip() else say.unexpected_end()


def _unique(pairs: Iterable[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise _RepeatedKeyError(key)
        found[key] = value
    return found
