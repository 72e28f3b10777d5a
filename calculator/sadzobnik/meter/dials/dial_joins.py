"""The energy between one file's last dial reading and the next file's first, which neither holds."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from sadzobnik.meter.columns.number_column import Values
from sadzobnik.meter.dials import dial_gains
from sadzobnik.meter.readings import Readings

_FASTEST = 3  # times the fastest rise within the files; a greater jump is taken for another meter's dial


def apart(parts: list[Readings]) -> list[Readings]:
    """Where a file starts in another's last interval, take that interval out of it. `join` adds it back."""
    lasts = {part.intervals.starts[-1]: part.dial_ends.last for part in parts if part.dial_ends}
    kept = []
    for part in parts:
        starts, ends = part.intervals.starts, part.dial_ends
        if ends and len(starts) > 1 and lasts.get(starts[0], ends.last) <= ends.first:
            first, rest = (
                {key: replace(each, values=each.values[rows]) for key, each in part.channels.items()}
                for rows in (slice(1), slice(1, None))
            )
            intervals = part.intervals.only(range(1, len(starts)))
            part = replace(
                part, intervals=intervals, channels=rest, dial_ends=ends._replace(left_to_add=first)
            )
        kept.append(part)
    return kept


def join(parts: Sequence[Readings], edges: Sequence[int], rows: dict[str, Values], scale: int) -> list[range]:
    """Share the energy between files evenly over `rows`. Return the intervals of each join."""
    ends = sorted((part.dial_ends for part in parts if part.dial_ends), key=lambda each: each.first)
    if len(ends) < 2:
        return []

    def add(key: str, slot: int, amount: int | None) -> None:
        rows[key][slot] = (rows[key][slot] or 0) + (amount or 0)

    intervals = zip(rows["values"], pairwise(edges), strict=True)
    fastest = max((value or 0) // (end - start) + 1 for value, (start, end) in intervals)
    joins, latest = [], ends[0]
    for after in ends[1:]:
        before, latest = latest, max(latest, after, key=lambda each: each.last)
        for key in rows.keys() & after.left_to_add.keys():
            add(key, bisect_right(edges, after.first) - 1, after.left_to_add[key].over(scale)[0])
        rises = {
            key: (after.levels[key].over(scale)[0] or 0) - (before.levels[key].over(scale)[1] or 0)
            for key in rows.keys() & before.levels.keys() & after.levels.keys()
        }
        minutes = after.first - before.last
        is_same_dial = min(rises.values()) >= 0 and rises["values"] <= _FASTEST * fastest * minutes
        if minutes <= 0 or len(ends) < len(parts) or not is_same_dial:
            continue
        slots = range(bisect_right(edges, before.last) - 1, bisect_left(edges, after.first))
        for key, rise in rises.items():
            gains = dial_gains.gains({before.last: 0, after.first: rise}, edges[slots.start : slots.stop + 1])
            for slot, gain in zip(slots, gains, strict=True):
                add(key, slot, gain)
        joins.append(slots)
    return joins
