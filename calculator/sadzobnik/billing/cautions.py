"""Notes on what a bill rests on, and warnings where the customer may not qualify."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import pairwise

from sadzobnik import exact
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.lines import BillSection, Line, Rate
from sadzobnik.billing.rating import RatedPeriod
from sadzobnik.billing.usage import Metered
from sadzobnik.days import DAY
from sadzobnik.prices.model import Tariff
from sadzobnik.prices.timeline import Period
from sadzobnik.words.language import Message
from sadzobnik.words.wordings import Wordings

say = Wordings("bill")

# No real price per MWh is this low, and none per kWh this high: the unit was probably mistaken.
_PLAUSIBLE_EACH_KWH = (Fraction(1, 2000), Fraction(3))


def of_prices(case: BillingCase, rated_periods: Sequence[RatedPeriod], section: BillSection) -> None:
    for rated in rated_periods:
        period = rated.period
        if period is None:
            continue
        decision = period.decision
        if period.basis == "reported":
            section.note(say.reported(first=rated.span.first, last=rated.span.last, decision=decision.number))
        elif period.basis == "held" and rated.span.last >= decision.uncertain_from:
            section.note(say.may_be_amended(decision=decision.number, year=decision.uncertain_from.year))
        start = decision.span.first
        if decision.starts_on_delivery and case.span.first <= start + 30 * DAY and start <= case.span.last:
            section.note(say.starts_on_delivery(decision=decision.number, day=start))
        if period.basis != "capped" and (limit := outside_limits(case, period)):
            section.note(limit)
        if rated.is_business_network:
            _of_connection(case, rated, section)
    for line in section.lines:
        if line.unit.endswith("month") and (line.span.first.day != 1 or (line.span.last + DAY).day != 1):
            section.note(say.part_month_own() if line.rate.basis == "own" else say.part_month())
    for _, rated in pairwise(rated_periods):
        if case.usage.is_estimated_at(rated.span.first):
            section.note(say.split_by_days(day=rated.span.first))


def outside_limits(case: BillingCase, period: Period) -> Message | None:
    """Why the yearly consumption does not fit a tariff, if it does not."""
    tariff = period.tariff
    who = period.customers.get(tariff.customer or "")
    most = tariff.up_to_kwh or (who.max_kwh if who else None)
    if (most is None and tariff.above_kwh is None) or not case.usage.known or not tariff.metered:
        return None
    if most is not None and case.yearly_kwh > Fraction(most):
        return say.above_limit(code=tariff.code, limit=most, kwh=exact.shown(case.yearly_kwh, 1))
    if tariff.above_kwh is not None and case.yearly_kwh <= Fraction(tariff.above_kwh):
        return say.below_limit(code=tariff.code, limit=tariff.above_kwh, kwh=exact.shown(case.yearly_kwh, 1))
    return None


def _of_connection(case: BillingCase, rated: RatedPeriod, section: BillSection) -> None:
    given, rules = case.request.connection, rated.rules
    uses_kw = given.rk_kw or given.trial or given.generator_kw or case.usage.month(rated.span.first).peak_kw
    if (
        uses_kw
        and given.breaker_a
        and not given.mrk_kw
        and rated.tariff.voltage == "NN"
        and "breaker" in rules
    ):
        rule = rules["breaker"]
        section.note(say.breaker_as_kw(volts=rule.figure("volts"), cos=rule.figure("cos_phi")))
    if given.transformer_loss_percent:
        section.note(say.transformer())
    if given.trial:
        section.note(say.trial())
    if given.generator_kw:
        section.note(say.producer(clause=rules["producer"].clause))


def of_pair(supply: Tariff, distribution: Tariff) -> Message | None:
    if (supply.customer == "household") != (distribution.customer == "household"):
        return say.mixed_customers(supply=supply.code, distribution=distribution.code)
    if supply.needs_distribution and distribution.code not in supply.needs_distribution:
        wording = say.pair_or_nearest if supply.or_nearest else say.pair_not_listed
        return wording(
            supply=supply.code, needs=list(supply.needs_distribution), distribution=distribution.code
        )
    return None


def of_usage(case: BillingCase) -> BillSection:
    section, usage, request = BillSection("usage"), case.usage, case.request
    if request.price_year:
        section.note(say.repriced(year=request.price_year))
    if request.shift_to_nt_percent:
        section.note(say.shifted_to_nt(percent=exact.shown(request.shift_to_nt_percent)))
    if isinstance(usage, Metered):
        section.notes += usage.sums.notes
        read = usage.as_read(case.span)
        if request.consumption or any(month.kwh is not None for month in request.months.values()):
            section.note(say.meter_replaces_typed())
        if (lacking := usage.sums.missing(*read)).minutes:
            hours = exact.shown(Fraction(lacking.minutes, 60), 2)
            section.lack("readings", say.missing_readings(hours=hours, days=lacking.days), case.span)
        if case.span.days < 365:
            section.note(say.not_a_year(days=case.span.days))
    return section


def has_doubtful_unit(rate: Rate) -> bool:
    """Whether a price for energy looks a thousand times too low or too high."""
    least, most = _PLAUSIBLE_EACH_KWH
    return bool(rate.value) and not least <= rate.each <= most


def of_own_prices(case: BillingCase, lines: Sequence[Line]) -> Iterator[Message]:
    own = [line for line in lines if line.rate.basis == "own"]
    for line in own:
        if line.unit == "kWh" and has_doubtful_unit(line.rate):
            yield say.check_unit(name=line.label, price=line.rate.value, unit=line.rate.unit)
    used = {line.what for line in own} | {f"{line.part}_{line.what}" for line in own}
    used |= {"per_ampere", "rk"} if "capacity" in used else set()
    if unused := [
        key for key, price in case.request.own_prices.items() if key not in used and price[0].value
    ]:
        yield say.own_unused(keys=unused)
