"""Puts supply, distribution, levies and VAT together into a bill."""

from __future__ import annotations

from sadzobnik.billing import cautions
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.levies import Vat, levy_section
from sadzobnik.billing.lines import BillSection
from sadzobnik.billing.rating import history, no_price
from sadzobnik.billing.result import Bill
from sadzobnik.billing.tariff import BilledTariff, bill_tariff
from sadzobnik.prices.model import Activity
from sadzobnik.request.model import Choice
from sadzobnik.words.language import InputError
from sadzobnik.words.wordings import Wordings

say = Wordings("bill")
refuse = Wordings("request")


class Biller:
    """Bills one job on any tariffs. What two bills share is worked out once."""

    def __init__(self, case: BillingCase) -> None:
        self.case = case
        self._billed: dict[tuple[Activity, Choice | None], BilledTariff] = {}
        self._taxes: dict[tuple[bool, bool], tuple[BillSection, Vat]] = {}
        self._usage = cautions.of_usage(case)

    def billed(self, activity: Activity, choice: Choice | None) -> BilledTariff:
        if (billed := self._billed.get((activity, choice))) is None:
            billed = self._billed[activity, choice] = bill_tariff(self.case, activity, choice)
        return billed

    def as_requested(self) -> Bill:
        return self.bill(self.case.request.supply, self.case.request.distribution)

    def bill(self, supply_choice: Choice | None, distribution_choice: Choice | None) -> Bill:
        case = self.case
        supply, network = (
            self.billed("supply", supply_choice),
            self.billed("distribution", distribution_choice),
        )
        if not (supply.rated_periods or network.rated_periods):
            if distribution_choice:
                raise no_price(case, "distribution", distribution_choice, case.span)
            raise InputError(refuse.needs_part(), "supply.entity")
        household = is_household(case, supply_choice, distribution_choice)
        metered = supply.metered or network.metered
        if (household, metered) not in self._taxes:
            per_kwh = levy_section(case, household) if metered else BillSection("levies")
            self._taxes[household, metered] = per_kwh, Vat(case, household)
        levies, vat = self._taxes[household, metered]

        sections = (
            self._usage,
            supply.section,
            network.section,
            levies,
            supply.state,
            network.state,
            vat.section,
        )
        lines = [line for section in sections for line in section.lines]
        vat_lines = vat.lines(lines, sum([line.cents for line in lines]))
        notes = [note for section in sections for note in section.notes]
        if supply.tariff and network.tariff and (mismatch := cautions.of_pair(supply.tariff, network.tariff)):
            notes.insert(0, mismatch)
        if not metered and case.usage.kwh(case.span):
            notes.append(say.unmetered())
        if case.request.own_prices:
            notes[:0] = cautions.of_own_prices(case, [*lines, *vat_lines])
        return Bill(
            case.span, lines, vat_lines, [gap for section in sections for gap in section.missing], notes
        )


def is_household(case: BillingCase, supply: Choice | None, distribution: Choice | None) -> bool:
    """What the request says, or else whom its tariff is for. Excise and state aid depend on it."""
    customer = case.request.customer
    if not customer and supply and supply.tariff:
        customer = history(case, "supply", supply)[-1].tariff.customer
    elif not customer and distribution and distribution.tariff:
        customer = history(case, "distribution", distribution)[-1].tariff.customer
    if customer is None:
        raise InputError(refuse.needs_customer(), "customer")
    household, aid = customer == "household", case.request.state_aid
    if aid in ("energy_aid", "small_business") and household != (aid == "energy_aid"):
        who = refuse.non_households if household else refuse.households
        raise InputError(refuse.wrong_state_aid(who=who), "state_aid")
    return household
