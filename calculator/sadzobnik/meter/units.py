"""Finds what unit a column is in, and what turns its numbers into kWh."""

import re
from fractions import Fraction

from sadzobnik.meter import headings, number_column
from sadzobnik.meter.columns import labels
from sadzobnik.meter.layout import Column, Layout
from sadzobnik.meter.options import ask
from sadzobnik.words.language import Message
from sadzobnik.words.wordings import Wordings

say = Wordings("meter")

POWER = ("kW", "W", "MW")
ENERGY = ("kWh", "Wh", "MWh")
_SIZE = {"k": Fraction(1), "W": Fraction(1, 1000), "M": Fraction(1000)}


def to_kwh(unit: str, step: int) -> Fraction:
    return _SIZE[unit[0]] * (Fraction(step, 60) if unit in POWER else 1)


def stated_unit(layout: Layout, column: Column, suffixes: frozenset[str]) -> str | None:
    """The unit that the file gives for a column, from the nearest place that names any."""
    in_rows = {unit for text in labels(layout) for unit in headings.units(text)}
    titles = [headings.plain(" ".join(row)) for row in layout.titles]
    # "Rezervovaná kapacita 50 kW" and "Spolu 812 kWh" say nothing of the column.
    general = [
        headings.plain(" ".join(row)) for row in layout.titles if not any(map(number_column.is_number, row))
    ]
    general = [
        text for text in general if not re.search(r"\d ?[km]?w", text) and not headings.TOTAL.search(text)
    ]
    for found in (
        headings.units(column.heading) | suffixes,
        in_rows,
        headings.units(column.above),
        {unit for text in titles if headings.UNIT_LABEL.search(text) for unit in headings.units(text)},
        {unit for text in general for unit in headings.units(text)},
    ):
        if found:
            return found.pop() if len(found) == 1 else None
    return None


def settle_unit(stated: str | None, given: str | None, step: int, name: str, notes: list[Message]) -> str:
    """`step` is 0 for days and longer, where a power could be a mean or a peak and so is not taken."""
    unit = given or stated
    if given and stated and given != stated:
        notes.append(say.unit_overridden(given=given, stated=stated))
    if unit is None and step == 60:
        notes.append(say.hourly_unit())
        return "kWh"
    if unit is None:
        raise ask("unit", say.ask_unit(column=name), None if step else (*ENERGY, "register"))
    if unit in POWER and not step:
        raise ask("unit", say.ask_energy_unit(unit=unit), ENERGY)
    return unit
