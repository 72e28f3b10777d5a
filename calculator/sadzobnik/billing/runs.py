"""Cuts the billed days into runs, each under one set of prices, and says which days have none."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from datetime import date
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from sadzobnik.billing import part_month
from sadzobnik.billing.job import Job
from sadzobnik.billing.lines import Rate, Sheet
from sadzobnik.components import COMPONENTS, unbanded
from sadzobnik.days import Span
from sadzobnik.language import InputError, Text
from sadzobnik.levy import STATE_CAPS
from sadzobnik.model import Activity, Data, Rule, Tariff
from sadzobnik.parsing import quoted
from sadzobnik.request import OWN_COMPONENTS, Choice
from sadzobnik.texts import bill as say
from sadzobnik.texts import request as refuse
from sadzobnik.timeline import REST_OF_TARIFF, Period

# An invoice has at least one price of each of these groups.
_INVOICE_GROUPS = {
    "supply": (("fee",), ("energy",)),
    "distribution": (("fee", "per_ampere", "rk"), ("distribution",), ("losses",)),
}


class Run(NamedTuple):
    span: Span
    rates: Mapping[str, Rate]
    period: Period | None = None  # None where every price is the visitor's own
    rebilled_by: Rule | None = None  # the seasonal rule, for a year that failed its test
    use_band: Data | None = None  # a charging station's band

    @property
    def tariff(self) -> Tariff:
        return self.period.tariff if self.period else Tariff("–", say.YOUR_INVOICE, {})

    @property
    def name(self) -> Text | str:
        """The tariff as a message names it."""
        return self.period.tariff.code if self.period else refuse.OWN_TARIFF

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
            raise InputError(refuse.NO_PART_MONTH_RULE(decision=self.period.decision.number), "from")
        return months

    def percent(self, figure: str) -> Fraction:
        """A charging station's share of a price."""
        return Fraction(self.use_band[figure]) / 100 if self.use_band else Fraction(1)


def history(job: Job, activity: Activity, choice: Choice) -> list[Period]:
    """The chosen tariff's periods; an unknown company or tariff is refused."""
    known = job.catalogue.periods(choice.entity).get(choice.tariff, ())
    if periods := [p for p in known if p.decision.activity == activity and p.tariff.customer]:
        return periods
    codes = offered(job, activity, choice.entity)
    if not choice.tariff:
        raise InputError(refuse.NEEDS_TARIFF(codes=codes), f"{activity}.tariff")
    company = job.catalogue.companies[choice.entity].name
    message = refuse.UNKNOWN_TARIFF(company=company, code=quoted(choice.tariff), codes=codes)
    raise InputError(message, f"{activity}.tariff")


def offered(job: Job, activity: Activity, ico: str) -> list[str]:
    """The codes of a company's tariffs; a company that has none is refused."""
    company = job.catalogue.companies.get(ico)
    if company is None:
        raise InputError(refuse.UNKNOWN_COMPANY(ico=ico), f"{activity}.entity")
    if codes := job.catalogue.codes(ico, activity):
        return codes
    wording = refuse.NOT_A_SUPPLIER if activity == "supply" else refuse.NOT_A_DISTRIBUTOR
    raise InputError(wording(company=company.name), f"{activity}.entity")


def no_price(job: Job, activity: Activity, choice: Choice, gap: Span) -> InputError:
    periods = history(job, activity, choice)
    held = {"held_first": periods[0].span.first, "held_last": periods[-1].span.last}
    message = refuse.NO_PRICE(code=choice.tariff, first=gap.first, last=gap.last, **held)
    return InputError(message, "from" if gap.first == job.span.first else "to")


def own_rates(job: Job, activity: Activity, choice: Choice | None) -> dict[str, Rate]:
    """The prices on the visitor's invoice. They say nothing of any tariff but the visitor's own."""
    own = job.request.own_prices
    if not own or choice != getattr(job.request, activity):
        return {}
    return {name: Rate.of_own(own[key]) for key, name in OWN_COMPONENTS[activity].items() if key in own}


@lru_cache(maxsize=4096)
def period_rates(period: Period) -> Mapping[str, Rate]:
    return {name: Rate.of_price(price, period.tariff.code) for name, price in period.tariff.prices.items()}


