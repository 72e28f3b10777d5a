"""How many monthly payments a run of days comes to."""

from __future__ import annotations

from datetime import date
from fractions import Fraction
from typing import NamedTuple

from sadzobnik.days import DAY, Span
from sadzobnik.words.language import Message
from sadzobnik.words.wordings import Wordings

say = Wordings("bill")

DAYS_OF_MONTH = "days-of-month"


class Months(NamedTuple):
    payments: Fraction
    working: Message | None  # None for whole months


def months(span: Span, method: str) -> Months:
    """A whole calendar month counts as one; each day left over, as the share that `method` gives it."""
    whole = 0
    left_over: dict[tuple[int, int], int] = {}
    for piece in span.months():
        month = Span.month_of(piece.first)
        if piece == month:
            whole += 1
            continue
        year_days = Span.year(piece.first.year).days if method == "12/365-or-366" else 365
        share = (1, month.days) if method == DAYS_OF_MONTH else (12, year_days)
        left_over[share] = left_over.get(share, 0) + piece.days
    count = sum((Fraction(days * top, bottom) for (top, bottom), days in left_over.items()), Fraction(whole))
    shares = " + ".join(f"{days} × {top}/{bottom}" for (top, bottom), days in left_over.items())
    return Months(count, say.part_months(whole=whole, shares=shares) if left_over else None)


def length_in_months(span: Span) -> Fraction:
    """For averages: whole months from the first day's date on, and 12/365 of one for each day left over."""
    first, end = span.first, span.last + DAY
    whole = (end.year - first.year) * 12 + end.month - first.month - (end.day < first.day)
    year, month = divmod(first.year * 12 + first.month - 1 + whole, 12)
    reached = min(date(year, month + 1, 1) + (first.day - 1) * DAY, end)
    return whole + Fraction(12 * (end - reached).days, 365)


def length_in_years(span: Span) -> Fraction:
    """Whole years from the first day's date on, and 1/365 of one for each day left over."""
    whole = length_in_months(span) // 12
    reached = date(span.first.year + whole, span.first.month, 1) + (span.first.day - 1) * DAY
    return whole + Fraction((span.last + DAY - reached).days, 365)
