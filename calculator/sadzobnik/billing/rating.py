"""Cuts the billed days into runs, each under one set of prices, and says which days have none."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from datetime import date
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from sadzobnik.billing import part_month
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.lines import BillSection, Rate
from sadzobnik.days import Span
from sadzobnik.prices.components import COMPONENTS, unbanded
from sadzobnik.prices.levy import STATE_CAPS
from sadzobnik.prices.model import Activity, Data, Rule, Tariff
from sadzobnik.prices.timeline import REST_OF_TARIFF, Period
from sadzobnik.request.model import OWN_COMPONENTS, Choice
from sadzobnik.words.language import InputError, Text
from sadzobnik.words.parsing import quoted
from sadzobnik.words.wordings import Wordings

say = Wordings("bill")
refuse = Wordings("request")

# An invoice has at least one price of each of these groups.
_INVOICE_GROUPS = {
    "supply": (("fee",), ("energy",)),
    "distribution": (("fee", "per_ampere", "rk"), ("distribution",), ("losses",)),
}


class RatedPeriod(NamedTuple):
    span: Span
    rates: Mapping[str, Rate]
    period: Period | None = None  # None where every price is the visitor's own
    rebilled_by: Rule | None = None  # the seasonal rule, for a year that failed its test
    use_band: Data | None = None  # a charging station's band

    @property
    def tariff(self) -> Tariff:
        return self.period.tariff if self.period else Tariff("–", say.your_invoice, {})

    @property
    def name(self) -> Text | str:
        """The tariff as a message names it."""
        return self.period.tariff.code if self.period else refuse.own_tariff

    @property
    def rules(self) -> Mapping[str, Rule]:
        return self.period.rules if self.period else {}

    @property
    def is_business_network(self) -> bool:
        """Whether the rules for capacity, overruns and reactive energy can bear on this run."""
        return bool(self.period and self.period.decision.activity == "distribution") and (
            self.tariff.customer != "household"
        )

    def months(self, span: Span) -> part_month.Months:
        rule = self.rules.get("part_month")
        months = part_month.months(span, rule.figures["method"] if rule else part_month.DAYS_OF_MONTH)
        if months.working and self.period and not rule:
            raise InputError(refuse.no_part_month_rule(decision=self.period.decision.number), "from")
        return months

    def percent(self, figure: str) -> Fraction:
        """A charging station's share of a price."""
        return Fraction(self.use_band[figure]) / 100 if self.use_band else Fraction(1)


def history(case: BillingCase, activity: Activity, choice: Choice) -> list[Period]:
    """The chosen tariff's periods; an unknown company or tariff is refused."""
    known = case.catalogue.periods(choice.entity).get(choice.tariff, ())
    if periods := [p for p in known if p.decision.activity == activity and p.tariff.customer]:
        return periods
    codes = offered(case, activity, choice.entity)
    if not choice.tariff:
        raise InputError(refuse.needs_tariff(codes=codes), f"{activity}.tariff")
    company = case.catalogue.companies[choice.entity].name
    message = refuse.unknown_tariff(company=company, code=quoted(choice.tariff), codes=codes)
    raise InputError(message, f"{activity}.tariff")


def offered(case: BillingCase, activity: Activity, ico: str) -> list[str]:
    """The codes of a company's tariffs; a company that has none is refused."""
    company = case.catalogue.companies.get(ico)
    if company is None:
        raise InputError(refuse.unknown_company(ico=ico), f"{activity}.entity")
    if codes := case.catalogue.codes(ico, activity):
        return codes
    wording = refuse.not_a_supplier if activity == "supply" else refuse.not_a_distributor
    raise InputError(wording(company=company.name), f"{activity}.entity")


def no_price(case: BillingCase, activity: Activity, choice: Choice, gap: Span) -> InputError:
    periods = history(case, activity, choice)
    held = {"held_first": periods[0].span.first, "held_last": periods[-1].span.last}
    message = refuse.no_price(code=choice.tariff, first=gap.first, last=gap.last, **held)
    return InputError(message, "from" if gap.first == case.span.first else "to")


def own_rates(case: BillingCase, activity: Activity, choice: Choice | None) -> dict[str, Rate]:
    """The prices on the visitor's invoice. They say nothing of any tariff but the visitor's own."""
    own = case.request.own_prices
    if not own or choice != getattr(case.request, activity):
        return {}
    return {name: Rate.of_own(own[key][0]) for key, name in OWN_COMPONENTS[activity].items() if key in own}


@lru_cache(maxsize=4096)
def period_rates(period: Period) -> Mapping[str, Rate]:
    return {name: Rate.of_price(price, period.tariff.code) for name, price in period.tariff.prices.items()}


