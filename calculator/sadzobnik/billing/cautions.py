"""Notes on what a bill rests on, and warnings where the customer may not qualify."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import pairwise

from sadzobnik import exact
from sadzobnik.billing.job import Job
from sadzobnik.billing.lines import Line, Rate, Sheet
from sadzobnik.billing.runs import Run
from sadzobnik.billing.usage import Metered
from sadzobnik.days import DAY
from sadzobnik.language import Message
from sadzobnik.model import Tariff
from sadzobnik.texts import bill as say
from sadzobnik.timeline import Period

# No real price per MWh is this low, and none per kWh this high: the unit was probably mistaken.
_PLAUSIBLE_EACH_KWH = (Fraction(1, 2000), Fraction(3))


def of_prices(job: Job, runs: Sequence[Run], sheet: Sheet) -> None:
    for run in runs:
        period = run.period
        if period is None:
            continue
        decision = period.decision
        if period.basis == "reported":
            sheet.note(say.REPORTED(first=run.span.first, last=run.span.last, decision=decision.number))
        elif period.basis == "held" and run.span.last >= decision.uncertain_from:
            sheet.note(say.MAY_BE_AMENDED(decision=decision.number, year=decision.uncertain_from.year))
        start = decision.span.first
        if decision.starts_on_delivery and job.span.first <= start + 30 * DAY and start <= job.span.last:
            sheet.note(say.STARTS_ON_DELIVERY(decision=decision.number, day=start))
        if period.basis != "capped" and (limit := outside_limits(job, period)):
            sheet.note(limit)
        if run.is_business_network:
            _of_connection(job, run, sheet)
    for line in sheet.lines:
        if line.unit.endswith("month") and (line.span.first.day != 1 or (line.span.last + DAY).day != 1):
            sheet.note(say.PART_MONTH_OWN() if line.rate.basis == "own" else say.PART_MONTH())
    for _, run in pairwise(runs):
        if job.usage.is_estimated_at(run.span.first):
            sheet.note(say.SPLIT_BY_DAYS(day=run.span.first))


def outside_limits(job: Job, period: Period) -> Message | None:
    """Why the yearly consumption does not fit a tariff, if it does not."""
    tariff = period.tariff
    who = period.customers.get(tariff.customer or "")
    most = tariff.up_to_kwh or (who.max_kwh if who else None)
    if (most is None and tariff.above_kwh is None) or not job.usage.known or not tariff.metered:
        return None
    if most is not None and job.yearly_kwh > Fraction(most):
        return say.ABOVE_LIMIT(code=tariff.code, limit=most, kwh=exact.shown(job.yearly_kwh, 1))
    if tariff.above_kwh is not None and job.yearly_kwh <= Fraction(tariff.above_kwh):
        return say.BELOW_LIMIT(code=tariff.code, limit=tariff.above_kwh, kwh=exact.shown(job.yearly_kwh, 1))
    return None


def _of_connection(job: Job, run: Run, sheet: Sheet) -> None:
    given, rules = job.request.connection, run.rules
    uses_kw = given.rk_kw or given.trial or given.generator_kw or job.usage.month(run.span.first).peak_kw
    if uses_kw and given.breaker_a and not given.mrk_kw and run.tariff.voltage == "NN" and "breaker" in rules:
        rule = rules["breaker"]
        sheet.note(say.BREAKER_AS_KW(volts=rule.figure("volts"), cos=rule.figure("cos_phi")))
    if given.transformer_loss_percent:
        sheet.note(say.TRANSFORMER())
    if given.trial:
        sheet.note(say.TRIAL())
    if given.generator_kw:
        sheet.note(say.PRODUCER(clause=rules["producer"].clause))


def of_pair(supply: Tariff, distribution: Tariff) -> Message | None:
    if (supply.customer == "household") != (distribution.customer == "household"):
        return say.MIXED_CUSTOMERS(supply=supply.code, distribution=distribution.code)
    if supply.needs_distribution and distribution.code not in supply.needs_distribution:
        wording = say.PAIR_OR_NEAREST if supply.or_nearest else say.PAIR_NOT_LISTED
        return wording(
            supply=supply.code, needs=list(supply.needs_distribution), distribution=distribution.code
        )
    return None


def of_usage(job: Job) -> Sheet:
    sheet, usage, request = Sheet("usage"), job.usage, job.request
    if request.price_year:
        sheet.note(say.REPRICED(year=request.price_year))
    if request.shift_to_nt_percent:
        sheet.note(say.SHIFTED_TO_NT(percent=exact.shown(request.shift_to_nt_percent)))
    if isinstance(usage, Metered):
        sheet.notes += usage.sums.notes
        read = usage.as_read(job.span)
        if request.consumption or any(month.kwh is not None for month in request.months.values()):
            sheet.note(say.METER_REPLACES_TYPED())
        if (lacking := usage.sums.missing(*read)).minutes:
            hours = exact.shown(Fraction(lacking.minutes, 60), 2)
            sheet.lack("readings", say.MISSING_READINGS(hours=hours, days=lacking.days), job.span)
        if job.span.days < 365:
            sheet.note(say.NOT_A_YEAR(days=job.span.days))
    return sheet


def has_doubtful_unit(rate: Rate) -> bool:
    """Whether a price for energy looks a thousand times too low or too high."""
    least, most = _PLAUSIBLE_EACH_KWH
    return bool(rate.value) and not least <= rate.each <= most


def of_own_prices(job: Job, lines: Sequence[Line]) -> Iterator[Message]:
    own = [line for line in lines if line.rate.basis == "own"]
    for line in own:
        if line.unit == "kWh" and has_doubtful_unit(line.rate):
            yield say.CHECK_UNIT(name=line.label, price=line.rate.value, unit=line.rate.unit)
    used = {line.what for line in own} | {f"{line.part}_{line.what}" for line in own}
    used |= {"per_ampere", "rk"} if "capacity" in used else set()
    if unused := [key for key, price in job.request.own_prices.items() if key not in used and price.value]:
        yield say.OWN_UNUSED(keys=unused)
