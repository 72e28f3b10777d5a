"""Finds a sheet's row of headings, and knows the words of its cells in both languages.

Each column and each choice has a name in `sheet.toml`, and may have other spellings under `also`.
"""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from sadzobnik.prices.components import COMPONENTS
from sadzobnik.words.language import Text, unaccented
from sadzobnik.words.wordings import Wordings

say = Wordings("sheet")

REQUIRED = ("company", "tariff", "component", "value", "unit", "vat", "from", "to")
_TITLE_ROWS = 50
_LEAST_HEADINGS = 3  # fewer are taken for chance


class Headings(NamedTuple):
    at: int  # the row's index
    columns: dict[str, list[int]]  # where each known column stands; more than one place is a fault
    unknown: list[str]
    vat: str  # `with` or `without`, where the price's heading says so


def plain_words(text: str) -> str:
    """For comparing what people type: `Platí_od:` as `plati od`."""
    return " ".join(re.findall(r"[a-z0-9]+", unaccented(text[:200])))


def names(group: str) -> Mapping[str, Text]:
    if group == "components":
        return {name: component.label for name, component in COMPONENTS.items()}
    return say.group(group)


def spellings(group: str) -> dict[str, str]:
    """Each way to write the group's entries, with the entry's name."""
    found = {}
    for name, label in names(group).items():
        others = say.group(f"also.{group}").get(name, Text("", ""))
        for spelling in (name, label.sk, label.en, *others.sk.split(";"), *others.en.split(";")):
            found[plain_words(spelling)] = name
    return {spelling: name for spelling, name in found.items() if spelling}


def find_headings(rows: Sequence[Sequence[str]]) -> Headings | None:
    """The row near the top that names most columns."""
    known, vat = spellings("columns"), spellings("vat")
    found = [_read(at, row, known, vat) for at, row in enumerate(rows[:_TITLE_ROWS])]
    best = max(found, key=lambda headings: len(headings.columns), default=None)
    return best if best and len(best.columns) >= _LEAST_HEADINGS else None


def _read(at: int, row: Sequence[str], known: Mapping[str, str], vats: Mapping[str, str]) -> Headings:
    columns: dict[str, list[int]] = {}
    unknown, vat = [], ""
    for index, cell in enumerate(row):
        words = plain_words(cell)
        first, _, rest = words.partition(" ")
        if known.get(first) == "value" and rest in vats:  # Cena bez DPH
            words, vat = first, vats[rest]
        if name := known.get(words) or known.get(plain_words(cell.partition("(")[0])):
            columns.setdefault(name, []).append(index)
        elif cell:
            unknown.append(cell)
    return Headings(at, columns, unknown, vat)
