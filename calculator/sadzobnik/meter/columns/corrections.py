"""What a table's other columns and titles do to its values: statuses, and transformers' ratios."""

import re
from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise

from sadzobnik.meter.columns import headings, number_column
from sadzobnik.meter.columns.figures import Figures
from sadzobnik.meter.columns.layout import Column, Layout
from sadzobnik.meter.columns.mapping import CONSUMED, Use, having
from sadzobnik.meter.columns.number_column import Values
from sadzobnik.meter.series import as_decimal
from sadzobnik.tables import limits
from sadzobnik.tables.cells import is_number, plain, quoted
from sadzobnik.words.language import InputError, Message
from sadzobnik.words.wordings import Wordings

say = Wordings("meter")


def apply_statuses(layout: Layout, figures: Figures, main: Sequence[Use], notes: list[Message]) -> None:
    """A column's status is the one beside it, or else the table's only one."""
    statuses = [column for column in layout.columns if column.is_status]
    for use in having(figures, *CONSUMED, "feed-in"):
        beside = [status for status in statuses if status.place == use.column.place + 1]
        if len(found := beside or statuses) == 1:
            values = _by_status(found[0], figures[use].values, notes if use in main else [])
            figures[use] = figures[use]._replace(values=values)


def _by_status(status: Column, values: Values, notes: list[Message]) -> Values:
    """Portals write 0 where the status says that nothing was measured."""
    texts = {cell: plain(cell) for cell in set(status.cells)}
    unmeasured = {cell for cell, text in texts.items() if headings.NOT_MEASURED.search(text)}
    unsure = unmeasured | {cell for cell, text in texts.items() if headings.ESTIMATED.search(text)}
    if not unsure:
        return values
    kept = [
        None if not value and cell in unmeasured else value
        for value, cell in zip(values, status.cells, strict=True)
    ]
    if zeros := kept.count(None) - values.count(None):
        notes.append(say.placeholders(count=zeros))
    if estimates := sum(
        value is not None and cell in unsure for value, cell in zip(kept, status.cells, strict=True)
    ):
        notes.append(say.estimates(count=estimates))
    return kept


def apply_multipliers(layout: Layout, uses: Sequence[Use], figures: Figures, notes: list[Message]) -> None:
    """Multiply by the ratios of instrument transformers, given in columns or above the table."""
    factors = [use.column for use in having(uses, "multiplier")]
    for title in layout.titles:
        cells = [part.strip() for cell in title for part in re.split("[:=]", cell) if part.strip()]
        for label, value in pairwise(cells):
            if headings.meaning(plain(label)) == "factor" and is_number(value):
                limits.check(len(factors) + 1, limits.MULTIPLIERS, say.too_many_multipliers)
                factors.append(Column(0, label, "", [value] * len(layout.rows)))
    limits.check(len(factors), limits.MULTIPLIERS, say.too_many_multipliers)
    for column in factors:
        ratios, scale = _ratios(layout, column)
        if set(ratios) == {scale}:
            continue
        if len(set(ratios)) > 1 and any(use.is_dial for use in figures):
            raise InputError(say.multiplier_changes(column=column.name))
        shown = [as_decimal(Fraction(each, scale)) for each in sorted(set(ratios))[:3]]
        notes.append(say.multiplied(name=column.name, values=shown))
        for use, read in figures.items():
            values = [value and value * each for value, each in zip(read.values, ratios, strict=True)]
            figures[use] = read._replace(values=values, scale=read.scale * scale)


def _ratios(layout: Layout, column: Column) -> tuple[list[int], int]:
    """Each row's ratio, and their scale. An empty cell keeps the ratio above it."""
    read = number_column.read_amounts(column.cells, layout.rows)
    ratios, ratio = [], next((value for value in read.values if value), read.scale)
    for row, cell, value in zip(layout.rows, column.cells, read.values, strict=True):
        ratio = ratio if value is None else value
        if ratio <= 0 or (read.word and cell == read.word):
            raise InputError(say.bad_factor(row=row + 1, text=quoted(cell)))
        ratios.append(ratio)
    return ratios, read.scale
