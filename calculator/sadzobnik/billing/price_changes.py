"""Finds where a bill had to share a reading out by days between two prices, which makes it an estimate."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date
from fractions import Fraction

from sadzobnik.billing.lines import Line
from sadzobnik.billing.usage import Usage
from sadzobnik.days import DAY


def split_days(usage: Usage, lines: Sequence[Line], vat_lines: Sequence[Line]) -> list[date]:
    """The days on which the price of a kWh with VAT changes, with no reading on the day before."""
    by_kwh = [line for line in lines if line.unit == "kWh"]
    edges = {day for line in (*by_kwh, *vat_lines) for day in (line.span.first, line.span.last + DAY)}

    def prices(day: date) -> list[Fraction]:
        vat = sum(line.rate.each for line in vat_lines if line.span.has(day))
        return sorted(line.rate.each * (1 + vat) for line in by_kwh if line.span.has(day) and line.rate.each)

    def differs(day: date) -> bool:
        before, after = prices(day - DAY), prices(day)
        return bool(before and after) and before != after  # days with no use have no such lines

    inside = (day for day in sorted(edges) if usage.span.first < day <= usage.span.last)
    return [day for day in inside if usage.is_estimated_at(day) and differs(day)]
