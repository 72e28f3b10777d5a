"""What the facts of one offtake point select: its prices, by breaker and territory."""

from __future__ import annotations

from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.facts import MissingFactError
from sadzobnik.billing.rates.rating import RatedPeriod, short_name
from sadzobnik.prices.components import COMPONENTS
from sadzobnik.prices.period import Period
from sadzobnik.request.fixes import Fix
from sadzobnik.words.wordings import Wordings

refuse = Wordings("request")


def territory(case: BillingCase) -> str | None:
    """The network in whose territory the point lies. A local network's customer has to name it."""
    request = case.request
    return request.territory or (request.distribution.entity if request.distribution else None)


def selected(case: BillingCase, period: Period) -> Period:
    connection = case.request.connection
    return period.select(territory(case), connection.phases, connection.breaker_a)


def has_agreed_rk(case: BillingCase) -> bool:
    return bool(case.request.connection.rk_kw) or any(month.rk_kw for month in case.request.months.values())


def may_pay(case: BillingCase, rated: RatedPeriod, component: str) -> bool:
    """False for a price of capacity that is not this point's: by the breaker, the RK, or another term."""
    kind, given = COMPONENTS[component].kind, case.request.connection
    if kind == "ampere":
        return not (given.rk_kw and "rk" in rated.components)
    if component == "rk":
        return has_agreed_rk(case) or given.trial or "per_ampere" not in rated.components
    months = case.request.months.values()
    is_special = given.trial or given.traction_points or given.generator_kw or given.charging_station
    if kind != "kw" or is_special or any(month.emergency for month in months):
        return True
    return component.removeprefix("rk_") in (given.rk_term, *(month.rk_term for month in months))


def require_facts(case: BillingCase, rated: RatedPeriod) -> None:
    """Refuse a request that leaves out a fact which would select a price that we hold."""
    connection = case.request.connection
    variants = rated.period.tariff.variants if rated.period else ()
    unpriced = set(rated.components) - {*rated.rates, *rated.tariff.prices}
    conditions = [variant.when for variant in variants if not unpriced.isdisjoint(variant.prices)]
    networks = list(dict.fromkeys(when.territory for when in conditions if when.territory))
    if networks and not case.request.territory and territory(case) not in networks:
        message = refuse.needs_territory(code=rated.name, networks=networks)
        fixes = (
            Fix(refuse.use_territory(network=short_name(case, key)), {"territory": key}) for key in networks
        )
        raise MissingFactError("distributor", message, "territory", *fixes)
    if any("breaker" in when.depends_on for when in conditions):
        if connection.breaker_a is None:
            raise MissingFactError("breaker", refuse.needs_breaker(code=rated.name), "connection.breaker_a")
        if connection.phases is None and any(when.phases for when in conditions):
            raise MissingFactError("breaker", refuse.needs_phases(), "connection.phases")
