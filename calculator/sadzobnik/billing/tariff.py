"""Bills one part of an invoice, supply or distribution, on one tariff."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from sadzobnik.billing import bill_notes, billers, caps, discounts
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.lines import BillSection
from sadzobnik.billing.network import connection, notes, rebilling, surcharges
from sadzobnik.billing.network.period import NetworkPeriod
from sadzobnik.billing.network.rules import network_periods
from sadzobnik.billing.rates.pricing import supply_periods
from sadzobnik.billing.rates.rating import RatedPeriod, known_tariff
from sadzobnik.days import Span
from sadzobnik.prices.components import PER_KWH
from sadzobnik.prices.shapes import Activity
from sadzobnik.prices.tariff import Tariff
from sadzobnik.request.model import Choice
from sadzobnik.words.language import InputError
from sadzobnik.words.wordings import Wordings

refuse = Wordings("request")


class BilledTariff(NamedTuple):
    """`tariff` is the chosen one as it last stood in the period; `state` has the caps' reductions."""

    choice: Choice | None
    rated_periods: Sequence[RatedPeriod]
    section: BillSection
    state: BillSection
    tariff: Tariff | None
    metered: bool | None  # None where neither a held tariff nor a price for kWh tells

    @property
    def end_priced_days(self) -> tuple[Span, ...]:
        return tuple(rated.span for rated in self.rated_periods if rated.has_end_prices)

    @property
    def network_periods(self) -> list[NetworkPeriod]:
        """The rated periods with their rules. A supply tariff has none."""
        return [rated for rated in self.rated_periods if isinstance(rated, NetworkPeriod)]


def bill_tariff(case: BillingCase, activity: Activity, choice: Choice | None) -> BilledTariff:
    section = BillSection(activity)
    bill = _bill_supply if activity == "supply" else _bill_network
    tariff, rated_periods = bill(case, choice, section)
    state = caps.reductions(case, activity, rated_periods)
    if activity == "supply" and any(terms.virtual_battery for terms in case.request.feed_in):
        from sadzobnik.billing import virtual_battery

        virtual_battery.add_lines(case, rated_periods, section, state)
    metered = _is_metered(tariff or known_tariff(case, activity, choice), rated_periods)
    return BilledTariff(choice, rated_periods, section, state, tariff, metered)


def _bill_supply(
    case: BillingCase, choice: Choice | None, section: BillSection
) -> tuple[Tariff | None, Sequence[RatedPeriod]]:
    if case.request.dynamic:
        from sadzobnik.billing import dynamic  # an ordinary bill need not load it

        return None, dynamic.supply_lines(case, case.request.dynamic, section)
    rated_periods = supply_periods(case, choice, section)
    tariff = _last_tariff(case, rated_periods)
    for rated in rated_periods:
        billers.period_lines(case, rated, section)
        billers.list_unbilled_addons(case, rated, section)
    discounts.discount_lines(case, rated_periods, section)
    for rated in rated_periods:
        bill_notes.of_prices(case, rated, section)
        bill_notes.of_part_month(rated, section)
    return tariff, rated_periods


def _bill_network(
    case: BillingCase, choice: Choice | None, section: BillSection
) -> tuple[Tariff | None, Sequence[RatedPeriod]]:
    rated_periods = network_periods(case, choice, case.span, section)
    tariff = _last_tariff(case, rated_periods)
    for rated in rated_periods:
        connection.check_options(case, rated)
    rated_periods = rebilling.rebilled(case, rated_periods, section)
    for rated in rated_periods:
        billers.period_lines(case, rated, section)
        billers.list_unbilled_addons(case, rated, section)
    for month in surcharges.assessed_months(case, rated_periods, section):
        billers.month_lines(case, month, section)
    for rated in rated_periods:
        bill_notes.of_prices(case, rated, section)
        notes.of_rules(case, rated, section)
        bill_notes.of_part_month(rated, section)
    return tariff, rated_periods


def _last_tariff(case: BillingCase, rated_periods: Sequence[RatedPeriod]) -> Tariff | None:
    """The held tariff as it last stood. One that allows fewer days than are billed is refused."""
    tariff = next((rated.period.tariff for rated in reversed(rated_periods) if rated.period), None)
    if tariff and tariff.max_days and case.span.days > tariff.max_days:
        raise InputError(
            refuse.too_many_days(code=tariff.code, most=tariff.max_days, days=case.span.days), "to"
        )
    return tariff


def _is_metered(tariff: Tariff | None, rated_periods: Sequence[RatedPeriod]) -> bool | None:
    """Whether kWh are billed. None if only own prices are known and none of them is per kWh."""
    if any(not PER_KWH.isdisjoint(rated.components) for rated in rated_periods):
        return True
    return tariff.metered if tariff else None
