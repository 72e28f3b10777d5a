"""The cheapest plan of reserved capacity for past peaks, against what was agreed."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from fractions import Fraction
from itertools import groupby
from math import ceil, floor
from typing import Any, NamedTuple

from sadzobnik import exact
from sadzobnik.advice import what_if
from sadzobnik.advice.capacity_costs import MonthCost, month_cost
from sadzobnik.advice.capacity_plan import (
    MAX_MONTHS,
    TERM_MONTHS,
    YEARLY,
    Law,
    Step,
    cheapest_plan,
    months_bound_after,
)
from sadzobnik.advice.what_if import Cost, Section, Table, in_euros, month_name
from sadzobnik.billing import connection
from sadzobnik.billing.job import Job
from sadzobnik.billing.runs import Run
from sadzobnik.billing.tariff import Side
from sadzobnik.days import Span
from sadzobnik.language import Lang, Message
from sadzobnik.texts import capacity_advice as say

_PARTS_OF_KW = 10_000  # as finely as overruns are measured
_ONE_VALUE = Law((YEARLY,), TERM_MONTHS[YEARLY], 1, raise_early=False)


class PlannedMonth(NamedTuple):
    first: date
    name: str  # as the request spells it
    peak: Fraction
    step: Step


@dataclass(frozen=True)
class RkAdvice:
    span: Span
    months: list[PlannedMonth]
    present: Cost
    planned: Cost
    partial: bool  # the present bill lacks the price of an overrun
    binds_months: int
    notes: list[Message]

    @property
    def saving_cents(self) -> int:
        return self.present.total - self.planned.total

    @property
    def verdict(self) -> Message:
        days = {"first": self.span.first, "last": self.span.last}
        if self.saving_cents > 0:
            wording = say.RK_SAVES_AT_LEAST if self.partial else say.RK_SAVES
            return wording(saving=in_euros(self.saving_cents), **days)
        return say.RK_SAVING_UNKNOWN(**days) if self.partial else say.RK_NO_SAVING(**days)

    def section(self) -> Section:
        costs: list[tuple[object, ...]] = [
            (label, in_euros(present), in_euros(planned))
            for label, present, planned in zip(say.COSTS, self.present, self.planned, strict=True)
            if present or planned
        ]
        plan: list[tuple[object, ...]] = [
            (month_name(m.first), say.TERMS[m.step.term], exact.shown(m.peak), exact.shown(m.step.kw))
            for m in self.months
        ]
        tables = [
            Table(say.COST_CAPTION, (say.CHARGE, say.PRESENT, say.PLANNED), costs),
            Table(say.PLAN_CAPTION, (say.MONTH, say.TERM, say.PEAK_KW, say.RK_KW), plan, words=2),
        ]
        return Section(say.RK_HEADING, self.verdict, tables, self.notes)

    def to_json(self, lang: Lang) -> dict[str, Any]:
        return {
            "from": self.span.first.isoformat(),
            "to": self.span.last.isoformat(),
            "months": [
                {
                    "month": month.name,
                    "peak_kw": exact.plain(exact.shown(month.peak, 8)),
                    "rk_kw": exact.plain(exact.shown(month.step.kw)),
                    "rk_term": month.step.term,
                }
                for month in self.months
            ],
            "present": self.present.to_json(),
            "planned": self.planned.to_json(),
            "saving": what_if.amount(self.saving_cents),
            "partial": self.partial,
            "binds_months": self.binds_months,
            "verdict": self.verdict.text(lang),
            "notes": [note.text(lang) for note in self.notes],
        }


def advise_rk(job: Job, side: Side) -> RkAdvice | Message | None:
    """The advice; or why a point that has an RK gets none; or None for a point that cannot agree one."""
    runs = [run for run in side.runs if _may_agree_rk(job, run)]
    if not runs:
        return None
    if _follows_special_rule(job, side):
        return say.RK_SPECIAL_RULE()
    months = _months_to_plan(job, runs)
    if not months:
        agreed = connection.agreed_rk_kw(job, job.span.first)
        return say.RK_NEEDS_PEAKS() if agreed else None
    span = Span(months[0].first, months[-1].last)
    planned_job = job if span == job.span else replace(job, span=span)
    present = side if span == job.span else what_if.network_side(planned_job)
    return _advice(job, planned_job, present)


def _advice(whole: Job, job: Job, present: Side) -> RkAdvice | Message:
    run, months = present.runs[-1], job.span.months()
    law, mrk = _law(run), connection.mrk_kw(job, run)
    if mrk is None and not connection.pays_overrun(job, run, "rk"):
        return say.RK_NEEDS_MRK()
    levels = _levels(job, present.runs, mrk)
    costs = [cost for span in months if (cost := month_cost(job, present, span, law.terms, levels[-1]))]
    if len(costs) < len(months):
        return say.RK_NO_PRICE()
    firsts = [span.first.replace(day=1) for span in months]
    held = job.usage.month(firsts[0]).rk_term or job.request.connection.rk_term
    before = held if held in law.terms else YEARLY
    plan = cheapest_plan(firsts, levels, lambda at, term, kw: costs[at].of(term, kw), law, before)
    agreed = {
        first: replace(job.usage.month(first), rk_kw=step.kw, rk_term=step.term)
        for first, step in zip(firsts, plan, strict=True)
    }
    planned = what_if.network_side(what_if.with_months(job, agreed))
    binds = months_bound_after(plan, law)
    return RkAdvice(
        job.span,
        [
            PlannedMonth(first, what_if.month_as_requested(whole, first), cost.peak, step)
            for first, cost, step in zip(firsts, costs, plan, strict=True)
        ],
        Cost.of(present),
        Cost.of(planned),
        any(gap.what == "overrun_rk" for gap in present.sheet.missing),
        binds,
        list(_notes(job, run, costs, binds, is_part=job.span != whole.span)),
    )


def _may_agree_rk(job: Job, run: Run) -> bool:
    limits = run.rules.get("rk_limits")
    if not (run.is_business_network and limits and "rk_change" in run.rules):
        return False
    return run.tariff.code in limits.figures["min_percent"] and not connection.is_read_yearly(job, run)


def _follows_special_rule(job: Job, side: Side) -> bool:
    given = job.request.connection
    charging = given.charging_station or given.charging_since
    special = given.trial or given.traction_points or given.generator_kw or charging
    return bool(special) or any(run.rebilled_by for run in side.runs)


def _months_to_plan(job: Job, runs: Sequence[Run]) -> list[Span]:
    """The end of the longest row of months that have a peak and prices; of equal rows, the latest."""

    def is_known(month: Span) -> bool:
        return job.usage.month(month.first).peak_kw is not None and not month.without(r.span for r in runs)

    rows = [list(row)[-MAX_MONTHS:] for known, row in groupby(job.span.months(), is_known) if known]
    return max(reversed(rows), key=len, default=[])


def _law(run: Run) -> Law:
    if run.tariff.voltage == "NN":
        return _ONE_VALUE
    figures = run.rules["rk_change"].figures
    # Where one price serves every term, the monthly one binds least and costs no more.
    terms = tuple(term for term in TERM_MONTHS if f"rk_{term}" in run.tariff.prices) or ("monthly",)
    return Law(terms, figures["leave_12_month_after"], figures["to_12_month_per_year"], raise_early=True)


def _levels(job: Job, runs: Sequence[Run], mrk: Fraction | None) -> list[Fraction]:
    """The least RK allowed, and each peak brought within the limits."""

    def up(kw: Fraction) -> Fraction:
        return Fraction(ceil(kw * _PARTS_OF_KW), _PARTS_OF_KW)

    percent = max(Fraction(run.rules["rk_limits"].figures["min_percent"][run.tariff.code]) for run in runs)
    least = up(mrk * percent / 100) if mrk and percent else min(exact.ONE, mrk or exact.ONE)
    levels = {least, *(max(up(job.usage.month(m.first).peak_kw or least), least) for m in job.span.months())}
    most = Fraction(floor(mrk * _PARTS_OF_KW), _PARTS_OF_KW) if mrk else max(levels)
    return sorted({min(kw, most) or mrk or least for kw in levels})


def _notes(job: Job, run: Run, costs: Sequence[MonthCost], binds: int, *, is_part: bool) -> Iterator[Message]:
    yield say.HINDSIGHT()
    if len(costs) < MAX_MONTHS:
        yield say.FEWER_MONTHS(count=len(costs))
    if is_part:
        yield say.PART_OF_PERIOD()
    clauses = [run.rules[kind].clause for kind in ("rk_limits", "rk_change")]
    wording = say.READING_NN if run.tariff.voltage == "NN" else say.READING_VN
    yield wording(clauses=clauses, decision=run.rules["rk_change"].decision)
    if binds:
        yield say.BINDS_AFTER(count=binds)
    if not connection.agreed_rk_kw(job, job.span.first):
        yield say.RK_FOR_AMPERES()
    if not connection.pays_overrun(job, run, "rk"):
        yield say.OVERRUN_IS_FREE()
    if any(cost.overrun is None for cost in costs):
        yield say.OVERRUN_UNPRICED()
    if (mrk := connection.mrk_kw(job, run)) is None:
        yield say.LIMITS_UNCHECKED()
    elif any(cost.peak > mrk for cost in costs):
        yield say.PEAK_ABOVE_MRK(mrk=exact.shown(mrk, 2))
