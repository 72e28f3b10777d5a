"""What energy fed into the network earns."""

from __future__ import annotations

from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from sadzobnik import exact
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.lines import Rate
from sadzobnik.exact import plain
from sadzobnik.words.language import Euros, Message
from sadzobnik.words.wordings import Wordings

say = Wordings("bill")


class FeedIn(NamedTuple):
    """Energy fed into the network. It is paid for under another contract, so it is in no total."""

    kwh: Fraction
    rate: Rate | None

    @property
    def amount(self) -> Decimal | None:
        return exact.money(self.rate.cents(self.kwh)) if self.rate else None

    @property
    def summary(self) -> Message:
        kwh = exact.shown(self.kwh, 1)
        return (
            say.feed_in(kwh=kwh)
            if self.amount is None
            else say.feed_in_worth(kwh=kwh, amount=Euros(self.amount))
        )

    def to_json(self) -> dict[str, str]:
        found = {"kwh": plain(exact.shown(self.kwh, 8))}
        if self.rate and self.amount is not None:
            found |= {"price": plain(exact.shown(self.rate.each, 40)), "amount": plain(self.amount)}
        return found


def of(case: BillingCase) -> FeedIn | None:
    """The request's kWh, or else those in its meter file."""
    terms = case.request.feed_in
    kwh = terms.kwh if terms and terms.kwh is not None else case.usage.feed_in_kwh(case.span)
    if kwh is None:
        return None
    return FeedIn(kwh, Rate.of_own(terms.price) if terms and terms.price else None)
