"""What the state's energy aid is worth to a household, whether it claims the aid or not."""

from __future__ import annotations

from typing import NamedTuple

from sadzobnik.advice.section import in_euros
from sadzobnik.billing.assemble import Biller, is_household
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.result import Bill
from sadzobnik.prices.levy import STATE_CAPS
from sadzobnik.words.language import Message
from sadzobnik.words.wordings import Wordings

say = Wordings("advice")

ENERGY_AID = "energy_aid"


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
    claimed = case.request.state_aid == ENERGY_AID
    if (case.request.state_aid and not claimed) or not _is_open_to(case):
        return None
    other = Biller(case.with_request(state_aid=None if claimed else ENERGY_AID)).as_requested()
    shown, other = bill.whole or bill, other.whole or other
    cents = abs(shown.total_cents - other.total_cents)
    return EnergyAid(claimed, cents, shown.is_estimate) if cents else None


def _is_open_to(case: BillingCase) -> bool:
    caps = case.catalogue.levies.get(STATE_CAPS)
    aids = [cap for cap in caps.values if cap.applies_to == ENERGY_AID] if caps else []
    is_paid = any(aid.span.overlap(case.span) for aid in aids)
    return is_paid and is_household(case, case.request.supply, case.request.distribution)
