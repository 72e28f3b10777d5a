"""The calculator's state as the fragment of an address: `v=1&check=…&name=value&…`.

`check` is optional, so that a link can be written by hand. It comes first, so that a link which a mail
program cuts short still has it, and 2400 kWh cannot turn into 24 unnoticed.

A link means the same in both languages: its dates are ISO, and 1.234 in it is a little over one.
"""

from __future__ import annotations

import re
from binascii import crc32
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from sadzobnik.addresses import LINK_VERSION
from sadzobnik.web import fields
from sadzobnik.web.fields import State
from sadzobnik.words import parsing
from sadzobnik.words.language import InputError, Lang, Message
from sadzobnik.words.wordings import Wordings

say = Wordings("form")

MAX_LINK_LENGTH = 200_000
_REMEMBERED = 512  # fields; a keystroke changes only one of them

# The one kind of number that the two languages read differently; alone, before a unit, or as a cell of a row.
_TWO_WAY_NUMBER = re.compile(r"(?<![^;\t\n])[ +]*[1-9]\d{0,2}[.,]\d{3}(?![\d.,])")
_SWAPPED_MARKS = str.maketrans(",.", ".,")


class Link(NamedTuple):
    """What could be read of a link, and what was wrong with it."""

    state: State
    trouble: Message | None = None


def write_link(typed: Mapping[str, str], lang: Lang) -> str:
    state = {name: _respelt(name, value, lang, "en") for name, value in typed.items()}
    pairs = "&".join(f"{name}={_quoted(value)}" for name, value in state.items())
    return f"v={LINK_VERSION}&check={_check(state)}&{pairs}"


def read_link(fragment: str, lang: Lang = "en") -> Link:
    """Never fails: whatever is sound is kept."""
    if len(fragment) > MAX_LINK_LENGTH:
        return Link({}, say.link_damaged())
    pairs = [
        pair.partition("=") for pair in fragment.removeprefix("#").replace("&amp;", "&").split("&") if pair
    ]
    given = {_unquoted(name): _unquoted(value) for name, equals, value in pairs if equals}
    whole = len(given) == len(pairs)
    version, check = given.pop("v", None), given.pop("check", None)
    if version and version != LINK_VERSION:
        return Link({}, say.link_version() if version.isdigit() else say.link_damaged())
    state = {name: sound for name, value in given.items() if (sound := _sound(name, value)) is not None}
    whole = whole and len(state) == len(given) and check in (None, _check(given))
    typed = {name: _respelt(name, value, "en", lang) for name, value in state.items()}
    return Link(typed, None if whole and (version or not pairs) else say.link_damaged())


def _sound(name: str, value: str) -> str | None:
    choices = fields.allowed_values(name)
    if choices is None or "\ufffd" in value or (value and choices and value not in choices):
        return None
    try:
        if value and name.endswith(".entity"):
            return parsing.parse_ico(value)
    except InputError:
        return None
    return parsing.tariff_code(value) if name.endswith(".tariff") else value


@lru_cache(_REMEMBERED)
def _respelt(name: str, value: str, source: Lang, target: Lang) -> str:
    """A field's text as it would be typed in the other language. A faulty one stays faulty."""
    if name in fields.DATES:
        try:
            return fields.typed_day(parsing.parse_day(value), target)
        except InputError:
            return value
    if source == target or name == "nt_hours":
        return value
    return _TWO_WAY_NUMBER.sub(lambda found: found[0].translate(_SWAPPED_MARKS), value)


def _check(state: Mapping[str, str]) -> str:
    text = "\n".join(f"{name}={value}" for name, value in sorted(state.items()))
    return f"{crc32(text.encode(errors='replace')):08x}"


# Not urllib.parse: with the modules that it imports, it would slow the calculator's start.
@lru_cache(_REMEMBERED)
def _quoted(value: str) -> str:
    def escaped(found: re.Match[str]) -> str:
        return "".join(f"%{byte:02X}" for byte in found[0].encode(errors="replace"))

    return re.sub(r"[^A-Za-z0-9_.-]+", escaped, value)


def _unquoted(text: str) -> str:
    def decoded(found: re.Match[str]) -> str:
        return bytes.fromhex(found[0].replace("%", "")).decode(errors="replace")

    return re.sub(r"(?:%[0-9A-Fa-f]{2})+", decoded, text.replace("+", " "))
