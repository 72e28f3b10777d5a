"""Puts supply, distribution, levies and VAT together into a bill."""

from __future__ import annotations

from sadzobnik.billing import cautions
from sadzobnik.billing.job import Job
from sadzobnik.billing.levies import Vat, levy_sheet
from sadzobnik.billing.lines import Sheet
from sadzobnik.billing.result import Bill
from sadzobnik.billing.runs import history, no_price
from sadzobnik.billing.tariff import Side, bill_side
from sadzobnik.language import InputError
from sadzobnik.model import Activity
from sadzobnik.request import Choice
from sadzobnik.texts import bill as say
from sadzobnik.texts import request as refuse


class Biller:
    """Bills one job on any tariffs. What two bills share is worked out once."""

    def __init__(self, job: Job) -> None:
        self.job = job
        self._sides: dict[tuple[Activity, Choice | None], Side] = {}
        self._taxes: dict[tuple[bool, bool], tuple[Sheet, Vat]] = {}
        self._usage = cautions.of_usage(job)

    def side(self, activity: Activity, choice: Choice | None) -> Side:
        if (side := self._sides.get((activity, choice))) is None:
            side = self._sides[activity, choice] = bill_side(self.job, activity, choice)
        return side

    def as_requested(self) -> Bill:
        return self.bill(self.job.request.supply, self.job.request.distribution)

    def bill(self, supply_choice: Choice | None, distribution_choice: Choice | None) -> Bill:
        job = self.job
        supply, network = self.side("supply", supply_choice), self.side("distribution", distribution_choice)
        if not (supply.runs or network.runs):
            if distribution_choice:
                raise no_price(job, "distribution", distribution_choice, job.span)
            raise InputError(refuse.NEEDS_PART(), "supply.entity")
        household = is_household(job, supply_choice, distribution_choice)
        metered = supply.metered or network.metered
        if (household, metered) not in self._taxes:
            per_kwh = levy_sheet(job, household) if metered else Sheet("levies")
            self._taxes[household, metered] = per_kwh, Vat(job, household)
        levies, vat = self._taxes[household, metered]

        sheets = (self._usage, supply.sheet, network.sheet, levies, supply.state, network.state, vat.sheet)
        lines = [line for sheet in sheets for line in sheet.lines]
        vat_lines = vat.lines(lines, sum([line.cents for line in lines]))
        notes = [note for sheet in sheets for note in sheet.notes]
        if supply.tariff and network.tariff and (mismatch := cautions.of_pair(supply.tariff, network.tariff)):
            notes.insert(0, mismatch)
        if not metered and job.usage.kwh(job.span):
            notes.append(say.UNMETERED())
        if job.request.own_prices:
            notes[:0] = cautions.of_own_prices(job, [*lines, *vat_lines])
        return Bill(job.span, lines, vat_lines, [gap for sheet in sheets for gap in sheet.missing], notes)


def is_household(job: Job, supply: Choice | None, distribution: Choice | None) -> bool:
    """What the request says, or else whom its tariff is for. Excise and state aid depend on it."""
    customer = job.request.customer
    if not customer and supply and supply.tariff:
        customer = history(job, "supply", supply)[-1].tariff.customer
    elif not customer and distribution and distribution.tariff:
        customer = history(job, "distribution", distribution)[-1].tariff.customer
    if customer is None:
        raise InputError(refuse.NEEDS_CUSTOMER(), "customer")
    household, aid = customer == "household", job.request.state_aid
    if aid in ("energy_aid", "small_business") and household != (aid == "energy_aid"):
        who = refuse.NON_HOUSEHOLDS if household else refuse.HOUSEHOLDS
        raise InputError(refuse.WRONG_STATE_AID(who=who), "state_aid")
    return household
