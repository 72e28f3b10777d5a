"""What a point pays each month for its breaker or its reserved capacity."""

from __future__ import annotations

from collections.abc import Callable
from datetime import date
from fractions import Fraction
from itertools import groupby
from typing import NamedTuple

from sadzobnik import exact
from sadzobnik.billing import connection
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.lines import BillSection, Rate
from sadzobnik.billing.rating import RatedPeriod, rate_on
from sadzobnik.days import Span
from sadzobnik.prices.components import COMPONENTS
from sadzobnik.prices.model import Rule
from sadzobnik.words.language import InputError, Message, Text
from sadzobnik.words.wordings import Wordings

say = Wordings("bill")
refuse = Wordings("request")


class Capacity(NamedTuple):
    """So many kW or amperes at a monthly rate; `rate` is None where we hold none."""

    what: str
    label: Text
    size: Fraction
    unit: str
    rate: Rate | None
    reason: Message | None = None


def capacity_lines(case: BillingCase, rated: RatedPeriod, section: BillSection) -> None:
    """One line for each run of months that pays alike; in trial operation, one for each month."""
    _lines(case, rated, section, capacity)
    if rated.is_business_network and case.request.connection.extra_feeder_kw:
        _lines(case, rated, section, _extra_feeder)


def _lines(
    case: BillingCase,
    rated: RatedPeriod,
    section: BillSection,
    of: Callable[[BillingCase, RatedPeriod, date], Capacity | None],
) -> None:
    pieces = rated.span.months() if rated.is_business_network or case.request.months else [rated.span]
    trial = case.request.connection.trial
    for (held, _), alike in groupby(pieces, lambda piece: (of(case, rated, piece.first), trial and piece)):
        spans = list(alike)
        span = Span(spans[0].first, spans[-1].last)
        if held and held.rate:
            count, part = rated.months(span)
            months = exact.shown(count)
            sizes = say.size_by_months(size=exact.shown(held.size), unit=held.unit, months=months)
            working = say.listed(items=[said for said in (held.unit and sizes, held.reason, part) if said])
            unit = f"{held.unit}·month".lstrip("·")
            section.charge(held.what, held.label, span, held.size * count, unit, held.rate, working)
        elif held:
            section.lack(held.what, held.label, span, ("per_ampere",) if held.unit == "A" else ("rk",))


def capacity(case: BillingCase, rated: RatedPeriod, day: date) -> Capacity | None:
    """The capacity billed for the month of `day`."""
    if not any(COMPONENTS[name].kind in ("kw", "ampere") for name in (*rated.rates, *rated.tariff.prices)):
        return None
    if not rated.is_business_network:
        return _agreed(case, rated, day)
    generation = _generation(case, rated, day)
    given = case.request.connection
    if generation and not (connection.rk_kw(case, rated, day) or given.trial or given.traction_points):
        return generation
    drawn = _drawn(case, rated, day)
    drawn_kw = drawn.size if drawn.unit == "kW" else connection.mrk_kw(case, rated) or exact.ZERO
    return generation if generation and generation.size > drawn_kw else drawn


def _drawn(case: BillingCase, rated: RatedPeriod, day: date) -> Capacity:
    given = case.request.connection
    if given.traction_points:
        return _traction(case, rated, day)
    if given.trial:
        kw = _trial_kw(case, rated.rules["trial"], day, "peak_kw", connection.needed_mrk_kw(case, rated))
        return Capacity(
            "trial_capacity", say.trial_capacity, kw, "kW", _term_rate(case, rated, "monthly", day)
        )
    if rated.rebilled_by:
        floor = _floor(rated.rebilled_by, connection.needed_mrk_kw(case, rated))
        return _on_peak(
            case, rated, day, max(_peak(case, day), floor), say.as_rebilled(clause=rated.rebilled_by.clause)
        )
    connection.check_rk(case, rated, day)
    month, rule = case.usage.month(day), rated.rules.get("emergency")
    if month.emergency and rule and _would_pay_overrun(case, rated, day):
        return _on_peak(case, rated, day, _peak(case, day), say.in_emergency(clause=rule.clause))
    return _agreed(case, rated, day)


def _would_pay_overrun(case: BillingCase, rated: RatedPeriod, day: date) -> bool:
    if connection.pays_overrun(case, rated, "rk"):
        limit = connection.rk_kw(case, rated, day)
    else:
        limit = connection.mrk_kw(case, rated) if connection.pays_overrun(case, rated, "mrk") else None
    return limit is not None and _peak(case, day) > limit


def _agreed(case: BillingCase, rated: RatedPeriod, day: date) -> Capacity:
    names = {*rated.rates, *rated.tariff.prices}
    rk = connection.agreed_rk_kw(case, day)
    if "per_ampere" in names and not (rk and "rk" in names):
        label = COMPONENTS["per_ampere"].label
        return Capacity(
            "capacity", label, connection.amperes(case, rated), "A", rated.rates.get("per_ampere")
        )
    if rk is None:
        raise InputError(refuse.needs_rk(code=rated.name), "connection.rk_kw")
    if rated.use_band:
        full, share = _term_rate(case, rated, "12-month", day), rated.percent("capacity_percent")
        reason = say.share_of_price(percent=exact.shown(100 * share), price=full.value) if full else None
        label = COMPONENTS["rk_12-month"].label
        return Capacity("capacity", label, rk, "kW", full.times(share) if full else None, reason)
    name = "rk" if "rk" in names else f"rk_{_term(case, day)}"
    return Capacity("capacity", COMPONENTS[name].label, rk, "kW", rated.rates.get(name))


