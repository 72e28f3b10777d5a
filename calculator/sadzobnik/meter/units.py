"""Finds what unit a column is in, and what turns its numbers into kWh."""

import re
from fractions import Fraction

from sadzobnik.language import Message
from sadzobnik.meter import amounts, words
from sadzobnik.meter.columns import labels
from sadzobnik.meter.layout import Column, Layout
from sadzobnik.meter.options import ask
from sadzobnik.texts import meter as texts

POWER = ("kW", "W", "MW")
ENERGY = ("kWh", "Wh", "MWh")
_SIZE = {"k": Fraction(1), "W": Fraction(1, 1000), "M": Fraction(1000)}


def to_kwh(unit: str, step: int) -> Fraction:
    return _SIZE[unit[0]] * (Fraction(step, 60) if unit in POWER else 1)


def stated_unit(layout: Layout, column: Column, suffixes: frozenset[str]) -> str | None:
    """The unit that the file gives for a column, from the nearest place that names any."""
    in_rows = {unit for text in labels(layout) for unit in words.units(text)}
    titles = [words.plain(" ".join(row)) for row in layout.titles]
    # "Rezervovaná kapacita 50 kW" and "Spolu 812 kWh" say nothing of the column.
    general = [words.plain(" ".join(row)) for row in layout.titles if not any(map(amounts.is_number, row))]
    general = [
        text for text in general if not re.search(r"\d ?[km]?w", text) and not words.TOTAL.search(text)
    ]
    for found in (
        words.units(column.heading) | suffixes,
        in_rows,
        words.units(column.above),
        {unit for text in titles if words.UNIT_LABEL.search(text) for unit in words.units(text)},
        {unit for text in general for unit in words.units(text)},
    ):
        if found:
            return found.pop() if len(found) == 1 else None
    return None


def settle_unit(stated: str | None, given: str | None, step: int, name: str, notes: list[Message]) -> str:
    """`step` is 0 for days and longer, where a power could be a mean or a peak and so is not taken."""
    unit = given or stated
    if given and stated and given != stated:
        notes.append(texts.UNIT_OVERRIDDEN(given=given, stated=stated))
    if unit is None and step == 60:
        notes.append(texts.HOURLY_UNIT())
        return "kWh"
    if unit is None:
        raise ask("unit", texts.ASK_UNIT(column=name), None if step else (*ENERGY, "register"))
    if unit in POWER and not step:
        raise ask("unit", texts.ASK_ENERGY_UNIT(unit=unit), ENERGY)
    return unit
