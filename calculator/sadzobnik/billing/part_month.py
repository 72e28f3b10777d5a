"""How many monthly payments a run of days comes to."""

from __future__ import annotations

from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from sadzobnik.days import Span
from sadzobnik.words.language import Message
from sadzobnik.words.wordings import Wordings

say = Wordings("bill")

DAYS_OF_MONTH = "days-of-month"


class Months(NamedTuple):
    payments: Fraction
    working: Message | None  # None for whole months


@lru_cache(maxsize=512)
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


def years(span: Span) -> Fraction:
    """The length of a span in years, such that any calendar year is exactly one."""
    return months(span, DAYS_OF_MONTH).payments / 12
