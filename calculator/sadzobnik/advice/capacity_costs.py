"""What one month costs for any term and RK, with every price read off the biller."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from sadzobnik import exact
from sadzobnik.advice.what_if import with_months
from sadzobnik.billing.capacity import capacity, capacity_lines
from sadzobnik.billing.connection import pays_overrun
from sadzobnik.billing.job import Job
from sadzobnik.billing.lines import Sheet
from sadzobnik.billing.runs import Run, rate_on
from sadzobnik.billing.tariff import Side
from sadzobnik.days import Span

# Euros for a kW of overrun whose price we do not hold: so dear that no plan chooses it.
_UNPRICED = Fraction(10**9)


class MonthCost(NamedTuple):
    """The part of a month's bill that depends on the plan, unrounded."""

    peak: Fraction
    each_kw: Mapping[str, Fraction]  # by term, with the power-factor surcharge that it attracts
    fixed: Mapping[str, Fraction]  # by term: an extra feeder that has no term of its own follows the RK's
    overrun: Fraction | None  # None where it is billed at a price that we do not hold
    emergency: bool

    def of(self, term: str, kw: Fraction) -> Fraction:
        if kw >= self.peak:
            return self.fixed[term] + self.each_kw[term] * kw
        if self.emergency:
            return self.fixed[term] + self.each_kw.get("monthly", self.each_kw[term]) * self.peak
        overrun = _UNPRICED if self.overrun is None else self.overrun
        return self.fixed[term] + self.each_kw[term] * kw + overrun * (self.peak - kw)


def month_cost(job: Job, present: Side, span: Span, terms: Sequence[str], kw: Fraction) -> MonthCost | None:
    """None where the price of a term is not held. `kw` is any RK within the limits."""
    month = job.usage.month(span.first)
    runs = [run._replace(span=days) for run in present.runs if (days := run.span.overlap(span))]
    surcharge = sum(
        (line.rate.each for line in present.sheet.lines if (line.what, line.span) == ("power_factor", span)),
        exact.ZERO,
    )
    each_kw, fixed = {}, {}
    for term in terms:
        agreed = replace(month, rk_kw=kw, rk_term=term, emergency=False)
        trial, sheet = with_months(job, {span.first.replace(day=1): agreed}), Sheet("distribution")
        for run in runs:
            capacity_lines(trial, run, sheet)
        if any(gap.what == "capacity" for gap in sheet.missing):
            return None
        paid = sum((line.unrounded for line in sheet.lines if line.what == "capacity"), exact.ZERO)
        each_kw[term] = paid / kw
        fixed[term] = sum((line.unrounded for line in sheet.lines), -paid)
        if surcharge and (held := capacity(trial, runs[-1], span.first)) and held.rate:
            each_kw[term] += surcharge * held.rate.each * runs[-1].months(span).payments
    emergency = month.emergency and "emergency" in runs[-1].rules and pays_overrun(job, runs[-1], "rk")
    return MonthCost(month.peak_kw or exact.ZERO, each_kw, fixed, _overrun(job, runs[-1]), emergency)


def _overrun(job: Job, run: Run) -> Fraction | None:
    if not pays_overrun(job, run, "rk"):
        return exact.ZERO
    rate = rate_on(job, run, "other", "overrun_rk", Span.month_of(run.span.last).last)
    rate = rate or rate_on(job, run, "other", "overrun_rk", run.span.last)
    return rate.each if rate else None
