"""Bills one side of an invoice, supply or distribution, on one tariff."""

from __future__ import annotations

from typing import NamedTuple

from sadzobnik.billing import caps, cautions, charges, connection, settlements
from sadzobnik.billing.capacity import capacity_lines
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.lines import BillSection
from sadzobnik.billing.rating import RatedPeriod, rate_periods
from sadzobnik.billing.surcharges import surcharge_lines
from sadzobnik.prices.components import PER_KWH
from sadzobnik.prices.model import Activity, Tariff
from sadzobnik.request.model import Choice
from sadzobnik.words.language import InputError
from sadzobnik.words.wordings import Wordings

refuse = Wordings("request")


class BilledTariff(NamedTuple):
    """`tariff` is the chosen one as it last stood in the period; `state` has the caps' reductions."""

    choice: Choice | None
    rated_periods: list[RatedPeriod]
    section: BillSection
    state: BillSection
    tariff: Tariff | None
    metered: bool


def bill_tariff(case: BillingCase, activity: Activity, choice: Choice | None) -> BilledTariff:
    section = BillSection(activity)
    rated_periods = rate_periods(case, activity, choice, case.span, section)
    tariff = next((rated.tariff for rated in reversed(rated_periods) if rated.period), None)
    if tariff and tariff.max_days and case.span.days > tariff.max_days:
        raise InputError(
            refuse.too_many_days(code=tariff.code, most=tariff.max_days, days=case.span.days), "to"
        )
    if activity == "distribution":
        rated_periods = _settled(case, rated_periods, section)
    for rated in rated_periods:
        period_lines(case, rated, section)
    if activity == "distribution":
        surcharge_lines(case, rated_periods, section)
    cautions.of_prices(case, rated_periods, section)
    metered = any(not PER_KWH.isdisjoint(rated.rates) or rated.tariff.metered for rated in rated_periods)
    return BilledTariff(
        choice,
        rated_periods,
        section,
        caps.reductions(case, activity, rated_periods, period_lines),
        tariff,
        metered,
    )


def period_lines(case: BillingCase, rated: RatedPeriod, section: BillSection) -> None:
    charges.monthly_fee(rated, section)
    if section.part != "supply":
        capacity_lines(case, rated, section)
    charges.energy(case, rated, section)


def _settled(case: BillingCase, rated_periods: list[RatedPeriod], section: BillSection) -> list[RatedPeriod]:
    for rated in rated_periods:
        connection.check_options(case, rated)
    rated_periods = [
        settled for rated in rated_periods for settled in settlements.settle_seasonal(case, rated, section)
    ]
    return [
        settled for rated in rated_periods for settled in settlements.settle_charging(case, rated, section)
    ]