def _term(case: BillingCase, day: date) -> str:
    if term := case.usage.month(day).rk_term or case.request.connection.rk_term:
        return term
    raise InputError(refuse.needs_rk_term(), "connection.rk_term")


def _term_rate(case: BillingCase, rated: RatedPeriod, term: str, day: date) -> Rate | None:
    """The RK price that a rule names by term: the tariff's own, or its voltage's if it has no terms."""
    name = f"rk_{term}"
    if name in rated.tariff.prices or rated.tariff.voltage == "NN" or not rated.period:
        return rated.rates.get(name) or rated.rates.get("rk")
    for code, periods in case.catalogue.tariffs(rated.period.decision.company).items():
        if periods[-1].tariff.voltage == rated.tariff.voltage and (
            rate := rate_on(case, rated, code, name, day)
        ):
            return rate
    return None


def _on_peak(case: BillingCase, rated: RatedPeriod, day: date, kw: Fraction, reason: Message) -> Capacity:
    rate = _term_rate(case, rated, "monthly", day)
    return Capacity("capacity", COMPONENTS["rk_monthly"].label, kw, "kW", rate, reason)


def _peak(case: BillingCase, day: date, figure: str = "peak_kw") -> Fraction:
    peak: Fraction | None = getattr(case.usage.month(day), figure)
    if peak is None:
        raise InputError(refuse.needs_peak(month=f"{day:%Y-%m}"), "months")
    return peak


def _floor(rule: Rule, mrk: Fraction) -> Fraction:
    return mrk * Fraction(rule.figures["floor_percent"]) / 100


def _trial_kw(case: BillingCase, rule: Rule, day: date, figure: str, mrk: Fraction) -> Fraction:
    """The highest peak of the trial so far, since what is billed may never fall."""
    so_far = Span(case.span.first, day).months()
    return max(_floor(rule, mrk), *(_peak(case, month.first, figure) for month in so_far))


def _traction(case: BillingCase, rated: RatedPeriod, day: date) -> Capacity:
    rule, points = rated.rules["traction"], case.request.connection.traction_points
    linked = sum((point.mrk_kw for point in points if not point.wrongly_included), exact.ZERO)
    wrong = sum((point.mrk_kw for point in points if point.wrongly_included), exact.ZERO)
    kw = (max(_peak(case, day), _floor(rule, linked)) if linked else exact.ZERO) + wrong
    reason = say.wrongly_included(kw=exact.shown(wrong)) if wrong else None
    return Capacity(
        "capacity", say.traction_capacity, kw, "kW", _term_rate(case, rated, "12-month", day), reason
    )


def _generation(case: BillingCase, rated: RatedPeriod, day: date) -> Capacity | None:
    given = case.request.connection
    if not given.generator_kw:
        return None
    rule = rated.rules["producer"]
    small_hydro = given.generator_kw <= Fraction(rule.figures["exempt_hydro_kw"])
    exempt = given.generator_kind == "ancillary" or (given.generator_kind == "hydro" and small_hydro)
    kw = exact.ZERO if exempt else given.generator_kw * Fraction(rule.figures["percent"]) / 100
    name = f"rk_{(rated.tariff.voltage or '').lower()}"
    rate = rate_on(case, rated, "producer", name, day) or _term_rate(case, rated, "12-month", day)
    reason = say.of_generator(percent=rule.figure("percent"), kw=exact.shown(given.generator_kw))
    return Capacity("capacity", say.producer_capacity, kw, "kW", rate, reason)


def _extra_feeder(case: BillingCase, rated: RatedPeriod, day: date) -> Capacity:
    given = case.request.connection
    if given.trial:
        mrk = given.extra_feeder_mrk_kw or connection.needed_mrk_kw(case, rated)
        kw, term = _trial_kw(case, rated.rules["trial"], day, "extra_feeder_peak_kw", mrk), "monthly"
    else:
        kw, term = given.extra_feeder_kw or exact.ZERO, given.extra_feeder_term or _term(case, day)
    step = Fraction(rated.rules["extra_feeder"].figures["step_kw"])
    first = rate_on(case, rated, "extra-feeder", f"rk_{term}", day)
    second = rate_on(case, rated, "extra-feeder", f"rk_{term}_above", day)
    if kw <= step or not (first and second):
        return Capacity("extra_feeder", say.extra_feeder, kw, "kW", first if kw <= step else None)
    # The two steps are one charge, rounded once; so the line's price is their sum for a month.
    a_month = exact.shown(step * first.each + (kw - step) * second.each, 40)
    steps = say.two_steps(
        first_kw=exact.shown(step), first=first.value, second_kw=exact.shown(kw - step), second=second.value
    )
    rate = first._replace(value=a_month, unit="EUR/month")
    return Capacity("extra_feeder", say.extra_feeder, Fraction(1), "", rate, steps)
