"""Rebills distribution with another capacity, and sorts what it costs by cause."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from datetime import date
from fractions import Fraction
from typing import NamedTuple

from sadzobnik.advice.section import amount
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.tariff import BilledTariff, bill_tariff
from sadzobnik.billing.usage import Metered, Usage
from sadzobnik.days import Span
from sadzobnik.request.model import Month
from sadzobnik.words.language import Text


class NetworkCost(NamedTuple):
    """Cents before VAT. `total` is the whole of distribution, the charges per kWh included."""

    capacity: int
    overruns: int
    reactive: int
    total: int

    @classmethod
    def of(cls, billed: BilledTariff) -> NetworkCost:
        lines = [*billed.section.lines, *billed.state.lines]

        def cents(*charges: str) -> int:
            return sum(line.cents for line in lines if line.what in charges)

        return cls(
            cents("capacity", "extra_feeder"),
            cents("overrun_rk", "overrun_mrk"),
            cents("power_factor", "reactive_supply"),
            sum(line.cents for line in lines),
        )

    def to_json(self) -> dict[str, str]:
        return {name: amount(cents) for name, cents in self._asdict().items()}


def month_as_requested(case: BillingCase, day: date) -> str:
    """The month as the request names it, which `price_year` may have moved."""
    if isinstance(case.usage, Metered):
        years = case.usage.years
    else:
        years = case.span.first.year - (case.request.span or case.span).first.year
    return f"{day.year - years}-{day.month:02}"


def unread_share(case: BillingCase, span: Span) -> Fraction:
    """The share of these days' time for which a meter file has no reading."""
    if not isinstance(case.usage, Metered):
        return Fraction(0)
    read = case.usage.as_read(span)
    return min(Fraction(case.usage.sums.missing(*read).minutes, read.days * 24 * 60), Fraction(1))


def billed_network(case: BillingCase) -> BilledTariff:
    return bill_tariff(case, "distribution", case.request.distribution)


def with_months(case: BillingCase, months: Mapping[date, Month]) -> BillingCase:
    """The case with these months' figures in place of its own; a meter file is not reduced again."""
    return replace(case, usage=_Amended(case.usage, months))


class _Amended(Usage):
    def __init__(self, usage: Usage, months: Mapping[date, Month]) -> None:
        super().__init__(usage.span, months)
        self.usage, self.known, self.by_month = usage, usage.known, usage.by_month

    def kwh(self, span: Span) -> Fraction:
        return self.usage.kwh(span)

    def nt_kwh(self, span: Span, code: Text | str, printed_hours: str | None) -> Fraction:
        return self.usage.nt_kwh(span, code, printed_hours)

    def typed(self, day: date) -> Month:
        return self.months.get(day.replace(day=1)) or self.usage.typed(day)

    def month(self, day: date) -> Month:
        return self.months.get(day.replace(day=1)) or self.usage.month(day)

    def is_estimated_at(self, day: date) -> bool:
        return self.usage.is_estimated_at(day)
