"""What a point pays each month for its breaker or its reserved capacity."""

from __future__ import annotations

from collections.abc import Callable
from datetime import date
from fractions import Fraction
from itertools import groupby
from typing import NamedTuple

from sadzobnik import exact
from sadzobnik.billing import connection
from sadzobnik.billing.job import Job
from sadzobnik.billing.lines import Rate, Sheet
from sadzobnik.billing.runs import Run, rate_on
from sadzobnik.components import COMPONENTS
from sadzobnik.days import Span
from sadzobnik.language import InputError, Message, Text
from sadzobnik.model import Rule
from sadzobnik.texts import bill as say
from sadzobnik.texts import request as refuse


class Capacity(NamedTuple):
    """So many kW or amperes at a monthly rate; `rate` is None where we hold none."""

    what: str
    label: Text
    size: Fraction
    unit: str
    rate: Rate | None
    reason: Message | None = None


def capacity_lines(job: Job, run: Run, sheet: Sheet) -> None:
    """One line for each run of months that pays alike; in trial operation, one for each month."""
    _lines(job, run, sheet, capacity)
    if run.is_business_network and job.request.connection.extra_feeder_kw:
        _lines(job, run, sheet, _extra_feeder)


def _lines(job: Job, run: Run, sheet: Sheet, of: Callable[[Job, Run, date], Capacity | None]) -> None:
    pieces = run.span.months() if run.is_business_network or job.request.months else [run.span]
    trial = job.request.connection.trial
    for (held, _), alike in groupby(pieces, lambda piece: (of(job, run, piece.first), trial and piece)):
        spans = list(alike)
        span = Span(spans[0].first, spans[-1].last)
        if held and held.rate:
            count, part = run.months(span)
            months = exact.shown(count)
            sizes = say.SIZE_BY_MONTHS(size=exact.shown(held.size), unit=held.unit, months=months)
            working = say.LISTED(items=[said for said in (held.unit and sizes, held.reason, part) if said])
            unit = f"{held.unit}·month".lstrip("·")
            sheet.charge(held.what, held.label, span, held.size * count, unit, held.rate, working)
        elif held:
            sheet.lack(held.what, held.label, span, ("per_ampere",) if held.unit == "A" else ("rk",))


def capacity(job: Job, run: Run, day: date) -> Capacity | None:
    """The capacity billed for the month of `day`."""
    if not any(COMPONENTS[name].kind in ("kw", "ampere") for name in (*run.rates, *run.tariff.prices)):
        return None
    if not run.is_business_network:
        return _agreed(job, run, day)
    generation = _generation(job, run, day)
    given = job.request.connection
    if generation and not (connection.rk_kw(job, run, day) or given.trial or given.traction_points):
        return generation
    drawn = _drawn(job, run, day)
    drawn_kw = drawn.size if drawn.unit == "kW" else connection.mrk_kw(job, run) or exact.ZERO
    return generation if generation and generation.size > drawn_kw else drawn


def _drawn(job: Job, run: Run, day: date) -> Capacity:
    given = job.request.connection
    if given.traction_points:
        return _traction(job, run, day)
    if given.trial:
        kw = _trial_kw(job, run.rules["trial"], day, "peak_kw", connection.needed_mrk_kw(job, run))
        return Capacity("trial_capacity", say.TRIAL_CAPACITY, kw, "kW", _term_rate(job, run, "monthly", day))
    if run.rebilled_by:
        floor = _floor(run.rebilled_by, connection.needed_mrk_kw(job, run))
        return _on_peak(
            job, run, day, max(_peak(job, day), floor), say.AS_REBILLED(clause=run.rebilled_by.clause)
        )
    connection.check_rk(job, run, day)
    month, rule = job.usage.month(day), run.rules.get("emergency")
    if month.emergency and rule and _would_pay_overrun(job, run, day):
        return _on_peak(job, run, day, _peak(job, day), say.IN_EMERGENCY(clause=rule.clause))
    return _agreed(job, run, day)


def _would_pay_overrun(job: Job, run: Run, day: date) -> bool:
    if connection.pays_overrun(job, run, "rk"):
        limit = connection.rk_kw(job, run, day)
    else:
        limit = connection.mrk_kw(job, run) if connection.pays_overrun(job, run, "mrk") else None
    return limit is not None and _peak(job, day) > limit


def _agreed(job: Job, run: Run, day: date) -> Capacity:
    names = {*run.rates, *run.tariff.prices}
    rk = connection.agreed_rk_kw(job, day)
    if "per_ampere" in names and not (rk and "rk" in names):
        label = COMPONENTS["per_ampere"].label
        return Capacity("capacity", label, connection.amperes(job, run), "A", run.rates.get("per_ampere"))
    if rk is None:
        raise InputError(refuse.NEEDS_RK(code=run.name), "connection.rk_kw")
    if run.use_band:
        full, share = _term_rate(job, run, "12-month", day), run.percent("capacity_percent")
        reason = say.SHARE_OF_PRICE(percent=exact.shown(100 * share), price=full.value) if full else None
        label = COMPONENTS["rk_12-month"].label
        return Capacity("capacity", label, rk, "kW", full.times(share) if full else None, reason)
    name = "rk" if "rk" in names else f"rk_{_term(job, day)}"
    return Capacity("capacity", COMPONENTS[name].label, rk, "kW", run.rates.get(name))


