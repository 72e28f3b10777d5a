"""A connection's capacities in kW, and whether the decision allows what the request says of it."""

from __future__ import annotations

from datetime import date
from fractions import Fraction
from functools import lru_cache
from math import isqrt
from typing import Literal

from sadzobnik import exact
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.rating import RatedPeriod
from sadzobnik.words.language import InputError, Message
from sadzobnik.words.wordings import Wordings

refuse = Wordings("request")

_ROOT_OF_THREE = Fraction(isqrt(3 * 10**60), 10**30)

# A key of `connection`, the rule that gives it a meaning, and whether that rule is for high voltage only.
_NEEDS_RULE = (
    ("trial", "trial", False),
    ("generator_kw", "producer", False),
    ("traction_points", "traction", True),
    ("charging_station", "charging_station", True),
    ("charging_since", "charging_station", True),
    ("extra_feeder_kw", "extra_feeder", True),
    ("transformer_loss_percent", "transformer", True),
    ("transformer_kva", "transformer", True),
)


def amperes(case: BillingCase, rated: RatedPeriod) -> Fraction:
    """The breaker's amperes times its phases."""
    connection = case.request.connection
    if connection.breaker_a is None:
        raise InputError(refuse.needs_breaker(code=rated.name), "connection.breaker_a")
    if connection.phases is None:
        raise InputError(refuse.needs_phases(), "connection.phases")
    return connection.breaker_a * connection.phases


def breaker_kw(case: BillingCase, rated: RatedPeriod) -> Fraction | None:
    """√3 × U × I × cos φ for three phases, and a third of that for one."""
    connection, rule = case.request.connection, rated.rules.get("breaker")
    if not (rule and connection.breaker_a and connection.phases and rated.tariff.voltage == "NN"):
        return None
    watts_each = Fraction(rule.figures["volts"]) * Fraction(rule.figures["cos_phi"]) * _ROOT_OF_THREE / 3
    return amperes(case, rated) * watts_each / 1000


def mrk_kw(case: BillingCase, rated: RatedPeriod) -> Fraction | None:
    return case.request.connection.mrk_kw or breaker_kw(case, rated)


def needed_mrk_kw(case: BillingCase, rated: RatedPeriod) -> Fraction:
    if (mrk := mrk_kw(case, rated)) is None:
        raise InputError(refuse.needs_mrk(), "connection.mrk_kw")
    return mrk


def agreed_rk_kw(case: BillingCase, day: date) -> Fraction | None:
    return case.usage.typed(day).rk_kw or case.request.connection.rk_kw


def rk_kw(case: BillingCase, rated: RatedPeriod, day: date) -> Fraction | None:
    """At low voltage, a point that has agreed no RK has its MRK for one."""
    return agreed_rk_kw(case, day) or (mrk_kw(case, rated) if "per_ampere" in rated.tariff.prices else None)


def is_spared_as_vulnerable(case: BillingCase, rated: RatedPeriod) -> bool:
    rule = rated.rules.get("vulnerable")
    return bool(
        case.request.connection.vulnerable and rule and rule.figures["voltage"] == rated.tariff.voltage
    )


def pays_overrun(case: BillingCase, rated: RatedPeriod, limit: Literal["rk", "mrk"]) -> bool:
    rule = rated.rules.get("overrun")
    exempt = is_spared_as_vulnerable(case, rated) or is_read_yearly(case, rated)
    return bool(rule and rated.tariff.code in rule.figures[f"{limit}_tariffs"] and not exempt)


def is_read_yearly(case: BillingCase, rated: RatedPeriod) -> bool:
    return rated.tariff.voltage == "NN" and case.request.connection.metering == "C"


def check_rk(case: BillingCase, rated: RatedPeriod, day: date) -> None:
    rk, mrk, rule = agreed_rk_kw(case, day), mrk_kw(case, rated), rated.rules.get("rk_limits")
    if not (rk and mrk and rule and rated.tariff.code in rule.figures["min_percent"]):
        return
    field = "months" if case.usage.typed(day).rk_kw else "connection.rk_kw"
    if fault := _rk_fault(rk, mrk, rule.figures["min_percent"][rated.tariff.code], rule.clause):
        raise InputError(fault, field)


@lru_cache(maxsize=64)
def _rk_fault(rk: Fraction, mrk: Fraction, min_percent: str, clause: str) -> Message | None:
    percent = Fraction(min_percent)
    if rk > mrk:
        return refuse.rk_above_mrk(mrk=exact.shown(mrk), clause=clause)
    if rk < (least := mrk * percent / 100):
        return refuse.rk_too_low(percent=exact.shown(percent), least=exact.shown(least), clause=clause)
    return None


def check_options(case: BillingCase, rated: RatedPeriod) -> None:
    """Refuse an option that this tariff has no rule for: left out silently, it would make the bill wrong."""
    connection = case.request.connection
    has_capacity = any(name.startswith("rk") for name in rated.tariff.prices)
    for key, kind, high_voltage in _NEEDS_RULE:
        if not getattr(connection, key):
            continue
        fits = rated.is_business_network and kind in rated.rules and (has_capacity or kind == "transformer")
        if not fits or (high_voltage and rated.tariff.voltage == "NN"):
            raise InputError(refuse.rule_does_not_apply(code=rated.name), f"connection.{key}")
    charging = connection.charging_station or connection.charging_since
    if connection.traction_points and (connection.trial or charging):
        raise InputError(refuse.rules_clash(), "connection.traction_points")
    if connection.trial and charging:
        raise InputError(refuse.rules_clash(), "connection.trial")
    if loss := connection.transformer_loss_percent:
        rule = rated.rules["transformer"]
        if loss > Fraction(rule.figures["max_loss_percent"]):
            message = refuse.loss_too_high(most=rule.figure("max_loss_percent"), clause=rule.clause)
            raise InputError(message, "connection.transformer_loss_percent")
