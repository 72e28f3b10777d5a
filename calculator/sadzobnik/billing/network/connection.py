"""A connection's capacities in kW, and whether the decision allows what the request says of it."""

from __future__ import annotations

from datetime import date
from fractions import Fraction
from math import isqrt
from typing import Literal

from sadzobnik import exact
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.facts import MissingFactError
from sadzobnik.billing.network.period import NetworkPeriod
from sadzobnik.days import Span
from sadzobnik.prices.rules import Rule, Rules
from sadzobnik.request.fixes import Fix, FixableError
from sadzobnik.words.language import InputError
from sadzobnik.words.wordings import Wordings

refuse = Wordings("request")

_ROOT_OF_THREE = Fraction(isqrt(3 * 10**60), 10**30)

# The keys of `connection` that mean something only under a rule, each with its rule.
_RULE_OF_OPTION = {
    "trial": "trial",
    "generator_kw": "producer",
    "traction_points": "traction",
    "charging_station": "charging_station",
    "charging_since": "charging_station",
    "extra_feeder_kw": "extra_feeder",
    "transformer_loss_percent": "transformer",
    "transformer_kva": "transformer",
}
_HIGH_VOLTAGE_RULES = {"traction", "charging_station", "extra_feeder", "transformer"}


def is_low_voltage(case: BillingCase, rated: NetworkPeriod) -> bool:
    """Whether the point is at low voltage. If the tariff does not say, a main breaker implies it."""
    voltage = rated.tariff.voltage
    return voltage == "NN" or (voltage is None and bool(case.request.connection.breaker_a))


def breaker_kw(case: BillingCase, rated: NetworkPeriod) -> Fraction | None:
    """√3 × U × I × cos φ for three phases, and a third of that for one."""
    connection, rule = case.request.connection, rated.rules.breaker
    if not (rule and connection.breaker_a and connection.phases and is_low_voltage(case, rated)):
        return None
    watts_each = Fraction(rule.volts) * Fraction(rule.cos_phi) * _ROOT_OF_THREE / 3
    return connection.phases * connection.breaker_a * watts_each / 1000


def mrk_kw(case: BillingCase, rated: NetworkPeriod) -> Fraction | None:
    return case.request.connection.mrk_kw or breaker_kw(case, rated)


def needed_mrk_kw(case: BillingCase, rated: NetworkPeriod) -> Fraction:
    if (mrk := mrk_kw(case, rated)) is None:
        raise MissingFactError("capacity", refuse.needs_mrk(), "connection.mrk_kw")
    return mrk


def agreed_rk_kw(case: BillingCase, day: date) -> Fraction | None:
    return case.usage.typed(day).rk_kw or case.request.connection.rk_kw


def rk_kw(case: BillingCase, rated: NetworkPeriod, day: date) -> Fraction | None:
    """The agreed RK. A point that pays by the breaker and has agreed none uses its MRK."""
    return agreed_rk_kw(case, day) or (mrk_kw(case, rated) if "per_ampere" in rated.tariff.prices else None)


def is_spared_as_vulnerable(case: BillingCase, rated: NetworkPeriod) -> bool:
    rule = rated.rules.vulnerable
    return bool(case.request.connection.vulnerable and rule and rule.voltage == rated.tariff.voltage)


def spared_reactive_by(case: BillingCase, rated: NetworkPeriod) -> Rule | None:
    """The decree's rule that exempts this point from charges for reactive energy, if one does."""
    is_spared = case.request.connection.vulnerable and is_low_voltage(case, rated)
    return rated.decreed.vulnerable if is_spared else None


def pays_overrun(case: BillingCase, rated: NetworkPeriod, limit: Literal["rk", "mrk"]) -> bool:
    """Whether going above this limit is charged. Where we hold no rules, a business is taken to pay."""
    rule = rated.rules.overrun
    if is_spared_as_vulnerable(case, rated) or is_read_yearly(case, rated):
        return False
    if rule is None:
        return rated.is_business_network and not rated.rules_complete
    return rated.tariff.code in (rule.rk_tariffs if limit == "rk" else rule.mrk_tariffs)


def is_read_yearly(case: BillingCase, rated: NetworkPeriod) -> bool:
    return rated.tariff.voltage in ("NN", None) and case.request.connection.metering == "C"


