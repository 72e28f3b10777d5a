"""What the days after a bill will cost, at the same use and at their own prices."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction

from sadzobnik import exact
from sadzobnik.billing import feed_in, part_month
from sadzobnik.billing.assemble import Biller
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.result import Bill
from sadzobnik.billing.usage import Usage
from sadzobnik.days import Span
from sadzobnik.prices.levy import NO_AID
from sadzobnik.request.model import OWN_KEYS, OwnPrice
from sadzobnik.words.language import InputError, Text


class _Steady(Usage):
    """`kwh` spread evenly over `span`, and split between VT and NT as the `past` use was."""

    def __init__(self, span: Span, kwh: Fraction, past: Usage) -> None:
        super().__init__(span, {})
        self.known, self._a_day, self._past = past.known, kwh / span.days, past

    def summed(self, span: Span) -> Fraction:
        return self._a_day * span.days

    def nt_kwh(self, span: Span, code: Text | str, printed_hours: str | None) -> Fraction:
        past = self._past
        in_nt, whole = past.nt_kwh(past.span, code, printed_hours), past.kwh(past.span)
        return self.kwh(span) * in_nt / whole if whole else Fraction(0)


def cost(case: BillingCase, billed: Bill, days: Span, kwh: Fraction) -> Fraction:
    """Euros with VAT for `kwh` used on `days`. `billed` is the whole bill of the case's own period.

    Where those days cannot be priced even by an estimate, the period's prices stand in, less any aid.
    """
    case = _at_mean_price(case, billed)
    if later := _rebilled(case, days, kwh):
        return Fraction(later.total)
    longer = part_month.length_in_months(days) / part_month.length_in_months(case.span)
    again = _rebilled(case.with_request(state_aid=NO_AID), case.span, kwh / longer)
    return Fraction((again or billed).total) * longer


def _at_mean_price(case: BillingCase, billed: Bill) -> BillingCase:
    """The market's coming prices are not known, so a dynamic tariff goes on at its period's mean."""
    request = case.request
    if not request.dynamic:
        return case
    euros = sum(line.unrounded for line in billed.lines if line.what in ("energy", "dynamic_cap"))
    mean = OwnPrice(exact.shown(euros / billed.kwh if billed.kwh else exact.ZERO, 12), "EUR/kWh")
    others = {key: prices for key, prices in request.own_prices.items() if key not in OWN_KEYS["supply"]}
    own_prices = {**others, "supply_fee": [request.dynamic.monthly], "energy": [mean]}
    return case.with_request(dynamic=None, end_prices={}, own_prices=own_prices)


def _rebilled(case: BillingCase, days: Span, kwh: Fraction) -> Bill | None:
    usage = _Steady(days, kwh, case.usage.with_gaps_filled())
    moved = replace(
        case.with_request(estimate=True, feed_in=feed_in.carried_on(case, days)),
        span=days,
        usage=usage,
        series=None,
    )
    try:
        return Biller(moved).as_requested().whole
    except InputError:
        return None
