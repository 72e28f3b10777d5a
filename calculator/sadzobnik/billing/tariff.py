"""Bills one part of an invoice, supply or distribution, on one tariff."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from sadzobnik.billing import billers, caps, cautions, connection, discounts, rebilling, surcharges
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.lines import BillSection
from sadzobnik.billing.pricing import rate_periods
from sadzobnik.billing.rating import RatedPeriod, known_tariff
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
    rated_periods: list[RatedPeriod]
    section: BillSection
    state: BillSection
    tariff: Tariff | None
    metered: bool | None  # None where neither a held tariff nor a price for kWh tells

    @property
    def all_in(self) -> tuple[Span, ...]:
        """The days that end prices cover."""
        return tuple(rated.span for rated in self.rated_periods if rated.all_in)


def bill_tariff(
    case: BillingCase, activity: Activity, choice: Choice | None, all_in: Sequence[Span] = ()
) -> BilledTariff:
    """`all_in` are the days on which the supplier's end prices hold this network tariff already."""
    section = BillSection(activity)
    rated_periods = rate_periods(case, activity, choice, case.span, section, all_in)
    tariff = next((rated.period.tariff for rated in reversed(rated_periods) if rated.period), None)
    if tariff and tariff.max_days and case.span.days > tariff.max_days:
        raise InputError(
            refuse.too_many_days(code=tariff.code, most=tariff.max_days, days=case.span.days), "to"
        )
    if activity == "distribution":
        for rated in rated_periods:
            connection.check_options(case, rated)
        rated_periods = rebilling.rebilled(case, rated_periods, section)
    for rated in rated_periods:
        billers.period_lines(case, rated, section)
        billers.list_unbilled_addons(case, rated, section)
    for month in surcharges.assessed_months(case, rated_periods, section):
        billers.month_lines(case, month, section)
    discounts.discount_lines(case, rated_periods, section)
    cautions.of_prices(case, rated_periods, section)
    state = caps.reductions(case, activity, rated_periods)
    metered = _is_metered(tariff or known_tariff(case, activity, choice), rated_periods)
    return BilledTariff(choice, rated_periods, section, state, tariff, metered)


def _is_metered(tariff: Tariff | None, rated_periods: Sequence[RatedPeriod]) -> bool | None:
    """Only a held tariff can say that no kWh are billed; own prices may just have left theirs out."""
    if any(not PER_KWH.isdisjoint(rated.components) for rated in rated_periods):
        return True
    return tariff.metered if tariff else None