def check_rk(case: BillingCase, rated: NetworkPeriod, day: date) -> None:
    rk, mrk, rule = agreed_rk_kw(case, day), mrk_kw(case, rated), rated.rules.rk_limits
    if not (rk and rule and rated.tariff.code in rule.min_percent):
        return
    field = "months" if case.usage.typed(day).rk_kw else "connection.rk_kw"
    if is_read_yearly(case, rated):
        fixes = [Fix(refuse.pay_by_breaker(), {field: None})] if field != "months" else []
        raise FixableError(refuse.rk_with_metering_c(clause=rule.citation), field, *fixes)
    percent = rule.min_percent[rated.tariff.code]
    if mrk and rk > mrk:
        raise InputError(refuse.rk_above_mrk(mrk=exact.shown(mrk), clause=rule.citation), field)
    if mrk and rk < (least := mrk * Fraction(percent) / 100):
        raise InputError(
            refuse.rk_too_low(percent=percent, least=exact.shown(least), clause=rule.citation), field
        )


def has_charging_tariff(case: BillingCase, rated: NetworkPeriod) -> bool:
    """Whether a charging station pays its own tariff's prices as they stand."""
    has_bands = rated.rules.charging_station is not None
    return bool(rated.decreed.charging_tariff) and not (has_bands or is_low_voltage(case, rated))


def allowed_options(rules: Rules, voltage: str | None, has_capacity: bool) -> set[str]:
    """The keys of `connection` that these rules let a firm give. `has_capacity` means that RK is priced."""
    kinds = set(rules) if has_capacity else {"transformer"}.intersection(rules)
    if voltage == "NN":
        kinds -= _HIGH_VOLTAGE_RULES
    return {key for key, kind in _RULE_OF_OPTION.items() if kind in kinds}


def check_options(case: BillingCase, rated: NetworkPeriod) -> None:
    """Refuse an option that this tariff has no rule for: left out silently, it would make the bill wrong."""
    connection = case.request.connection
    has_capacity = any(name.startswith("rk") for name in (*rated.tariff.components, *rated.components))
    allowed = allowed_options(rated.rules, rated.tariff.voltage, has_capacity)
    for key, rule_kind in _RULE_OF_OPTION.items():
        has_own_tariff = rule_kind == "charging_station" and has_charging_tariff(case, rated)
        if getattr(connection, key) and not (
            has_own_tariff or (rated.is_business_network and key in allowed)
        ):
            raise InputError(refuse.rule_does_not_apply(code=rated.name), f"connection.{key}")
    charging = connection.charging_station or connection.charging_since
    if connection.traction_points and (connection.trial or charging):
        raise InputError(refuse.rules_clash(), "connection.traction_points")
    if connection.trial and charging:
        raise InputError(refuse.rules_clash(), "connection.trial")
    loss, rule = connection.transformer_loss_percent, rated.rules.transformer
    if loss and rule and loss > rule.max_loss_percent:
        message = refuse.loss_too_high(most=rule.max_loss_percent, clause=rule.citation)
        raise InputError(message, "connection.transformer_loss_percent")


def transformer_kvarh(case: BillingCase, rated: NetworkPeriod, span: Span) -> Fraction:
    """An uncompensated transformer's own reactive use on some days of a month, from the decision's table."""
    given, rule = case.request.connection, rated.rules.transformer
    if not (given.transformer_kva and rule):
        return exact.ZERO
    if not (given.transformer_kv and given.transformer_core):
        absent = "transformer_core" if given.transformer_kv else "transformer_kv"
        raise InputError(refuse.needs_transformer(), f"connection.{absent}")
    rows = {Fraction(row.kva): row.kvarh for row in rule.loss_rows}
    columns = {
        Fraction(kv): index
        for index, column in enumerate(rule.loss_columns)
        for kv in column.kv
        if column.core == given.transformer_core
    }
    for key, value, known in (("kva", given.transformer_kva, rows), ("kv", given.transformer_kv, columns)):
        if value not in known:
            message = refuse.transformer_not_in_table(clause=rule.citation, known=[str(k) for k in known])
            raise InputError(message, f"connection.transformer_{key}")
    a_month = Fraction(rows[given.transformer_kva][columns[given.transformer_kv]] or 0)
    return a_month * span.days / Span.month_of(span.first).days
