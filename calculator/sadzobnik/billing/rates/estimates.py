"""Which earlier price may stand in for one that we lack.

It is the latest of the same company and tariff, or of the same levy. Caps and aid are never carried on.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import date

from sadzobnik.billing.usage import shifted
from sadzobnik.days import Span
from sadzobnik.prices.period import Period

MAX_AGE_YEARS = 4


def last_day(ended: date, estimates_until: date | None = None) -> date:
    """The last day for which a price that ended on `ended` can serve as an estimate."""
    return min(shifted(Span(ended, ended), MAX_AGE_YEARS).last, estimates_until or date.max)


def earlier_periods(periods: Sequence[Period], day: date) -> list[Period]:
    """Those that ended before `day` and are recent enough to estimate it, the latest first."""
    return [period for period in reversed(periods) if period.span.last < day <= last_day(period.span.last)]


def latest_with(component: str, periods: Sequence[Period], day: date) -> Period | None:
    """The first of `periods` to price a component, unless its file says that it cannot estimate `day`."""
    for period in periods:
        if price := period.tariff.prices.get(component):
            return period if day <= last_day(period.span.last, price.estimates_until) else None
    return None


def spans(periods: Sequence[Period]) -> Iterator[Span]:
    """For each price of these periods, the days from its start to the last that it can estimate."""
    for period in periods:
        for price in period.tariff.charges:
            yield Span(period.span.first, last_day(period.span.last, price.estimates_until))
