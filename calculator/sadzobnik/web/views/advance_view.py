"""The answer on the advance: what it leaves, what the coming year needs, and what we must ask first."""

from __future__ import annotations

from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.result import Bill
from sadzobnik.billing.statement import is_heated, rests_on_a_season
from sadzobnik.prices.levy import ENERGY_AID
from sadzobnik.web.markup import Html, fields_button, join, tag
from sadzobnik.words.language import Lang, Message
from sadzobnik.words.wordings import Wordings

say = Wordings("advance")
say_aid = Wordings("aid")

_YEARLY_KWH = {"advance.yearly_kwh": None}


def must_ask_of_heating(case: BillingCase) -> bool:
    return rests_on_a_season(case) and is_heated(case) is None


def advance_advice(case: BillingCase, bill: Bill) -> tuple[list[Message], list[Message]]:
    """The sentences on the leading settlement and on the other beside it, and what they assume."""
    lead = bill.leading.settlement
    beside = bill.with_aid if bill.leading is bill else bill
    other = beside.settlement if beside else None
    if lead is None:
        return [], []
    if must_ask_of_heating(case):
        lead, other = lead.without_forecast(say.is_it_heated()), other and other.without_forecast()
    ways = say_aid.with_it, say_aid.without
    if bill.aid_is_supposed:
        is_claimed = case.request.state_aid == ENERGY_AID
        ways = say_aid.if_it_ends if is_claimed else say_aid.without, say_aid.if_it_goes_on
    return list(lead.sentences(other, *ways)), list(lead.assumptions)


def advance_view(case: BillingCase, bill: Bill, lang: Lang) -> Html:
    said, assumed = (" ".join(each.text(lang) for each in part) for part in advance_advice(case, bill))
    if must_ask_of_heating(case):
        buttons = [
            fields_button(say.not_heated.text(lang), {"equipment.heating": "none"}, class_="button"),
            fields_button(say.heated.text(lang), _YEARLY_KWH, class_="button"),
        ]
    elif bill.settlement and bill.settlement.suggested is None:
        buttons = [fields_button(say.give_yearly_kwh.text(lang), _YEARLY_KWH, class_="button")]
    else:
        return join(said, tag("span", assumed, class_="how"))
    return join(said, " ", assumed, tag("span", buttons, class_="row no-print"))
