"""A discount that the visitor has on the prices of a held supply tariff."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from sadzobnik import exact
from sadzobnik.billing.billers import adjustment_lines
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.lines import BillSection, Rate
from sadzobnik.billing.rates.dated_rates import own_rates
from sadzobnik.billing.rates.rating import RatedPeriod
from sadzobnik.days import Span
from sadzobnik.prices.components import unbanded
from sadzobnik.words.language import InputError
from sadzobnik.words.wordings import Wordings

say = Wordings("bill")
refuse = Wordings("request")

# What each key of `discount` lowers. A percentage is of the energy alone, which an end price does not show.
_LOWERS = {"monthly": ("fee", "end_monthly"), "energy": ("energy", "end_energy"), "percent": ("energy",)}


def discount_lines(case: BillingCase, rated_periods: Sequence[RatedPeriod], section: BillSection) -> None:
    for rated in rated_periods:
        for name, rate in rated.rates.items():
            for days, cut in _cuts(case, rated, name):
                if taken_off(case, rated.on(days), name) > rate.each:
                    raise InputError(refuse.discount_above_price(), cut.place)
                for line in adjustment_lines(case, rated.on(days), {name: cut}, "supply"):
                    label = say.part_and_charge(part=say.discount, charge=line.label)
                    section.lines.append(replace(line, what="discount", label=label))
                    section.use(cut)


def taken_off(case: BillingCase, rated: RatedPeriod, name: str) -> Fraction:
    """The euros by which the discount lowers one price, on the period's first day."""
    return -sum(
        (cut.each for days, cut in _cuts(case, rated, name) if days.has(rated.span.first)), exact.ZERO
    )


def _cuts(case: BillingCase, rated: RatedPeriod, name: str) -> Iterator[tuple[Span, Rate]]:
    rate, supply, period = rated.rates[name], case.request.supply, rated.period
    # The visitor's own prices are net of any discount already.
    if rate.origin.own or not (period and supply == (period.company, period.tariff.code)):
        return
    for key, lowered in _LOWERS.items():
        if (price := case.request.discount.get(key)) and unbanded(name) in lowered:
            for days, given in own_rates(case, [price], rated.span):
                cut = (
                    rate.reduction(rate.each * given.each, given.origin)
                    if key == "percent"
                    else given.times(-exact.ONE)
                )
                yield days, cut._replace(place=given.place)
