"""Turns stamps into intervals: how long they are, which edge a stamp marks, and what the clock showed."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from itertools import pairwise, starmap
from typing import Literal

from sadzobnik.meter import clock, headings, limits, periods, stamps
from sadzobnik.meter.clock import DAY
from sadzobnik.meter.layout import Column, Layout
from sadzobnik.meter.moments import Stamped, read_moment
from sadzobnik.meter.options import Options, ask
from sadzobnik.meter.series import Resolution
from sadzobnik.words.language import InputError, Message
from sadzobnik.words.wordings import Wordings

say = Wordings("meter")

STEPS = (1, 2, 3, 5, 10, 15, 20, 30, 60)
SKIPPED = -1  # the start of a row in the hour that spring's clock change skips
_ORDINAL = re.compile(r" *([0-9]{1,3})\.?(?: ?[-–] ?[0-9]{1,2})? *")  # 7, or the hour 06-07

Edge = Literal["start", "end", "both", "date"]


@dataclass
class Timeline:
    """The instant at which each row's interval starts; it lasts `step` minutes, or else until its end."""

    starts: list[int]
    resolution: Resolution
    stamps: Edge
    step: int = 0
    ends: Sequence[int] = ()
    ordinal: Column | None = None


def read_timeline(stamped: Stamped, options: Options, notes: list[Message], register: bool) -> Timeline:
    values = stamped.values
    low, high = min(values), max(values)
    zoned = high > stamps.ZONED // 2
    if zoned:
        if low < stamps.ZONED // 2:
            raise InputError(say.mixed_zones(row=stamped.layout.rows[values.index(low)] + 1))
        values = [value - stamps.ZONED for value in values]
    limits.check(high - low, limits.YEARS * 366 * DAY, say.too_long, 366 * DAY)
    spacing, stated = _spacing(values), _stated_length(stamped)
    length = int(options.interval) if options.interval and options.interval.isdigit() else stated
    if length not in STEPS or 0 < spacing < length:
        length = 0
    if not length and (spacing >= DAY - 60 or not spacing):
        return _from_dates(stamped, values, zoned, options, notes)
    step = length or spacing
    if step not in STEPS:
        raise InputError(say.odd_interval(minutes=step))
    values = _past_midnight(values, step)
    edge: Edge
    if stated == step or register:
        edge = "both" if stated == step else "start"
    elif options.stamps:
        edge = "end" if options.stamps == "end" else "start"
    else:
        edge = _edge(stamped, values, zoned, step, notes)
    kept = "utc" if zoned else options.clock or _named_clock(stamped.moment.last.heading)
    shift = step if edge == "end" else 0
    starts = _unbroken(values, step, shift) if kept == "local" else None
    return Timeline(starts or _starts(values, shift, kept), "minutes", edge, step)


def _unbroken(walls: list[int], step: int, shift: int) -> list[int] | None:
    """The starts, where the stamps are just what the local clock shows at every step: the usual file."""
    first = walls[0] - clock.offset_at(walls[0] - clock.SUMMER)
    end = first + step * len(walls)
    if first % step or walls[-1] - (end - step) not in (clock.WINTER, clock.SUMMER):
        return None
    expected: list[int] = []
    for start, stop, offset in clock.offsets(first, end):
        expected += range(start + offset, stop + offset, step)
    return list(range(first - shift, end - shift, step)) if expected == walls else None


def _named_clock(heading: str) -> str:
    return "utc" if headings.UTC.search(heading) else "winter" if headings.WINTER.search(heading) else "local"


def _starts(values: list[int], shift: int, kept: str) -> list[int]:
    """`shift` is how long after its interval's start a stamp falls, and `kept` the clock that it keeps."""
    if kept == "local":
        return _from_wall(values, shift)
    shift += clock.WINTER if kept == "winter" else 0
    return [value - shift for value in values] if shift else values


def _spacing(values: list[int]) -> int:
    """The commonest distance between neighbouring stamps, or 0 if there is only one."""
    some = (
        sorted(set(values[:600])) if len(values) > 600 and _is_ordered(values[:20]) else sorted(set(values))
    )
    counts = Counter(later - earlier for earlier, later in pairwise(some))
    return min(counts, key=lambda distance: (-counts[distance], distance), default=0)


def _is_ordered(values: list[int]) -> bool:
    return len(set(values)) == len(values) and sorted(values) in (values, values[::-1])


def _stated_length(stamped: Stamped) -> int:
    """The commonest length in minutes from a row's start to its end, or 0 where rows have no end."""
    if stamped.end is None:
        return 0
    stride = len(stamped.values) // 50 | 1
    pairs = zip(stamped.values[::stride], read_moment(stamped.end, stamped.month_first, stride), strict=True)
    lengths = Counter(
        (end - start) % DAY if stamped.end.time else end - start for start, end in pairs if end >= 0
    )
    if stamped.end.time and stamped.end.date is stamped.moment.date and not stamped.moment.time:
        ends = stamps.read_times(stamped.end.time.cells[::stride], stamps.time_of_day)
        lengths = Counter(
            (end - start) % DAY for start, end in zip(stamped.values[::stride], ends, strict=True)
        )
    if len(steps := [length for length in STEPS if lengths[length] > 1]) > 1:
        raise InputError(say.interval_changes(one=steps[0], other=steps[1]))
    length = max(lengths, key=lengths.__getitem__, default=0)
    return length + 1 if length in (14, 29, 59) else length


