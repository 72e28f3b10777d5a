"""What a household is told where its bill can be neither worked out nor estimated."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from sadzobnik import exact
from sadzobnik.advice.headline import Headline, leading
from sadzobnik.billing import part_month
from sadzobnik.billing.national import National, in_tens
from sadzobnik.billing.result import Bill
from sadzobnik.words.language import Euros, Message
from sadzobnik.words.wordings import Wordings

say = Wordings("national")


class NationalLead(NamedTuple):
    headline: Headline
    figure: National  # the one that `headline` leads with

    @property
    def range(self) -> Message:
        ends = {"low": Euros(in_tens(self.figure.low)), "high": Euros(in_tens(self.figure.high))}
        if self.headline.beside is None:
            return say.range(**ends)
        return (say.range_without_aid if self.headline.aid_unknown_in else say.range_with_aid)(**ends)

    def sentences(self) -> Iterator[Message]:
        yield from (say.homes_pay(figures=self.headline.sentence), self.range, self.figure.basis)


def national_lead(bill: Bill) -> NationalLead | None:
    """None for a bill that is whole or has an estimate, and for one with no national figure."""
    own, aided = bill.national, bill.national_with_aid
    if bill.whole or own is None:
        return None
    found = leading(bill, _rounded(bill, own), aided and _rounded(bill, aided))
    return NationalLead(found, aided if aided and found.beside and not bill.aid_is_supposed else own)


def _rounded(bill: Bill, figure: National) -> Headline:
    per_month = Fraction(figure.total) / part_month.length_in_months(bill.span)
    return Headline(
        estimated=True,
        is_year=bill.span.days in (365, 366),
        total=in_tens(figure.total),
        per_year=in_tens(exact.rounded(per_month * 12, 2)),
        per_month=exact.rounded(per_month, 0),
        per_kwh=None,
    )
