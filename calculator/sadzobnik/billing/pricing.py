"""Cuts the billed days into rated periods, each under one set of prices, and lists the prices that we lack.

A day takes the visitor's end prices, or else a held price, a frozen one, or for an estimate an earlier one.
The visitor's itemised prices are laid over any of the last three, or stand alone.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from itertools import pairwise

from sadzobnik.billing import estimates, levies, own_prices
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.decree import decreed
from sadzobnik.billing.lines import BillSection, Rate
from sadzobnik.billing.offtake_point import (
    has_agreed_rk,
    may_pay,
    require_facts,
    rules_chosen,
    selected,
)
from sadzobnik.billing.rating import (
    RatedPeriod,
    customer_of,
    fits_network,
    known_periods,
    known_tariff,
    no_price,
)
from sadzobnik.days import DAY, Span
from sadzobnik.prices.components import COMPONENTS, bands_of, unbanded
from sadzobnik.prices.levy import STATE_CAPS, VAT
from sadzobnik.prices.period import REST_OF_TARIFF, Period
from sadzobnik.prices.rules import Rules
from sadzobnik.prices.shapes import Activity
from sadzobnik.prices.sources import frozen_by
from sadzobnik.prices.tariff import Tariff
from sadzobnik.request.model import END_KEYS, OWN_KEYS, Choice, DatedPrices
from sadzobnik.words.wordings import Wordings

say = Wordings("bill")

_SURCHARGE_KINDS = ("overrun", "kvarh")


def rate_periods(
    case: BillingCase,
    activity: Activity,
    choice: Choice | None,
    span: Span,
    section: BillSection,
    all_in: Sequence[Span] = (),
) -> list[RatedPeriod]:
    """Oldest first. On the days of `all_in`, the supplier's end prices hold this network tariff already."""
    pricer = _Pricer(case, activity, choice, all_in)
    edges = sorted({span.first, *filter(span.has, pricer.edges()), span.last + DAY})
    rated_periods: list[RatedPeriod] = []
    for first, following in pairwise(edges):
        days = Span(first, following - DAY)
        rated = pricer.rated(days)
        if rated is None:
            own_prices.list_whole_part(activity, days, section)
            continue
        pricer.list_lacking(rated, section)
        if rated_periods and (before := rated_periods[-1]).span.last + DAY == first:
            joined = Span(before.span.first, days.last)
            if before._replace(span=days) == rated:
                rated = rated_periods.pop()._replace(span=joined)
        rated_periods.append(rated)
    gaps = span.without(rated.span for rated in rated_periods)
    if gaps and choice and activity == "supply" and not case.request.estimate:
        raise no_price(case, activity, choice, gaps[0])
    return rated_periods


def held_rates(case: BillingCase, period: Period, day: date) -> dict[str, Rate]:
    """A period's prices for this offtake point. One printed with VAT holds the rate of `day`."""
    rates = {}
    for name, price in selected(case, period).tariff.prices.items():
        rate = Rate.of_price(price)
        rates[name] = rate._replace(vat=levies.statutory_vat(case, day)) if price.includes_vat else rate
    return rates


def under(case: BillingCase, period: Period, days: Span, rates: Mapping[str, Rate]) -> RatedPeriod:
    """These days and rates, with a period's components and rules."""
    point = selected(case, period)
    return RatedPeriod(
        days,
        rates,
        (*point.tariff.prices, *point.lacks),
        point.tariff,
        period.rules,
        period,
        is_business_network=period.activity == "distribution" and period.tariff.customer != "household",
        rules_complete=period.source.regulated,
        all_in=bool(period.tariff.with_network),
    )


