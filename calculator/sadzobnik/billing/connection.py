"""A connection's capacities in kW, and whether the decision allows what the request says of it."""

from __future__ import annotations

from datetime import date
from fractions import Fraction
from functools import lru_cache
from math import isqrt
from typing import Literal

from sadzobnik import exact
from sadzobnik.billing.job import Job
from sadzobnik.billing.runs import Run
from sadzobnik.language import InputError, Message
from sadzobnik.texts import request as refuse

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


def amperes(job: Job, run: Run) -> Fraction:
    """The breaker's amperes times its phases."""
    connection = job.request.connection
    if connection.breaker_a is None:
        raise InputError(refuse.NEEDS_BREAKER(code=run.name), "connection.breaker_a")
    if connection.phases is None:
        raise InputError(refuse.NEEDS_PHASES(), "connection.phases")
    return connection.breaker_a * connection.phases


def breaker_kw(job: Job, run: Run) -> Fraction | None:
    """√3 × U × I × cos φ for three phases, and a third of that for one."""
    connection, rule = job.request.connection, run.rules.get("breaker")
    if not (rule and connection.breaker_a and connection.phases and run.tariff.voltage == "NN"):
        return None
    watts_each = Fraction(rule.figures["volts"]) * Fraction(rule.figures["cos_phi"]) * _ROOT_OF_THREE / 3
    return amperes(job, run) * watts_each / 1000


def mrk_kw(job: Job, run: Run) -> Fraction | None:
    return job.request.connection.mrk_kw or breaker_kw(job, run)


def needed_mrk_kw(job: Job, run: Run) -> Fraction:
    if (mrk := mrk_kw(job, run)) is None:
        raise InputError(refuse.NEEDS_MRK(), "connection.mrk_kw")
    return mrk


def agreed_rk_kw(job: Job, day: date) -> Fraction | None:
    return job.usage.typed(day).rk_kw or job.request.connection.rk_kw


def rk_kw(job: Job, run: Run, day: date) -> Fraction | None:
    """At low voltage, a point that has agreed no RK has its MRK for one."""
    return agreed_rk_kw(job, day) or (mrk_kw(job, run) if "per_ampere" in run.tariff.prices else None)


def is_spared_as_vulnerable(job: Job, run: Run) -> bool:
    rule = run.rules.get("vulnerable")
    return bool(job.request.connection.vulnerable and rule and rule.figures["voltage"] == run.tariff.voltage)


def pays_overrun(job: Job, run: Run, limit: Literal["rk", "mrk"]) -> bool:
    rule = run.rules.get("overrun")
    exempt = is_spared_as_vulnerable(job, run) or is_read_yearly(job, run)
    return bool(rule and run.tariff.code in rule.figures[f"{limit}_tariffs"] and not exempt)


def is_read_yearly(job: Job, run: Run) -> bool:
    return run.tariff.voltage == "NN" and job.request.connection.metering == "C"


def check_rk(job: Job, run: Run, day: date) -> None:
    rk, mrk, rule = agreed_rk_kw(job, day), mrk_kw(job, run), run.rules.get("rk_limits")
    if not (rk and mrk and rule and run.tariff.code in rule.figures["min_percent"]):
        return
    field = "months" if job.usage.typed(day).rk_kw else "connection.rk_kw"
    if fault := _rk_fault(rk, mrk, rule.figures["min_percent"][run.tariff.code], rule.clause):
        raise InputError(fault, field)


@lru_cache(maxsize=64)
def _rk_fault(rk: Fraction, mrk: Fraction, min_percent: str, clause: str) -> Message | None:
    percent = Fraction(min_percent)
    if rk > mrk:
        return refuse.RK_ABOVE_MRK(mrk=exact.shown(mrk), clause=clause)
    if rk < (least := mrk * percent / 100):
        return refuse.RK_TOO_LOW(percent=exact.shown(percent), least=exact.shown(least), clause=clause)
    return None


def check_options(job: Job, run: Run) -> None:
    """Refuse an option that this tariff has no rule for: left out silently, it would make the bill wrong."""
    connection = job.request.connection
    has_capacity = any(name.startswith("rk") for name in run.tariff.prices)
    for key, kind, high_voltage in _NEEDS_RULE:
        if not getattr(connection, key):
            continue
        fits = run.is_business_network and kind in run.rules and (has_capacity or kind == "transformer")
        if not fits or (high_voltage and run.tariff.voltage == "NN"):
            raise InputError(refuse.RULE_DOES_NOT_APPLY(code=run.name), f"connection.{key}")
    charging = connection.charging_station or connection.charging_since
    if connection.traction_points and (connection.trial or charging):
        raise InputError(refuse.RULES_CLASH(), "connection.traction_points")
    if connection.trial and charging:
        raise InputError(refuse.RULES_CLASH(), "connection.trial")
    if loss := connection.transformer_loss_percent:
        rule = run.rules["transformer"]
        if loss > Fraction(rule.figures["max_loss_percent"]):
            message = refuse.LOSS_TOO_HIGH(most=rule.figure("max_loss_percent"), clause=rule.clause)
            raise InputError(message, "connection.transformer_loss_percent")
