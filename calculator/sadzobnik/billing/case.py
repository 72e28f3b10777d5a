"""A request tied to the days to bill, the consumption and the catalogue."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING

from sadzobnik.billing import part_month
from sadzobnik.billing.usage import Metered, Monthly, Totals, Usage, shifted
from sadzobnik.days import DAY, Span
from sadzobnik.prices.catalogue import Catalogue
from sadzobnik.prices.components import Band
from sadzobnik.request.model import Request
from sadzobnik.words.language import InputError, Text
from sadzobnik.words.wordings import Wordings

if TYPE_CHECKING:
    from sadzobnik.meter.series import Series

say = Wordings("request")


@dataclass(frozen=True)
class BillingCase:
    request: Request
    span: Span
    usage: Usage
    catalogue: Catalogue
    nt_share: Fraction | None = None  # supposed, in place of the real one, to find a break-even

    def by_band(self, span: Span, code: Text | str, printed_hours: str | None) -> Mapping[Band, Fraction]:
        """The kWh in each band under tariff `code`, whose decision may print the NT hours."""
        if (span, printed_hours) not in self._bands:
            kwh = self.usage.kwh(span)
            nt_kwh = (
                self.usage.nt_kwh(span, code, printed_hours) if self.nt_share is None else kwh * self.nt_share
            )
            if self.nt_share is None and (moved := self.request.shift_to_nt_percent):
                nt_kwh += (kwh - nt_kwh) * moved / 100
            self._bands[span, printed_hours] = {"vt": kwh - nt_kwh, "nt": nt_kwh}
        return self._bands[span, printed_hours]

    @cached_property
    def _bands(self) -> dict[tuple[Span, str | None], Mapping[Band, Fraction]]:
        return {}

    def known_nt_kwh(self, printed_hours: str | None = None) -> Fraction | None:
        """The period's kWh in NT, or None where the consumption is not split."""
        try:
            return self.by_band(self.span, "", printed_hours)["nt"]
        except InputError:
            return None

    @cached_property
    def yearly_kwh(self) -> Fraction:
        """What a year at this pace comes to."""
        return self.usage.kwh(self.span) / part_month.years(self.span)


def _consumed_span(request: Request, series: Series | None) -> Span:
    span = request.span
    if series is not None:
        read = Span(series.first_day, series.last_day)
        if span and not span.overlap(read):
            raise InputError(say.meter_outside(first=read.first, last=read.last), "from")
        span = span or read
    if span is None:
        raise InputError(say.needs_day(), "from")
    return span


def _billed_span(consumed: Span, years: int) -> Span:
    """A period that starts on 29 February starts on the 28th in another year, and so keeps its months."""
    first, last = shifted(consumed, years)
    return Span(first if first.month == consumed.first.month else first - DAY, last)


def make_case(request: Request, catalogue: Catalogue, series: Series | None = None) -> BillingCase:
    consumed = _consumed_span(request, series)
    years = (request.price_year or consumed.first.year) - consumed.first.year
    span = _billed_span(consumed, years)
    points = enumerate(request.connection.traction_points)
    lists = {"months": request.months} | {
        f"connection.traction_points[{n}].months": p.months for n, p in points
    }
    for place, months in lists.items():
        for month in months:
            if not Span.month_of(month).overlap(consumed):
                raise InputError(say.month_outside(month=f"{month:%Y-%m}"), place)
    if years:
        request = _moved(request, years)
    usage: Usage
    if series is not None:
        usage = Metered(request, span, series, consumed)
    elif request.consumption:
        usage = Totals(span, request.months, request.consumption)
    elif any(month.kwh is not None for month in request.months.values()):
        usage = Monthly(span, request.months)
    else:
        usage = Usage(span, request.months)
    return BillingCase(request, span, usage, catalogue)


def _moved(request: Request, years: int) -> Request:
    """The request with everything that it dates moved to the year whose prices are wanted."""
    connection = request.connection
    points = tuple(
        replace(point, months={day.replace(year=day.year + years): m for day, m in point.months.items()})
        for point in connection.traction_points
    )
    since = connection.charging_since
    since = shifted(Span(since, since), years).first if since else None
    return replace(
        request,
        months={day.replace(year=day.year + years): month for day, month in request.months.items()},
        connection=replace(connection, traction_points=points, charging_since=since),
    )
