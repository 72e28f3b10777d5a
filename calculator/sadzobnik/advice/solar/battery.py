"""What a meter would have read with a battery behind it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from math import lcm

from sadzobnik.days import Span
from sadzobnik.meter.series import Series
from sadzobnik.meter.time import clock


def can_follow(series: Series) -> bool:
    """Whether consumption and feed-in were read in the same intervals, each of an hour or less."""
    fed, step = series.fed_in, series.interval_minutes
    if not (fed and step and step <= 60 and fed.interval_minutes == step):
        return False
    return (fed.edges[0] - series.edges[0]) % step == 0


def with_battery(taken: Series, fed: Series, days: Span, kwh: Fraction, efficiency: Fraction) -> Series:
    """The battery starts `days` empty. It takes any surplus and covers any use, at whatever power.

    `kwh` is what it can give when full, and `efficiency` the share of a surplus that comes back out.
    """
    step = taken.edges[1] - taken.edges[0]
    # Whole numbers throughout. One unit of surplus, after its loss, is one unit of the level and of use.
    common = lcm(taken.scale, fed.scale, kwh.denominator)
    scale, fed_scale = common * efficiency.denominator, common * efficiency.numerator
    factor, capacity = scale // taken.scale, int(kwh * scale)
    uses, surpluses = _times(taken.values, factor), _times(fed.values, fed_scale // fed.scale)

    start, end = clock.midnight(days.first.toordinal()), clock.midnight(days.last.toordinal() + 1)
    ahead = (taken.edges[0] - fed.edges[0]) // step
    level, use_count, surplus_count = 0, len(uses), len(surpluses)
    for at in range((start - taken.edges[0]) // step, (end - taken.edges[0]) // step):
        if 0 <= at + ahead < surplus_count and (surplus := surpluses[at + ahead]):
            stored = min(surplus, capacity - level)
            surpluses[at + ahead] -= stored
            level += stored
        if level and 0 <= at < use_count:
            covered = min(level, uses[at])
            uses[at] -= covered
            level -= covered

    return replace(
        taken,
        values=uses,
        scale=scale,
        nt=taken.nt
        and [nt and nt * use // was for nt, use, was in zip(taken.nt, uses, taken.values, strict=True)],
        inductive=taken.inductive and _times(taken.inductive, factor),
        capacitive=taken.capacitive and _times(taken.capacitive, factor),
        peaks=taken.peaks and [peak and peak * factor for peak in taken.peaks],
        fed_in=replace(fed, values=surpluses, scale=fed_scale),
    )


def _times(values: Sequence[int], factor: int) -> list[int]:
    return [value * factor for value in values]