def rate_on(job: Job, run: Run, code: str, component: str, day: date) -> Rate | None:
    """The price of another of the run's company's tariffs or add-ons."""
    period = job.catalogue.period_on(run.period.decision.company, code, day) if run.period else None
    return period_rates(period).get(component) if period else None


def find_runs(job: Job, activity: Activity, choice: Choice | None, span: Span, sheet: Sheet) -> list[Run]:
    """The runs of `span`, oldest first. What they lack goes on `sheet`."""
    own = own_rates(job, activity, choice)
    runs = []
    for period in history(job, activity, choice) if choice else ():
        if days := period.span.overlap(span):
            rates = period_rates(period)
            run = Run(days, _overwritten(rates, own) if period.basis == "reported" else rates, period)
            _list_lacking(run, period.lacks, sheet)
            runs.append(run)
    if runs and runs[0].span == span:
        return runs
    for gap in span.without(run.span for run in runs):
        if choice and activity == "supply" and not own:
            raise no_price(job, activity, choice, gap)
        frozen = list(_frozen_runs(job, choice, gap, own, sheet)) if choice and activity != "supply" else []
        runs += frozen
        for rest in gap.without(run.span for run in frozen):
            _list_not_given(activity, own, rest, sheet)
            runs += [Run(rest, own)] if own else []
    return sorted(runs, key=lambda run: run.span)


def _overwritten(rates: Mapping[str, Rate], own: Mapping[str, Rate]) -> Mapping[str, Rate]:
    """The visitor's prices in place of second-hand ones, a single rate for two bands or the reverse."""
    if not own:
        return rates
    charges = {unbanded(name) for name in own}
    return {name: rate for name, rate in rates.items() if unbanded(name) not in charges} | dict(own)


def _own_keys(activity: str, charges: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(key for key, name in OWN_COMPONENTS[activity].items() if unbanded(name) in charges)


def _list_lacking(run: Run, components: tuple[str, ...], sheet: Sheet) -> None:
    for name in components:
        if name == REST_OF_TARIFF:
            sheet.lack(name, say.MISSING_REST_OF_TARIFF(code=run.tariff.code), run.span)
            continue
        priced = any(given in run.rates for given in (name, unbanded(name), f"{name}_vt"))
        if not priced and COMPONENTS[name].kind not in ("kw", "ampere"):  # those are listed where needed
            sheet.lack(name, COMPONENTS[name].label, run.span, _own_keys(sheet.part, (unbanded(name),)))


def _list_not_given(activity: Activity, own: Mapping[str, Rate], span: Span, sheet: Sheet) -> None:
    if not own:
        sheet.lack(activity, say.PART_NAMES[activity], span, tuple(OWN_COMPONENTS[activity]))
        return
    given = {unbanded(name) for name in own}
    for group in _INVOICE_GROUPS[activity]:
        if given.isdisjoint(group):
            label = say.PART_AND_CHARGE(part=say.PART_NAMES[activity], charge=COMPONENTS[group[0]].label)
            sheet.lack(_own_keys(activity, group)[0], label, span, _own_keys(activity, group))


def _frozen_runs(job: Job, choice: Choice, gap: Span, own: Mapping[str, Rate], sheet: Sheet) -> Iterator[Run]:
    """Days without a decision on which the state froze network prices at a level that we hold."""
    caps = job.catalogue.levies.get(STATE_CAPS)
    for cap in caps.values if caps else ():
        days = cap.span.overlap(gap) if cap.kind == "network_freeze" else None
        base = days and cap.base_day and job.catalogue.period_on(choice.entity, choice.tariff, cap.base_day)
        if not (caps and days and base):
            continue
        source = Rate.of_levy(caps, cap)
        frozen = {
            name: source._replace(value=price.value, unit=price.unit, basis="capped")
            for name, price in base.tariff.prices.items()
            if name in cap.components
        }
        run = Run(days, _overwritten(frozen, own), replace(base, basis="capped"))
        _list_lacking(run, tuple(base.tariff.prices), sheet)
        if capped := tuple(unbanded(name) for name, rate in run.rates.items() if rate.basis == "capped"):
            sheet.note(say.FROZEN(first=days.first, last=days.last, base=cap.base_day, act=cap.act))
            if cap.unless_lower:
                label = say.MISSING_BELOW_CAP(code=choice.tariff)
                sheet.lack("distribution_below_cap", label, days, _own_keys("distribution", capped))
        yield run