class _Pricer:
    def __init__(
        self, case: BillingCase, activity: Activity, choice: Choice | None, all_in: Sequence[Span]
    ) -> None:
        self.case, self.activity, self.choice, self.all_in = case, activity, choice, all_in
        self.periods = known_periods(case, activity, choice) if choice else []
        self.offers = case.catalogue.offers(choice.entity).get(choice.tariff, []) if choice else []
        # An invoice says nothing of any tariff but the visitor's own.
        self.is_present = choice == getattr(case.request, activity)
        caps = case.catalogue.levies.get(STATE_CAPS) if activity == "distribution" else None
        self.freezes = [cap for cap in caps.values if cap.kind == "network_freeze"] if caps else []

    def edges(self) -> Iterator[date]:
        """Every day on which some price may change."""
        request, vat = self.case.request, self.case.catalogue.levies.get(VAT)
        spans = [*self.all_in, *(period.span for period in (*self.periods, *self.offers))]
        spans += [value.span for value in (*self.freezes, *(vat.values if vat else ()))]
        spans += [
            p.span for prices in (*request.own_prices.values(), *request.end_prices.values()) for p in prices
        ]
        spans += [decree.span for decree in self.case.catalogue.decrees]
        for span in spans:
            yield from (span.first, min(span.last, date.max - DAY) + DAY)
        if self.case.estimating:
            yield from estimates.edges(self.periods)

    def rated(self, days: Span) -> RatedPeriod | None:
        request = self.case.request
        if self.activity == "supply" and (end := self.given(request.end_prices, END_KEYS, days)):
            return own_prices.laid_over(self.unheld(days), end)._replace(all_in=True)
        own = self.given(request.own_prices, OWN_KEYS[self.activity], days)
        surcharges = {name: own.pop(name) for name in list(own) if COMPONENTS[name].kind in _SURCHARGE_KINDS}
        if any(span.has(days.first) for span in self.all_in):
            rated: RatedPeriod | None = self.unheld(days)._replace(all_in=True)
        else:
            rated = self.itemised(days, own, stands_alone=bool(own or surcharges))
        if rated is None or self.activity == "supply":
            return rated
        return decreed(self.case, self.with_rules_chosen(rated._replace(own_surcharges=surcharges)))

    def given(self, prices: DatedPrices, components: Mapping[str, str], days: Span) -> dict[str, Rate]:
        return {
            name: rate
            for key, name in (components.items() if self.is_present else ())
            for _, rate in levies.own_rates(self.case, prices.get(key, ()), days)
        }

    def itemised(self, days: Span, own: Mapping[str, Rate], *, stands_alone: bool) -> RatedPeriod | None:
        # An end price has no part that an itemised price could replace, so it gives way as a whole.
        usable = [
            p for p in self.periods if fits_network(self.case, p) and not (own and p.tariff.with_network)
        ]
        earlier = estimates.earlier_periods(usable, days.first) if self.case.estimating else []
        rated = self.held(usable, days) or self.frozen(days)
        if rated is None and earlier:
            rated = under(self.case, earlier[0], days, {})
        if rated is None:
            return own_prices.laid_over(self.unheld(days), own) if stands_alone else None
        if "per_ampere" in rated.components and not has_agreed_rk(self.case):
            own = {name: rate for name, rate in own.items() if COMPONENTS[name].kind != "kw"}
        rated = own_prices.laid_over(rated, own) if own else rated
        require_facts(self.case, rated)
        return self.estimated(rated, earlier) if earlier else rated

    def held(self, periods: Sequence[Period], days: Span) -> RatedPeriod | None:
        period = next((period for period in periods if period.span.has(days.first)), None)
        return under(self.case, period, days, self.rates_of(period, days.first)) if period else None

    def rates_of(self, period: Period, day: date) -> dict[str, Rate]:
        """The supplier's own prices where it lists any, each beside the regulator's maximum."""
        maxima = held_rates(self.case, period, day)
        offer = next((offer for offer in self.offers if offer.span.has(day)), None)
        if offer is None:
            return maxima
        return {
            name: rate if rate.origin.regulated else rate._replace(maximum=maxima.get(name))
            for name, rate in held_rates(self.case, offer, day).items()
        }

    def frozen(self, days: Span) -> RatedPeriod | None:
        """Days without a price of their own, on which the state froze network prices that we hold."""
        cap = next((cap for cap in self.freezes if cap.span.has(days.first)), None)
        base = next((p for p in self.periods if cap and cap.base_day and p.span.has(cap.base_day)), None)
        if not (cap and base):
            return None
        # Where the regulator's price may be lower, the frozen one is only an estimate.
        year = base.span.last.year if cap.unless_lower and self.case.estimating else None
        rates = {
            name: rate._replace(
                origin=frozen_by(cap.source, rate.origin),
                estimated_from=year,
                place=own_prices.place_of(self.activity, name),
            )
            for name, rate in held_rates(self.case, base, base.span.last).items()
            if name in cap.components
        }
        return under(self.case, base, days, rates)._replace(freeze=cap)

    def estimated(self, rated: RatedPeriod, earlier: Sequence[Period]) -> RatedPeriod:
        points = [selected(self.case, period) for period in earlier]
        rates = {}
        for name in rated.components:
            if name in rated.rates:
                rates[name] = rated.rates[name]
            elif period := estimates.latest_with(name, points, rated.span.first):
                ended, place = period.span.last, own_prices.place_of(self.activity, name)
                rate = self.rates_of(period, ended).get(name) or held_rates(self.case, period, ended)[name]
                rates[name] = rate._replace(estimated_from=ended.year, place=place, maximum=None)
        return rated._replace(rates=rates)

    def unheld(self, days: Span) -> RatedPeriod:
        """Days on which we hold nothing of the tariff, ready for the visitor's prices."""
        case, known = self.case, known_tariff(self.case, self.activity, self.choice)
        customer = customer_of(case, case.request.supply, case.request.distribution)
        is_business = known.customer != "household" if known else customer not in (None, "household")
        return RatedPeriod(
            days,
            {},
            (),
            Tariff("–", say.your_invoice, voltage=known.voltage if known else None),
            Rules(),
            is_business_network=self.activity == "distribution" and is_business,
        )

    def with_rules_chosen(self, rated: RatedPeriod) -> RatedPeriod:
        """Under the rules that `rules_from` names, unless a decision of these days has its own."""
        in_force = rated.period and rated.period.source.regulated and rated.period.source.first_hand
        chosen = rules_chosen(self.case) if self.is_present and (rated.is_carried or not in_force) else None
        if chosen is None:
            return rated
        return rated._replace(
            tariff=chosen.tariff,
            rules=chosen.rules,
            is_business_network=chosen.tariff.customer != "household",
            rules_complete=True,
            rules_chosen=True,
        )

    def list_lacking(self, rated: RatedPeriod, section: BillSection) -> None:
        if rated.period is None:
            known = known_tariff(self.case, self.activity, self.choice)
            if not rated.all_in:
                own_prices.list_not_given(self.activity, rated, section, metered=not known or known.metered)
            return
        for name in (name for name in rated.components if name not in rated.rates):
            if name == REST_OF_TARIFF:
                section.lack(name, say.missing_rest_of_tariff(code=rated.tariff.code), rated.span)
                continue
            charge = unbanded(name)
            priced = any(given in rated.rates for given in (charge, *bands_of(name)))
            # The price of capacity is listed by its biller, which knows which of them the point pays.
            if not priced and COMPONENTS[name].kind not in ("kw", "ampere"):
                keys = own_prices.keys_for(self.activity, charge), own_prices.end_keys_for(charge)
                section.lack(name, COMPONENTS[name].label, rated.span, *keys)
        if rated.freeze and rated.freeze.unless_lower and not self.case.estimating:
            self.list_below_cap(rated, section)

    def list_below_cap(self, rated: RatedPeriod, section: BillSection) -> None:
        """A frozen price that is only a ceiling leaves the real one unknown, if this point pays it."""
        capped = [name for name, rate in rated.rates.items() if not rate.origin.own]
        if any(may_pay(self.case, rated, name) for name in capped):
            label = say.missing_below_cap(code=rated.tariff.code)
            keys = own_prices.keys_for(self.activity, *map(unbanded, capped))
            section.lack("distribution_below_cap", label, rated.span, keys)
