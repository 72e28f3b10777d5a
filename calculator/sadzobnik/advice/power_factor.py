"""What a point would save by correcting its power factor and supplying no reactive energy."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple

from sadzobnik.advice import what_if
from sadzobnik.advice.what_if import Section, Table, in_euros, month_name
from sadzobnik.billing.job import Job
from sadzobnik.billing.tariff import Side
from sadzobnik.days import Span
from sadzobnik.language import Lang, Message
from sadzobnik.texts import capacity_advice as say

_CHARGES = ("power_factor", "reactive_supply")


class ReactiveMonth(NamedTuple):
    span: Span
    name: str  # as the request spells it
    surcharge_cents: int
    supply_cents: int


@dataclass(frozen=True)
class PowerFactorAdvice:
    span: Span
    months: list[ReactiveMonth]  # those that pay
    partial: bool
    notes: list[Message]

    @property
    def saving_cents(self) -> int:
        return sum(month.surcharge_cents + month.supply_cents for month in self.months)

    @property
    def verdict(self) -> Message:
        if not self.months:
            return say.REACTIVE_UNPRICED()
        return say.REACTIVE_SAVES(
            saving=in_euros(self.saving_cents), first=self.span.first, last=self.span.last
        )

    def section(self) -> Section:
        rows: list[tuple[object, ...]] = [
            (month_name(month.span.first), in_euros(month.surcharge_cents), in_euros(month.supply_cents))
            for month in self.months
        ]
        table = Table(say.REACTIVE_CAPTION, (say.MONTH, say.SURCHARGE, say.REACTIVE_SUPPLY), rows)
        return Section(say.REACTIVE_HEADING, self.verdict, [table] if rows else [], self.notes)

    def to_json(self, lang: Lang) -> dict[str, Any]:
        return {
            "months": [
                {
                    "month": month.name,
                    "surcharge": what_if.amount(month.surcharge_cents),
                    "reactive_supply": what_if.amount(month.supply_cents),
                }
                for month in self.months
            ],
            "saving": what_if.amount(self.saving_cents),
            "partial": self.partial,
            "verdict": self.verdict.text(lang),
            "notes": [note.text(lang) for note in self.notes],
        }


def advise_power_factor(job: Job, side: Side) -> PowerFactorAdvice | None:
    """No other charge depends on these two, so what they cost is what correcting them saves."""
    paid: dict[Span, dict[str, int]] = {}
    for line in side.sheet.lines:
        if line.what in _CHARGES and line.cents:
            paid.setdefault(line.span, dict.fromkeys(_CHARGES, 0))[line.what] += line.cents
    partial = any(gap.what in _CHARGES for gap in side.sheet.missing)
    if not (paid or partial):
        return None
    months = [
        ReactiveMonth(span, what_if.month_as_requested(job, span.first), *cents.values())
        for span, cents in sorted(paid.items())
    ]
    notes = [*_target(side), say.REACTIVE_COSTS(), *([say.REACTIVE_UNPRICED()] if partial and paid else [])]
    return PowerFactorAdvice(job.span, months, partial, notes)


def _target(side: Side) -> list[Message]:
    """The highest tg φ that pays no surcharge."""
    rule = side.runs[-1].rules.get("power_factor")
    free = [band for band in rule.figures["bands"] if not Decimal(band["percent"])] if rule else []
    if not (rule and free and "tg_to" in free[-1]):
        return []
    return [
        say.REACTIVE_TARGET(tangent=Decimal(free[-1]["tg_to"]), clause=rule.clause, decision=rule.decision)
    ]
