"""Rebills distribution with another capacity, and sorts what it costs by cause."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from datetime import date
from fractions import Fraction
from typing import NamedTuple

from sadzobnik import exact
from sadzobnik.billing.job import Job
from sadzobnik.billing.tariff import Side, bill_side
from sadzobnik.billing.usage import Metered, Usage
from sadzobnik.days import Span
from sadzobnik.language import Euros, Message, Text
from sadzobnik.request import Month


class Cost(NamedTuple):
    """Cents before VAT. `total` is the whole of distribution, the charges per kWh included."""

    capacity: int
    overruns: int
    reactive: int
    total: int

    @classmethod
    def of(cls, side: Side) -> Cost:
        lines = [*side.sheet.lines, *side.state.lines]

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


class Table(NamedTuple):
    """Cells are values for `language.show`. All columns after the first `words` hold figures."""

    caption: Text
    headings: tuple[Text, ...]
    rows: list[tuple[object, ...]]
    words: int = 1


class Section(NamedTuple):
    """One piece of advice, as the page and the terminal both lay it out."""

    heading: Text
    verdict: Message
    tables: list[Table]
    notes: list[Message]


def amount(cents: int) -> str:
    return exact.plain(exact.money(cents))


def in_euros(cents: int) -> Euros:
    return Euros(exact.money(cents))


def month_name(day: date) -> str:
    return f"{day.month}/{day.year}"


def month_as_requested(job: Job, day: date) -> str:
    """The month as the request names it, which `price_year` may have moved."""
    if isinstance(job.usage, Metered):
        years = job.usage.years
    else:
        years = job.span.first.year - (job.request.span or job.span).first.year
    return f"{day.year - years}-{day.month:02}"


def network_side(job: Job) -> Side:
    return bill_side(job, "distribution", job.request.distribution)


def with_months(job: Job, months: Mapping[date, Month]) -> Job:
    """The job with these months' figures in place of its own; a meter file is not reduced again."""
    return replace(job, usage=_Amended(job.usage, months))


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