def rate_on(case: BillingCase, rated: RatedPeriod, code: str, component: str, day: date) -> Rate | None:
    """The price of another of the run's company's tariffs or add-ons."""
    period = case.catalogue.period_on(rated.period.decision.company, code, day) if rated.period else None
    return period_rates(period).get(component) if period else None


def rate_periods(
    case: BillingCase, activity: Activity, choice: Choice | None, span: Span, section: BillSection
) -> list[RatedPeriod]:
    """The runs of `span`, oldest first. What they lack goes on `sheet`."""
    own = own_rates(case, activity, choice)
    rated_periods = []
    for period in history(case, activity, choice) if choice else ():
        if days := period.span.overlap(span):
            rates = period_rates(period)
            rated = RatedPeriod(
                days, _overwritten(rates, own) if period.basis == "reported" else rates, period
            )
            _list_lacking(rated, period.lacks, section)
            rated_periods.append(rated)
    if rated_periods and rated_periods[0].span == span:
        return rated_periods
    for gap in span.without(rated.span for rated in rated_periods):
        if choice and activity == "supply" and not own:
            raise no_price(case, activity, choice, gap)
        frozen = (
            list(_frozen_periods(case, choice, gap, own, section)) if choice and activity != "supply" else []
        )
        rated_periods += frozen
        for rest in gap.without(rated.span for rated in frozen):
            _list_not_given(activity, own, rest, section)
            rated_periods += [RatedPeriod(rest, own)] if own else []
    return sorted(rated_periods, key=lambda rated: rated.span)


def _overwritten(rates: Mapping[str, Rate], own: Mapping[str, Rate]) -> Mapping[str, Rate]:
    """The visitor's prices in place of second-hand ones, a single rate for two bands or the reverse."""
    if not own:
        return rates
    charges = {unbanded(name) for name in own}
    return {name: rate for name, rate in rates.items() if unbanded(name) not in charges} | dict(own)


def _own_keys(activity: str, charges: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(key for key, name in OWN_COMPONENTS[activity].items() if unbanded(name) in charges)


def _list_lacking(rated: RatedPeriod, components: tuple[str, ...], section: BillSection) -> None:
    for name in components:
        if name == REST_OF_TARIFF:
            section.lack(name, say.missing_rest_of_tariff(code=rated.tariff.code), rated.span)
            continue
        priced = any(given in rated.rates for given in (name, unbanded(name), f"{name}_vt"))
        if not priced and COMPONENTS[name].kind not in ("kw", "ampere"):  # those are listed where needed
            section.lack(name, COMPONENTS[name].label, rated.span, _own_keys(section.part, (unbanded(name),)))


def _list_not_given(activity: Activity, own: Mapping[str, Rate], span: Span, section: BillSection) -> None:
    if not own:
        section.lack(activity, say.group("part_names")[activity], span, tuple(OWN_COMPONENTS[activity]))
        return
    given = {unbanded(name) for name in own}
    for group in _INVOICE_GROUPS[activity]:
        if given.isdisjoint(group):
            label = say.part_and_charge(
                part=say.group("part_names")[activity], charge=COMPONENTS[group[0]].label
            )
            section.lack(_own_keys(activity, group)[0], label, span, _own_keys(activity, group))


def _frozen_periods(
    case: BillingCase, choice: Choice, gap: Span, own: Mapping[str, Rate], section: BillSection
) -> Iterator[RatedPeriod]:
    """Days without a decision on which the state froze network prices at a level that we hold."""
    caps = case.catalogue.levies.get(STATE_CAPS)
    for cap in caps.values if caps else ():
        days = cap.span.overlap(gap) if cap.kind == "network_freeze" else None
        base = days and cap.base_day and case.catalogue.period_on(choice.entity, choice.tariff, cap.base_day)
        if not (caps and days and base):
            continue
        source = Rate.of_levy(caps, cap)
        frozen = {
            name: source._replace(value=price.value, unit=price.unit, basis="capped")
            for name, price in base.tariff.prices.items()
            if name in cap.components
        }
        rated = RatedPeriod(days, _overwritten(frozen, own), replace(base, basis="capped"))
        _list_lacking(rated, tuple(base.tariff.prices), section)
        if capped := tuple(unbanded(name) for name, rate in rated.rates.items() if rate.basis == "capped"):
            section.note(say.frozen(first=days.first, last=days.last, base=cap.base_day, act=cap.act))
            if cap.unless_lower:
                label = say.missing_below_cap(code=choice.tariff)
                section.lack("distribution_below_cap", label, days, _own_keys("distribution", capped))
        yield rated
