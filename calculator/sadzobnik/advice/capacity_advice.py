"""Gathers the advice on reserved capacity, the breaker and the power factor."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from sadzobnik.advice.breaker import BreakerAdvice, advise_breaker
from sadzobnik.advice.power_factor import PowerFactorAdvice, advise_power_factor
from sadzobnik.advice.reserved_capacity import RkAdvice, advise_rk
from sadzobnik.advice.what_if import Section, network_side
from sadzobnik.billing import cautions
from sadzobnik.billing.job import Job
from sadzobnik.billing.runs import no_price
from sadzobnik.days import Span
from sadzobnik.language import InputError, Lang, Message
from sadzobnik.texts import capacity_advice as say


@dataclass(frozen=True)
class CapacityAdvice:
    span: Span
    reserved_capacity: RkAdvice | None
    breaker: BreakerAdvice | None
    power_factor: PowerFactorAdvice | None
    notes: list[Message]

    def sections(self) -> list[Section]:
        return [part.section() for part in (self.reserved_capacity, self.breaker, self.power_factor) if part]

    def to_json(self, lang: Lang = "en") -> dict[str, Any]:
        return {
            "from": self.span.first.isoformat(),
            "to": self.span.last.isoformat(),
            "reserved_capacity": self.reserved_capacity.to_json(lang) if self.reserved_capacity else None,
            "breaker": self.breaker.to_json(lang) if self.breaker else None,
            "power_factor": self.power_factor.to_json(lang) if self.power_factor else None,
            "notes": [note.text(lang) for note in self.notes],
        }


def advise_on(job: Job) -> CapacityAdvice:
    side, choice = network_side(job), job.request.distribution
    if not side.runs:
        if choice:
            raise no_price(job, "distribution", choice, job.span)
        raise InputError(say.NEEDS_DISTRIBUTION(), "distribution.entity")
    rk, breaker, reactive = advise_rk(job, side), advise_breaker(job, side), advise_power_factor(job, side)
    plan, notes = (None, [rk]) if isinstance(rk, Message) else (rk, [])
    if sum(map(bool, (plan, breaker and breaker.sizes, reactive))) > 1:
        notes.append(say.NOT_ADDITIVE())
    if plan or breaker or reactive:
        gaps = job.span.without(run.span for run in side.runs)
        notes += [say.DAYS_UNPRICED(first=gap.first, last=gap.last) for gap in gaps]
        usage = cautions.of_usage(job)
        notes += [note for note in usage.notes if note.code == "repriced"]
        notes += [say.READINGS_MISSING()] if usage.missing else []
        notes += [note for note in side.sheet.notes if note.code in ("reported", "may_be_amended", "frozen")]
    return CapacityAdvice(job.span, plan, breaker, reactive, notes)
