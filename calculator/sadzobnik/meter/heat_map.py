"""A series as a grid of local days by clock hours."""

from datetime import date
from itertools import pairwise
from typing import NamedTuple

from sadzobnik.meter.series import Series
from sadzobnik.meter.time import clock


class HeatMap(NamedTuple):
    """`rows[day][hour] / scale` is the kWh of that clock hour.

    An hour that lacks any reading is None, as is the hour that spring skips. Autumn's repeated hour holds
    both of its passes.
    """

    first_day: date
    scale: int
    rows: list[list[int | None]]


def heat_map(series: Series) -> HeatMap | None:
    """The grid, or None where the readings are daily or coarser."""
    if series.resolution != "minutes":
        return None
    midnights = clock.midnights(series.first_day, series.last_day)
    hours = _hours(series, midnights[0], midnights[-1])
    cuts = [(instant - midnights[0]) // 60 for instant in midnights]
    return HeatMap(series.first_day, series.scale, [_by_clock(hours[a:b]) for a, b in pairwise(cuts)])


def _hours(series: Series, start: int, end: int) -> list[int | None]:
    step = series.edges[1] - series.edges[0]
    group = 60 // step
    before, after = (series.edges[0] - start) // step, (end - series.edges[-1]) // step
    values = [*[0] * before, *series.values, *[0] * after]
    hours: list[int | None] = list(map(sum, zip(*[iter(values)] * group, strict=True)))
    holes = [(before + low, before + high) for low, high in series.missing]
    for low, high in [(0, before), *holes, (len(values) - after, len(values))]:
        for hour in range(low // group, -(-high // group)):
            hours[hour] = None
    return hours


def _by_clock(hours: list[int | None]) -> list[int | None]:
    if len(hours) == 23:
        return [*hours[:2], None, *hours[2:]]
    if len(hours) == 25:
        summer, winter = hours[2:4]
        return [*hours[:2], None if summer is None or winter is None else summer + winter, *hours[4:]]
    return hours