def _term(job: Job, day: date) -> str:
    if term := job.usage.month(day).rk_term or job.request.connection.rk_term:
        return term
    raise InputError(refuse.NEEDS_RK_TERM(), "connection.rk_term")


def _term_rate(job: Job, run: Run, term: str, day: date) -> Rate | None:
    """The RK price that a rule names by term: the tariff's own, or its voltage's if it has no terms."""
    name = f"rk_{term}"
    if name in run.tariff.prices or run.tariff.voltage == "NN" or not run.period:
        return run.rates.get(name) or run.rates.get("rk")
    for code, periods in job.catalogue.tariffs(run.period.decision.company).items():
        if periods[-1].tariff.voltage == run.tariff.voltage and (rate := rate_on(job, run, code, name, day)):
            return rate
    return None


def _on_peak(job: Job, run: Run, day: date, kw: Fraction, reason: Message) -> Capacity:
    rate = _term_rate(job, run, "monthly", day)
    return Capacity("capacity", COMPONENTS["rk_monthly"].label, kw, "kW", rate, reason)


def _peak(job: Job, day: date, figure: str = "peak_kw") -> Fraction:
    peak: Fraction | None = getattr(job.usage.month(day), figure)
    if peak is None:
        raise InputError(refuse.NEEDS_PEAK(month=f"{day:%Y-%m}"), "months")
    return peak


def _floor(rule: Rule, mrk: Fraction) -> Fraction:
    return mrk * Fraction(rule.figures["floor_percent"]) / 100


def _trial_kw(job: Job, rule: Rule, day: date, figure: str, mrk: Fraction) -> Fraction:
    """The highest peak of the trial so far, since what is billed may never fall."""
    so_far = Span(job.span.first, day).months()
    return max(_floor(rule, mrk), *(_peak(job, month.first, figure) for month in so_far))


def _traction(job: Job, run: Run, day: date) -> Capacity:
    rule, points = run.rules["traction"], job.request.connection.traction_points
    linked = sum((point.mrk_kw for point in points if not point.wrongly_included), exact.ZERO)
    wrong = sum((point.mrk_kw for point in points if point.wrongly_included), exact.ZERO)
    kw = (max(_peak(job, day), _floor(rule, linked)) if linked else exact.ZERO) + wrong
    reason = say.WRONGLY_INCLUDED(kw=exact.shown(wrong)) if wrong else None
    return Capacity(
        "capacity", say.TRACTION_CAPACITY, kw, "kW", _term_rate(job, run, "12-month", day), reason
    )


def _generation(job: Job, run: Run, day: date) -> Capacity | None:
    given = job.request.connection
    if not given.generator_kw:
        return None
    rule = run.rules["producer"]
    small_hydro = given.generator_kw <= Fraction(rule.figures["exempt_hydro_kw"])
    exempt = given.generator_kind == "ancillary" or (given.generator_kind == "hydro" and small_hydro)
    kw = exact.ZERO if exempt else given.generator_kw * Fraction(rule.figures["percent"]) / 100
    name = f"rk_{(run.tariff.voltage or '').lower()}"
    rate = rate_on(job, run, "producer", name, day) or _term_rate(job, run, "12-month", day)
    reason = say.OF_GENERATOR(percent=rule.figure("percent"), kw=exact.shown(given.generator_kw))
    return Capacity("capacity", say.PRODUCER_CAPACITY, kw, "kW", rate, reason)


def _extra_feeder(job: Job, run: Run, day: date) -> Capacity:
    given = job.request.connection
    if given.trial:
        mrk = given.extra_feeder_mrk_kw or connection.needed_mrk_kw(job, run)
        kw, term = _trial_kw(job, run.rules["trial"], day, "extra_feeder_peak_kw", mrk), "monthly"
    else:
        kw, term = given.extra_feeder_kw or exact.ZERO, given.extra_feeder_term or _term(job, day)
    step = Fraction(run.rules["extra_feeder"].figures["step_kw"])
    first = rate_on(job, run, "extra-feeder", f"rk_{term}", day)
    second = rate_on(job, run, "extra-feeder", f"rk_{term}_above", day)
    if kw <= step or not (first and second):
        return Capacity("extra_feeder", say.EXTRA_FEEDER, kw, "kW", first if kw <= step else None)
    # The two steps are one charge, rounded once; so the line's price is their sum for a month.
    a_month = exact.shown(step * first.each + (kw - step) * second.each, 40)
    steps = say.TWO_STEPS(
        first_kw=exact.shown(step), first=first.value, second_kw=exact.shown(kw - step), second=second.value
    )
    rate = first._replace(value=a_month, unit="EUR/month")
    return Capacity("extra_feeder", say.EXTRA_FEEDER, Fraction(1), "", rate, steps)