def _edge(stamped: Stamped, values: list[int], zoned: bool, step: int, notes: list[Message]) -> Edge:
    column = stamped.moment.last
    starts, ends = headings.START.search(column.heading), headings.END.search(column.heading)
    if bool(starts) != bool(ends):
        return "start" if starts else "end"
    first, last = min(values), max(values)
    is_end = _edge_by_days(first % DAY, last % DAY, step)
    if zoned:
        first, last = first + clock.offset_at(first), last + clock.offset_at(last)
        by_local = _edge_by_days(first % DAY, last % DAY, step)
        is_end = is_end if by_local is None else by_local
    closes = step > 1 and any(":59" in cell for cell in column.sample)
    if closes or (is_end is None and (headings.SSD_STAMP.search(column.heading) or _has_24(column))):
        is_end = True
    if is_end is None:
        raise ask("stamps", say.ask_stamps())
    notes.append(say.end_inferred() if is_end else say.start_inferred())
    return "end" if is_end else "start"


def _has_24(column: Column) -> bool:
    return any(cell.startswith("24:00") or " 24:00" in cell for cell in column.cells)


def _edge_by_days(first: int, last: int, step: int) -> bool | None:
    """Whether stamps mark ends, judging by which reading makes the file cover whole days."""
    if first in (0, step):
        return None if first == last == 0 else first == step
    return last == 0 if last in (0, DAY - step) else None


def _past_midnight(values: list[int], step: int) -> list[int]:
    """A day's last end may be written as 00:00 with that same day's date."""

    def falls_back(before: int, value: int) -> bool:
        return before - value == DAY - step and value % DAY == 0

    if not any(starmap(falls_back, pairwise(values[: 2 * DAY // step]))):
        return values
    return [values[0], *(value + DAY * falls_back(before, value) for before, value in pairwise(values))]


def _from_wall(walls: list[int], shift: int) -> list[int]:
    """Local stamps as instants, less `shift`. Of two equal stamps in autumn, the earlier row is summer's."""
    first, last = min(walls) // DAY, max(walls) // DAY
    offsets = {day: day * DAY - clock.midnight(day) + shift for day in range(first, last + 1)}
    changes: dict[int, int] = {}
    for year in range(date.fromordinal(first).year, date.fromordinal(last).year + 1):
        changes |= {instant // DAY: instant for instant in clock.summer_time(year)}
    # A stand-in offset pushes the rows of clock-change days below zero, to be found and placed one by one.
    offsets |= dict.fromkeys(changes, stamps.ZONED)
    starts = [wall - offsets[wall // DAY] for wall in walls]
    special = [at for at, start in enumerate(starts) if start < 0]
    if walls[0] > walls[-1]:
        special.reverse()
    counts, seen = Counter(walls[at] for at in special), Counter[int]()
    for at in special:
        wall = walls[at]
        change = changes[wall // DAY]
        minute = wall % DAY
        if clock.offset_at(change) == clock.SUMMER:
            # As ends, 02:00 and 03:00 are one instant, so where both are written one is a filler.
            skipped = 120 + bool(shift) <= minute < 180 or (shift and minute == 180 and counts[wall - 60])
            starts[at] = (
                SKIPPED if skipped else wall - shift - (clock.SUMMER if minute >= 180 else clock.WINTER)
            )
            continue
        # Ends may run 02:15 to 03:00 twice, rather than 02:00 to 02:45.
        repeated = 120 <= minute < 180 or (minute == 180 and shift and counts[wall] > counts[wall - 60])
        is_summer = minute < 120 or (repeated and seen[wall] % 2 == 0)
        starts[at] = wall - shift - (clock.SUMMER if is_summer else clock.WINTER)
        seen[wall] += 1
    return starts


def _from_dates(
    stamped: Stamped, values: list[int], zoned: bool, options: Options, notes: list[Message]
) -> Timeline:
    if zoned:
        values = [value + clock.offset_at(value) for value in values]
    if ordinal := _ordinal_column(stamped.layout, values):
        return _from_ordinals(ordinal, values, stamped.layout)
    resolution, days = periods.read_periods(stamped, values, options, notes)
    starts, ends = ([clock.midnight(day[edge]) for day in days] for edge in (0, 1))
    return Timeline(starts, resolution, "date", ends=ends)


def _ordinal_column(layout: Layout, days: list[int]) -> Column | None:
    """The column that numbers the hours or quarter-hours of each date."""
    if 2 * len(set(days)) > len(days):
        return None
    for column in layout.columns:
        if headings.ORDINAL.search(column.heading) and all(map(_ORDINAL.fullmatch, set(column.cells))):
            return column
    return None


def _from_ordinals(column: Column, days: list[int], layout: Layout) -> Timeline:
    numbers = [int(match[1]) for match in map(_ORDINAL.fullmatch, column.cells) if match]
    hourly = max(numbers) <= 25 and not headings.plain(column.label).startswith(("stvrt", "ctvrt", "quarter"))
    step = 60 if hourly else 30 if max(numbers) in range(46, 51) else 15
    base = 0 if 0 in numbers else 1
    if hourly and not base:
        walls = [day + 60 * number for day, number in zip(days, numbers, strict=True)]
        return Timeline(_from_wall(walls, 0), "minutes", "start", step, ordinal=column)
    midnights = {day: (clock.midnight(day // DAY), clock.midnight(day // DAY + 1)) for day in set(days)}
    starts = []
    for row, day, number in zip(layout.rows, days, numbers, strict=True):
        starts.append(midnights[day][0] + (number - base) * step)
        if starts[-1] >= midnights[day][1]:
            raise InputError(say.too_many_in_day(row=row + 1))
    return Timeline(starts, "minutes", "both", step, ordinal=column)
