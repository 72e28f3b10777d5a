"""What the state's energy aid is worth to a household, whether it claims the aid or not."""

from __future__ import annotations

from typing import NamedTuple

from sadzobnik.advice.section import in_euros
from sadzobnik.billing.aid import is_paid_in
from sadzobnik.billing.assemble import Biller, is_household
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.result import Bill
from sadzobnik.prices.levy import ENERGY_AID, NO_AID
from sadzobnik.words.language import Message
from sadzobnik.words.wordings import Wordings

say = Wordings("advice")


class EnergyAid(NamedTuple):
    claimed: bool
    cents: int  # with VAT
    estimated: bool

    @property
    def verdict(self) -> Message:
        wording = say.aid_claimed if self.claimed else say.aid_unclaimed
        amount = in_euros(self.cents, estimated=self.estimated)
        return wording(amount=say.about(figures=amount) if self.estimated else amount)


def energy_aid(case: BillingCase, bill: Bill) -> EnergyAid | None:
    """Bills the case once more with the aid the other way. None where it makes no difference."""
    request = case.request
    if request.state_aid not in (None, NO_AID, ENERGY_AID) or not is_paid_in(case.catalogue, case.span):
        return None
    if not is_household(case, request.supply, request.distribution):
        return None
    claimed = request.state_aid == ENERGY_AID
    other = Biller(case.with_request(state_aid=None if claimed else ENERGY_AID)).as_requested()
    shown, other = bill.whole or bill, other.whole or other
    cents = abs(shown.total_cents - other.total_cents)
    return EnergyAid(claimed, cents, shown.is_estimate) if cents else None
