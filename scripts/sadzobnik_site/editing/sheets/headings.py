"""Finds a sheet's rows of headings, and knows the words of its cells in both languages.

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
_LEAST_HEADINGS = 3  # a row with fewer known headings is not a row of headings
_UNIT_IN_HEADING = re.compile(r"\b(?:v |in )?eur((?: (?:za|per|om|a|[km](?:wh?|varh)|mes|mesiac|month)\b)+)")
_VAT_IN_HEADING = re.compile(r"\b(?:(?:bez|s|vratane) dph|(?:with|without|excl|incl) vat)\b")


class PriceColumn(NamedTuple):
    """A column of prices, with what its heading says of them. What it does not say is empty."""

    at: int
    heading: str
    component: str  # as typed; empty for the one column of a long table
    unit: str
    vat: str  # `with` or `without`


class Headings(NamedTuple):
    at: int  # the row's index
    columns: dict[str, list[int]]  # where each known column stands; more than one place is a fault
    prices: list[PriceColumn]
    unknown: list[str]

    @property
    def wide(self) -> bool:
        """Whether the table has a row for each tariff and a column for each price."""
        return any(price.component for price in self.prices)

    @property
    def of_levies(self) -> bool:
        return not self.wide and self.columns.keys().isdisjoint(("company", "tariff"))


def plain_words(text: str) -> str:
    """A text simplified for comparing: `Platí_od:` gives `plati od`."""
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


def find_headings(rows: Sequence[Sequence[str]]) -> list[Headings]:
    """The row of headings of each table in a sheet. If none names a price, the closest match, alone."""
    known = {group: spellings(group) for group in ("columns", "components", "vat")}
    read = (_read(at, row, known) for at, row in enumerate(rows) if sum(map(bool, row)) >= _LEAST_HEADINGS)
    found = [headings for headings in read if len(headings.columns) >= _LEAST_HEADINGS]
    whole = [headings for headings in found if headings.prices]
    return whole or sorted(found, key=lambda headings: -len(headings.columns))[:1]


def _read(at: int, row: Sequence[str], known: Mapping[str, Mapping[str, str]]) -> Headings:
    columns: dict[str, list[int]] = {}
    long, wide, unknown = [], [], []
    for index, cell in enumerate(row):
        words, unit, vat = _split(cell)
        price = PriceColumn(index, cell, "", unit, known["vat"].get(vat, ""))
        spelt = (words, plain_words(cell), plain_words(cell.partition("(")[0]))
        name = next(filter(None, map(known["columns"].get, spelt)), None)
        if name == "value":
            long.append(price)
        if name and not (unit and words in known["components"]):  # `Istič (€/A/mesiac)` is a price
            columns.setdefault(name, []).append(index)
        elif words and (unit or words in known["components"] or spelt[-1] in known["components"]):
            wide.append(price._replace(component=words if words in known["components"] else spelt[-1]))
        elif cell:
            unknown.append(cell)
    if long or "component" in columns:
        return Headings(at, columns, long, unknown + [price.heading for price in wide])
    return Headings(at, columns, wide, unknown)


def _split(heading: str) -> tuple[str, str, str]:
    """A heading's name, unit and VAT: `Elektrina (€/kWh bez DPH)` gives `elektrina`, `eur/kwh`, `bez dph`."""
    words = plain_words(heading.replace("€", " eur "))
    unit, vat = _UNIT_IN_HEADING.search(words), _VAT_IN_HEADING.search(words)
    rest = _VAT_IN_HEADING.sub("", _UNIT_IN_HEADING.sub("", words))
    per = [word for word in unit[1].split() if word not in ("za", "per", "om")] if unit else []
    return " ".join(rest.split()), "/".join(["eur", *per]) if unit else "", vat[0] if vat else ""
