"""Rows that fit no one interval of up to an hour: they last several hours, differ, or start at odd times.

Each keeps its own start and end. Merging then shares it evenly over the longest interval that fits them all.
"""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from sadzobnik.meter.columns import headings
from sadzobnik.meter.options import Options
from sadzobnik.meter.time import clock
from sadzobnik.meter.time.clock import DAY
from sadzobnik.meter.time.row_lengths import SHORTEST_RUN, STEPS
from sadzobnik.meter.time.stamped_rows import StampedRows

SHORTEST_DAY = DAY - 60


def totals(starts: Sequence[int], ends: Sequence[int]) -> list[int]:
    """The rows whose time is wholly covered by shorter rows."""
    soonest_end: dict[int, int] = {}
    for start, end in zip(starts, ends, strict=True):
        if start < end:
            soonest_end[start] = min(end, soonest_end.get(start, end))
    covered_until: dict[int, int] = {}
    for start in sorted(soonest_end, reverse=True):
        covered_until[start] = covered_until.get(soonest_end[start], soonest_end[start])
    return [
        at
        for at, (start, end) in enumerate(zip(starts, ends, strict=True))
        if start < end and soonest_end[start] < end <= covered_until[start]
    ]


def are_uneven(stamps: Sequence[int], lengths: Sequence[int]) -> bool:
    """Whether rows that state their lengths fit no one interval. An odd row or two is not enough."""
    if not any(0 < length < SHORTEST_DAY for length in set(lengths)):
        return False
    rows = enumerate(zip(stamps, lengths, strict=True))
    odd = {at for at, (stamp, length) in rows if length and (length not in STEPS or stamp % length)}
    odd -= {at for at in odd if _is_near_clock_change(stamps[at]) and lengths[at] % 60 in (0, *STEPS)}
    if odd:
        odd -= set(totals(stamps, [stamp + length for stamp, length in zip(stamps, lengths, strict=True)]))
    return len(odd) >= SHORTEST_RUN or 2 * len(odd) > len(lengths)


def _is_near_clock_change(stamp: int) -> bool:
    return clock.offset_at(stamp - 180) != clock.offset_at(stamp + 60)


def to_neighbours(instants: Sequence[int], step: int, at_end: bool) -> list[int]:
    """Each row's other edge: the next stamp, or for stamps `at_end` the one before.

    Given a `step`, a row lasts no longer than that. With none, the outermost is as long as its neighbour.
    """
    ordered = sorted({instant for instant in instants if instant >= 0}, reverse=at_end)
    sign = -1 if at_end else 1
    other = {ordered[-1]: ordered[-1] + (sign * step or ordered[-1] - ordered[-2])}
    for instant, neighbour in pairwise(ordered):
        on_the_clock = abs(neighbour + clock.offset_at(neighbour) - instant - clock.offset_at(instant))
        is_near = not step or min(on_the_clock, abs(neighbour - instant)) <= step
        other[instant] = neighbour if is_near else instant + sign * step
    return [other.get(instant, instant) for instant in instants]


def rows_of_days(stamped: StampedRows, walls: Sequence[int], options: Options) -> list[int]:
    """Among shorter rows, those that stand for whole days: each alone in its day, and several in a row."""
    column = stamped.stamp.last
    at_end = options.stamps == "end" if options.stamps else bool(headings.END.search(column.heading))
    days = [(wall - (at_end and ":" in cell)) // DAY for wall, cell in zip(walls, column.cells, strict=True)]
    rows_in = Counter(days)
    alone = {day for day, wall in zip(days, walls, strict=True) if rows_in[day] == 1 and wall % DAY == 0}
    runs = (set(range(day, day + SHORTEST_RUN)) for day in alone)
    if not any(run <= alone for run in runs):
        return []
    return [at for at, day in enumerate(days) if day in alone and {day - 1, day + 1} & alone]
