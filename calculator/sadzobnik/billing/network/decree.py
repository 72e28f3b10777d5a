"""Lays the decree in force over a network's rules: it outranks borrowed ones, and fills gaps in the rest."""

from __future__ import annotations

from dataclasses import replace

from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.network.period import NetworkPeriod
from sadzobnik.prices.decree import FirmRules
from sadzobnik.prices.rules import RkLimits, Rule, Rules


def decreed(case: BillingCase, rated: NetworkPeriod) -> NetworkPeriod:
    decree = case.catalogue.decree_on(rated.span.first)
    if not (decree and rated.is_business_network):
        return rated
    firms, held = decree.firms, dict(rated.rules)
    if rated.rules_chosen or rated.is_carried or (rated.period and rated.period.source.quoted):
        rules = held | dict(decree.rules) | _restated(rated.rules, firms)
        if firms.vulnerable:
            rules.pop("vulnerable", None)
        if firms.charging_tariff:
            rules.pop("charging_station", None)
    else:
        rules = dict(decree.rules) | held
    return replace(rated.under(Rules.of(rules)), decreed=firms)


def _restated(borrowed: Rules, firms: FirmRules) -> dict[str, Rule]:
    """The decree's figures, for the tariffs that the borrowed rules name."""
    rules: dict[str, Rule] = {}
    seasonal = borrowed.seasonal
    if borrowed.rk_limits and (least := firms.least_rk):
        percents = {
            code: least.seasonal_percent if seasonal and code == seasonal.tariff else least.percent
            for code in borrowed.rk_limits.min_percent
        }
        rules["rk_limits"] = RkLimits(clause=least.clause, source=least.source, min_percent=percents)
    if seasonal and (use := firms.seasonal_use):
        rules["seasonal"] = replace(seasonal, clause=use.clause, source=use.source, **use.stated())
    return rules
