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
    supposed: National | None  # the one with the aid, where that is only supposed and both are shown

    @property
    def range(self) -> Message:
        """The leading figure's range, saying whether it has the aid."""
        ends = _ends(self.figure)
        if self.headline.beside is None:
            return say.range(**ends)
        return (say.range_without_aid if self.headline.aid_unknown_in else say.range_with_aid)(**ends)

    @property
    def ranges(self) -> list[Message]:
        """The range of each figure that a page prints large, the one with the aid first."""
        return [say.range(**_ends(figure)) for figure in (self.supposed, self.figure) if figure]

    def sentences(self) -> Iterator[Message]:
        yield from (say.homes_pay(figures=self.headline.sentence), self.range, self.figure.basis)


def national_lead(bill: Bill) -> NationalLead | None:
    """None for a bill that is whole or has an estimate, and for one with no national figure."""
    own, aided = bill.national, bill.national_with_aid
    if bill.whole or own is None:
        return None
    found = leading(bill, _rounded(bill, own), aided and _rounded(bill, aided))
    if found.aid_unknown_in:
        return NationalLead(found, own, aided)
    return NationalLead(found, aided if aided and found.beside else own, None)


def _ends(figure: National) -> dict[str, Euros]:
    return {"low": Euros(in_tens(figure.low)), "high": Euros(in_tens(figure.high))}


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
