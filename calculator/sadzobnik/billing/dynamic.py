"""Bills the supply on a dynamic tariff: each interval of a meter file at the market's price for it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from itertools import chain
from math import gcd
from operator import mul
from typing import NamedTuple

from sadzobnik import exact
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.charges import basic
from sadzobnik.billing.lines import BillSection, Rate
from sadzobnik.billing.rates.rating import RatedPeriod
from sadzobnik.billing.usage import Metered
from sadzobnik.days import Span
from sadzobnik.meter.series import Series
from sadzobnik.meter.time import clock
from sadzobnik.prices.market import QUARTER, MarketPrices
from sadzobnik.prices.sources import INVOICE
from sadzobnik.prices.tariff import Tariff
from sadzobnik.request.model import OWN_KEYS, DynamicTerms
from sadzobnik.words.language import InputError
from sadzobnik.words.wordings import Wordings

say = Wordings("dynamic")

_SOURCE = replace(INVOICE, title=say.source)
_KWH_A_MWH = 1000
_LEAST_PLACES, _MOST_PLACES = 2, 12


class _Weighed(NamedTuple):
    """What was used in the hours that have a price, and its worth on the market."""

    kwh: Fraction
    euros: Fraction
    minutes_unpriced: int


def supply_lines(case: BillingCase, terms: DynamicTerms, section: BillSection) -> list[RatedPeriod]:
    usage, market = _files(case, terms)
    rated = RatedPeriod(
        case.span, Tariff("–", say.title), {"fee": Rate.of_own(terms.monthly)}, ("fee", "energy")
    )
    basic.monthly_fees(case, rated, section)
    margin = Rate.of_own(terms.margin).each
    for month in case.span.months():
        kwh, euros, minutes_unpriced = _weighed(usage.series, market, month)
        used, read = usage.kwh(month), usage.sums.kwh(*month)
        if minutes_unpriced:
            hours = exact.shown(Fraction(minutes_unpriced, 60), 2)
            section.lack("market_prices", say.hours_unpriced(hours=hours), month)
        elif used and not read:
            section.lack("market_prices", say.month_unread, month)
        if kwh:
            billed = kwh * used / read  # an estimate fills the file's gaps, at the month's mean price
            mean = euros / kwh
            rate = _rate(mean + margin, billed, terms.margin.place)
            working = say.working(mean=_per_mwh(mean), margin=_per_mwh(margin))
            section.charge("energy", say.energy, month, billed, "kWh", rate, working, measure=usage.kwh)
    if terms.cap:
        _cap_line(case, Rate.of_own(terms.cap), section)
    section.note(say.weighted_means())
    section.used |= set(_present_prices(case))
    return [rated]


def _files(case: BillingCase, terms: DynamicTerms) -> tuple[Metered, MarketPrices]:
    usage, market = case.usage, terms.market
    if not isinstance(usage, Metered):
        raise InputError(say.needs_meter(), "meter")
    if usage.series.resolution != "minutes" or 60 % (usage.series.interval_minutes or 0):
        raise InputError(say.needs_hours(), "meter")
    if usage.years:
        raise InputError(say.no_other_year(), "price_year")
    if market is None:
        raise InputError(say.needs_market(first=case.span.first, last=case.span.last), "market")
    if not case.span.overlap(Span(market.first_day, market.last_day)):
        days = {"first": case.span.first, "last": case.span.last}
        raise InputError(say.other_days(start=market.first_day, end=market.last_day, **days), "market")
    return usage, market


def _weighed(series: Series, market: MarketPrices, days: Span) -> _Weighed:
    """A reading that is longer than a quarter-hour is spread evenly over its prices."""
    origin, step = series.edges[0], series.edges[1] - series.edges[0]
    opening = clock.midnight(market.first_day.toordinal())
    first = max(clock.midnight(days.first.toordinal()), origin)
    last = min(clock.midnight(days.last.toordinal() + 1), series.edges[-1])
    grain = gcd(step, QUARTER)
    amount = worth = minutes = 0
    for low, high in market.priced:
        start, end = max(first, opening + low * QUARTER), min(last, opening + high * QUARTER)
        if start < end:
            values = _by_grain(series.values, step, start - origin, end - origin, grain)
            prices = _by_grain(market.cents, QUARTER, start - opening, end - opening, grain)
            amount += sum(values)
            worth += sum(map(mul, values, prices))
            minutes += end - start
    scale = series.scale * step // grain
    euros = Fraction(worth, scale * 100 * _KWH_A_MWH)
    return _Weighed(Fraction(amount, scale), euros, max(last - first, 0) - minutes)


def _by_grain(figures: Sequence[int], step: int, start: int, end: int, grain: int) -> Sequence[int]:
    """The figure that holds in each `grain` minutes from minute `start` to `end`. Each lasts `step`."""
    touched = figures[start // step : -(-end // step)]
    if step == grain:
        return touched
    repeated = list(chain.from_iterable(zip(*[touched] * (step // grain), strict=True)))
    skipped = start % step // grain
    return repeated[skipped : skipped + (end - start) // grain]


def _rate(each: Fraction, kwh: Fraction, place: str) -> Rate:
    """A mean price, in the fewest places that give the exact amount to the cent."""
    price, cents = each * _KWH_A_MWH, exact.cents(each * kwh)
    for places in range(_LEAST_PLACES, _MOST_PLACES + 1):
        rate = Rate(exact.rounded(price, places), "EUR/MWh", _SOURCE, place=place)
        if rate.cents(kwh) == cents:
            return rate
    # The amount ends in exactly half a cent, which a price rounded towards zero never reaches.
    return rate._replace(value=rate.value + Decimal(1).scaleb(-_MOST_PLACES).copy_sign(rate.value))


def _per_mwh(each: Fraction) -> Decimal:
    return exact.rounded(each * _KWH_A_MWH, 2)


def _cap_line(case: BillingCase, cap: Rate, section: BillSection) -> None:
    months = [line for line in section.lines if line.what == "energy"]
    kwh = sum((line.quantity for line in months), exact.ZERO)
    charged = Fraction(sum(line.cents for line in months), 100)
    if kwh and (above := charged - Fraction(cap.cents(kwh), 100)) > 0:
        rate = _rate(-above / kwh, kwh, cap.place)
        working = say.cap_working(mean=_per_mwh(charged / kwh), cap=_per_mwh(cap.each))
        section.charge("dynamic_cap", say.cap, case.span, kwh, "kWh", rate, working, measure=case.usage.kwh)


def _present_prices(case: BillingCase) -> Iterator[str]:
    """The places of the supply prices that the visitor pays now. They serve the comparison."""
    request = case.request
    own = (request.own_prices.get(key, ()) for key in OWN_KEYS["supply"])
    for prices in (*own, *request.end_prices.values(), request.discount.values()):
        yield from (price.place for price in prices)
