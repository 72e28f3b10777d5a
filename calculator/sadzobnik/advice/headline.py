"""The figures that a result leads with: the whole bill, and what it makes a year, a month and a kWh."""

from __future__ import annotations

from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from sadzobnik import exact
from sadzobnik.billing.result import Bill
from sadzobnik.words.language import Euros, Message
from sadzobnik.words.wordings import Wordings

say = Wordings("advice")


class Headline(NamedTuple):
    """With VAT. An estimate's amounts are whole euros; so is the year to which another period is scaled."""

    estimated: bool
    is_year: bool
    total: Decimal
    per_year: Decimal
    per_month: Decimal
    per_kwh: Decimal | None

    @property
    def sentence(self) -> Message:
        wording = say.a_year_and_month if self.is_year else say.period_and_month
        figures = wording(total=Euros(self.total), month=Euros(self.per_month))
        return say.about(figures=figures) if self.estimated else figures


def has_tariff_prices(bill: Bill) -> bool:
    """Whether a bill, or its estimate, has more to it than the levies."""
    return any(line.part != "levies" for line in (bill.whole or bill).lines)


def headline(bill: Bill) -> Headline | None:
    """None for a part of a bill, which must never stand in for the whole."""
    whole = bill.whole
    if whole is None or bill.per_year is None or bill.per_month is None:
        return None
    is_year = bill.span.days in (365, 366)
    places = 0 if whole.is_estimate else 2
    total = exact.rounded(Fraction(whole.total), places)
    return Headline(
        whole.is_estimate,
        is_year,
        total,
        total if is_year else exact.rounded(Fraction(bill.per_year), 0),
        exact.rounded(Fraction(bill.per_month), places),
        None
        if bill.per_kwh is None
        else exact.rounded(Fraction(bill.per_kwh), 2 if whole.is_estimate else 4),
    )
