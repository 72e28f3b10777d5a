"""Bills one side of an invoice, supply or distribution, on one tariff."""

from __future__ import annotations

from typing import NamedTuple

from sadzobnik.billing import caps, cautions, charges, connection, settlements
from sadzobnik.billing.capacity import capacity_lines
from sadzobnik.billing.job import Job
from sadzobnik.billing.lines import Sheet
from sadzobnik.billing.runs import Run, find_runs
from sadzobnik.billing.surcharges import surcharge_lines
from sadzobnik.components import PER_KWH
from sadzobnik.language import InputError
from sadzobnik.model import Activity, Tariff
from sadzobnik.request import Choice
from sadzobnik.texts import request as refuse


class Side(NamedTuple):
    """`tariff` is the chosen one as it last stood in the period; `state` has the caps' reductions."""

    choice: Choice | None
    runs: list[Run]
    sheet: Sheet
    state: Sheet
    tariff: Tariff | None
    metered: bool


def bill_side(job: Job, activity: Activity, choice: Choice | None) -> Side:
    sheet = Sheet(activity)
    runs = find_runs(job, activity, choice, job.span, sheet)
    tariff = next((run.tariff for run in reversed(runs) if run.period), None)
    if tariff and tariff.max_days and job.span.days > tariff.max_days:
        raise InputError(
            refuse.TOO_MANY_DAYS(code=tariff.code, most=tariff.max_days, days=job.span.days), "to"
        )
    if activity == "distribution":
        runs = _settled(job, runs, sheet)
    for run in runs:
        run_lines(job, run, sheet)
    if activity == "distribution":
        surcharge_lines(job, runs, sheet)
    cautions.of_prices(job, runs, sheet)
    metered = any(not PER_KWH.isdisjoint(run.rates) or run.tariff.metered for run in runs)
    return Side(choice, runs, sheet, caps.reductions(job, activity, runs, run_lines), tariff, metered)


def run_lines(job: Job, run: Run, sheet: Sheet) -> None:
    charges.monthly_fee(run, sheet)
    if sheet.part != "supply":
        capacity_lines(job, run, sheet)
    charges.energy(job, run, sheet)


def _settled(job: Job, runs: list[Run], sheet: Sheet) -> list[Run]:
    for run in runs:
        connection.check_options(job, run)
    runs = [settled for run in runs for settled in settlements.settle_seasonal(job, run, sheet)]
    return [settled for run in runs for settled in settlements.settle_charging(job, run, sheet)]
