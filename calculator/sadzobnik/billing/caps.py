"""State caps and aid: what they take off the regulator's prices."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from fractions import Fraction

from sadzobnik import exact
from sadzobnik.billing.job import Job
from sadzobnik.billing.lines import Rate, Sheet
from sadzobnik.billing.runs import Run, rate_on
from sadzobnik.components import unbanded
from sadzobnik.levy import STATE_CAPS, LevyValue
from sadzobnik.model import Activity
from sadzobnik.texts import bill as say


def reductions(
    job: Job, activity: Activity, runs: Sequence[Run], run_lines: Callable[[Job, Run, Sheet], None]
) -> Sheet:
    """Bill the capped days once more, at the amounts by which the caps lower each price."""
    sheet = Sheet("state")
    levy = job.catalogue.levies.get(STATE_CAPS)
    if levy is None or (activity == "supply" and not job.request.state_aid):
        return sheet
    for cap in levy.values:
        if not (cap.span.overlap(job.span) and _applies(job, activity, cap, sheet)):
            continue
        source = Rate.of_levy(levy, cap)
        for run in runs:
            if not (days := run.span.overlap(cap.span)):
                continue
            capped = run._replace(span=days)
            cuts = {name: cut for name in run.rates if (cut := _cut(job, capped, name, cap, source, sheet))}
            scratch = Sheet(activity)
            if cuts:
                run_lines(job, capped._replace(rates=cuts), scratch)
            sheet.lines += [
                line._replace(part="state", label=say.PART_AND_CHARGE(part=say.REDUCTION, charge=line.label))
                for line in scratch.lines
                if line.rate.link == source.link  # not the add-ons' prices, which a run brings along
            ]
    if activity == "supply" and not (sheet.lines or sheet.missing or sheet.notes):
        sheet.note(say.NO_STATE_AID())
    return sheet


def _applies(job: Job, activity: Activity, cap: LevyValue, sheet: Sheet) -> bool:
    if cap.kind == "reference" or (cap.kind == "network_freeze") != (activity == "distribution"):
        return False
    if cap.applies_to not in ("all", job.request.state_aid):
        return False
    if cap.max_kwh and job.yearly_kwh > Fraction(cap.max_kwh):
        sheet.note(say.AID_LIMIT(act=cap.act, most=cap.max_kwh))
    return True


def _cut(job: Job, run: Run, name: str, cap: LevyValue, source: Rate, sheet: Sheet) -> Rate | None:
    """The negative rate that brings one price down to the cap, if it is above it."""
    rate = run.rates[name]
    subject = "fee" if cap.kind == "fee_ceiling" else "energy"
    covered = name in cap.components if cap.kind == "network_freeze" else unbanded(name) == subject
    if not covered or rate.basis in ("own", "capped") or not rate.value:  # an invoice's price is after caps
        return None
    if cap.base_day:
        base = rate_on(job, run, run.tariff.code, name, cap.base_day)
        if base is None:
            sheet.lack("state_cap", say.MISSING_CAP(act=cap.act, day=cap.base_day), run.span)
            return None
        ceiling = base.each * Fraction(cap.value or 1)
    elif cap.kind == "energy_reduction":
        ceiling = max(rate.each - source.each, exact.ZERO)
    else:
        ceiling = source.each
    if ceiling >= rate.each:
        return None
    value = exact.shown(Fraction(rate.value) * (ceiling / rate.each - 1), 40)
    return source._replace(value=value, unit=rate.unit)
