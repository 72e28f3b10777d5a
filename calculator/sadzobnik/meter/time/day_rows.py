"""The layout with a row for each day and a column for each of its hours or quarter-hours."""

import re
from collections import Counter
from dataclasses import replace

from sadzobnik.meter.columns import headings, row_units
from sadzobnik.meter.columns.layout import Column, Layout
from sadzobnik.meter.time import clock
from sadzobnik.meter.time.clock import DAY
from sadzobnik.meter.time.intervals import Intervals
from sadzobnik.meter.time.stamped_rows import StampedRows
from sadzobnik.tables import limits, stamps
from sadzobnik.tables.cells import is_blank
from sadzobnik.words.language import InputError
from sadzobnik.words.wordings import Wordings

say = Wordings("meter")

_SLOT = re.compile(r"\D{0,20}?(\d{1,3})(?:[:.](\d\d)(?::\d\d)?)?(?: ?- ?\d\d?(?:[:.]\d\d){0,2})?\D{0,12}")
_STEPS = {24: 60, 25: 60, 48: 30, 50: 30, 96: 15, 100: 15}


def slot_columns(layout: Layout) -> list[Column]:
    """The columns of a day's intervals, or none if the table is not laid out so."""
    if len(layout.columns) < 24:
        return []
    values = [column for column in layout.columns if column.kind != "date"]
    slots = [column for column in values if _SLOT.fullmatch(column.heading)]
    if not any(column.label for column in values):
        slots = [column for column in values if column.kind == "number"]
    elif len(slots) in (24, 48, 96):  # autumn's long day may run on past the last heading
        spare = [
            each
            for each in values
            if each.place > slots[-1].place and not each.label and each.kind == "number"
        ]
        slots += spare if len(slots + spare) in _STEPS else []
    return slots if len(slots) in _STEPS else []


def unroll(stamped: StampedRows) -> tuple[Layout, Intervals]:
    """The same readings with a row for each interval."""
    layout = stamped.layout
    slots = slot_columns(layout)
    step = _STEPS[len(slots)]
    limits.check(len(layout.rows) * len(slots), limits.ROWS, say.too_many_rows)
    slots, walls = _walls(slots, step)
    starts: list[int] = []
    cells: list[str] = []
    rows: list[int] = []
    days = zip(
        layout.rows, stamped.values, zip(*(column.cells for column in slots), strict=True), strict=True
    )
    for row, stamp, values in days:
        day = (stamp % stamps.ZONED + clock.SUMMER) // DAY
        placed = _place(day, list(values), walls, step, row)
        starts += placed
        cells += placed.values()
        rows += [row] * len(placed)
    # The unit and the direction may stand in any heading, or in a column of their own.
    others = [column for column in layout.columns if column not in slots]
    named = sorted({unit for column in slots for unit in headings.units(column.heading)})
    label = " ".join(
        [f"{slots[0].name} … {slots[-1].name}", *(named if not headings.units(slots[0].heading) else [])]
    )
    titles = layout.titles + [[column.label] for column in others if column.kind == "date"]
    titles += [
        [column.label, *set(column.cells)]
        for column in others
        if column.kind == "text" and len(set(column.cells)) == 1
    ]
    column = Column(slots[0].place, label, slots[0].above, cells)
    index = {row: at for at, row in enumerate(layout.rows)}
    varying = [each for each in row_units.unit_columns(layout) if len(set(each.cells)) > 1]
    beside = [replace(each, cells=[each.cells[index[row]] for row in rows]) for each in varying]
    return Layout(layout.table, [column, *beside], rows, titles), Intervals(starts, "minutes", "both", step)


def _walls(slots: list[Column], step: int) -> tuple[list[Column], list[int] | None]:
    """The columns in order of time, and the clock time at which each starts if headings tell it."""
    matches = [match for column in slots if (match := _SLOT.fullmatch(column.heading))]
    if not matches:
        return slots, None
    timed = all(match[2] for match in matches)
    keys = [int(match[1]) * 60 + int(match[2]) if timed else int(match[1]) * step for match in matches]
    if keys[-1] == 0 and keys[0] == step:
        keys[-1] = DAY
    if len(set(keys)) == len(keys):
        slots = [slots[at] for at in sorted(range(len(keys)), key=keys.__getitem__)] + slots[len(keys) :]
        return slots, None
    return slots[: len(keys)], [key - min(keys) for key in keys]


def _place(day: int, values: list[str], walls: list[int] | None, step: int, row: int) -> dict[int, str]:
    """A day's values by the instant at which they start."""
    start, end = clock.midnight(day), clock.midnight(day + 1)
    instants = range(start, end, step)
    filled = [value for value in values if not is_blank(value)] if len(values) != len(instants) else values
    if len(filled) == len(instants):
        return dict(zip(instants, filled, strict=True))
    if walls is None and len(values) > DAY // step:  # spare columns at the end, for autumn's long day
        if any(not is_blank(value) and value.strip("0,. ") for value in values[len(instants) :]):
            raise InputError(say.too_many_in_day(row=row + 1))
        return dict(zip(instants, values, strict=False))
    placed: dict[int, str] = {}
    passes = Counter[int]()
    for wall, value in zip(walls or range(0, DAY, step), values, strict=True):
        found = [
            start + elapsed + wall - low
            for low, high, elapsed in clock.stretches(end - start)
            if low <= wall < high
        ]
        if passes[wall] < len(found):
            placed[found[passes[wall]]] = value
        elif not is_blank(value) and value.strip("0,. "):
            raise InputError(say.too_many_in_day(row=row + 1))
        passes[wall] += 1
    return placed
