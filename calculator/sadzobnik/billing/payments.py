"""What a household asks of its bill: a month's share, whether the advance fits, and what feed-in earns."""

from __future__ import annotations

from decimal import Decimal
from fractions import Fraction
from math import ceil
from typing import Any, NamedTuple

from sadzobnik import exact
from sadzobnik.billing import part_month
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.lines import Rate
from sadzobnik.days import Span
from sadzobnik.exact import plain
from sadzobnik.request.model import Advance
from sadzobnik.words.language import Euros, Lang, Message
from sadzobnik.words.wordings import Wordings

say = Wordings("bill")

_ADVANCES_A_YEAR = 12


class Settlement(NamedTuple):
    """A bill set against the advances paid towards it. A positive balance is owed."""

    advances: int
    paid: Decimal
    balance: Decimal
    suggested: Decimal  # the least whole euros a month that leave no arrears
    year_total: Decimal | None  # for a part of a year: the whole year at this pace
    year_balance: Decimal | None
    is_estimate: bool
    assumption: Message | None

    @property
    def verdict(self) -> Message:
        outcome = "arrears" if self.balance > 0 else "refund" if self.balance < 0 else "even"
        wordings = say.group("settlement_estimated" if self.is_estimate else "settlement")
        amount = exact.rounded(Fraction(abs(self.balance)), 0 if self.is_estimate else 2)
        return wordings[outcome](paid=Euros(self.paid), amount=Euros(amount))

    @property
    def outlook(self) -> Message | None:
        """For a part of a year, what twelve of these advances would leave."""
        if self.year_balance is None:
            return None
        wording = say.year_arrears if self.year_balance > 0 else say.year_refund
        return wording(amount=Euros(exact.rounded(Fraction(abs(self.year_balance)), 0)))

    def to_json(self, lang: Lang) -> dict[str, Any]:
        amounts = ("paid", "balance", "suggested", "year_total", "year_balance")
        return {
            "advances": str(self.advances),
            **{name: plain(amount) for name in amounts if (amount := getattr(self, name)) is not None},
            "verdict": self.verdict.text(lang),
            "assumption": self.assumption.text(lang) if self.assumption else "",
        }


def settle(advance: Advance, span: Span, total: Fraction, *, is_estimate: bool) -> Settlement:
    months = part_month.length_in_months(span)
    count = advance.paid if advance.paid is not None else exact.half_up(*months.as_integer_ratio())
    paid, a_year = exact.rounded(advance.amount * count, 2), total / months * 12
    is_part = months < 12
    return Settlement(
        count,
        paid,
        exact.rounded(total - Fraction(paid), 2),
        exact.money(100 * ceil(total / months)),
        exact.rounded(a_year, 2) if is_part else None,
        exact.rounded(a_year - advance.amount * _ADVANCES_A_YEAR, 2) if is_part else None,
        is_estimate,
        say.same_pace(days=span.days) if is_part else say.same_year(),
    )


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


def feed_in(case: BillingCase) -> FeedIn | None:
    """The request's kWh, or else those in its meter file."""
    terms = case.request.feed_in
    kwh = terms.kwh if terms and terms.kwh is not None else case.usage.feed_in_kwh(case.span)
    if kwh is None:
        return None
    return FeedIn(kwh, Rate.of_own(terms.price) if terms and terms.price else None)
