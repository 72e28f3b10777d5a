"""Rules that judge a whole year or half-year, and so change the prices of the runs inside it."""

from __future__ import annotations

from datetime import date
from fractions import Fraction

from sadzobnik import exact
from sadzobnik.billing import connection
from sadzobnik.billing.job import Job
from sadzobnik.billing.lines import Sheet
from sadzobnik.billing.runs import Run, find_runs
from sadzobnik.days import DAY, Span
from sadzobnik.language import InputError
from sadzobnik.model import Data, Rule
from sadzobnik.request import Choice
from sadzobnik.texts import bill as say
from sadzobnik.texts import request as refuse


def settle_seasonal(job: Job, run: Run, sheet: Sheet) -> list[Run]:
    """The run, with each calendar year that was not seasonal enough moved to the ordinary tariff."""
    rule = run.rules.get("seasonal")
    if not (rule and run.period and rule.figures["tariff"] == run.tariff.code):
        return [run]
    ordinary = Choice(run.period.decision.company, rule.figures["rebill_as"])
    failed = [
        days
        for year in range(run.span.first.year, run.span.last.year + 1)
        if not _passes(job, rule, year, sheet) and (days := run.span.overlap(Span.year(year)))
    ]
    runs = [run._replace(span=span) for span in run.span.without(failed)]
    for span in failed:
        runs += [
            new._replace(rebilled_by=rule) for new in find_runs(job, "distribution", ordinary, span, sheet)
        ]
    return sorted(runs, key=lambda settled: settled.span)


def _passes(job: Job, rule: Rule, year: int, sheet: Sheet) -> bool:
    figures = {
        "months": rule.figures["top_months"],
        "least": rule.figure("min_percent"),
        "clause": rule.clause,
    }
    if not (job.usage.by_month and job.span.covers(Span.year(year))):
        sheet.note(say.SEASONAL_UNTESTED(year=year, **figures))
        return True
    months = sorted((job.usage.kwh(month) for month in Span.year(year).months()), reverse=True)
    total = sum(months, exact.ZERO)
    percent = 100 * sum(months[: rule.figures["top_months"]]) / total if total else Fraction(100)
    passed = percent >= Fraction(rule.figures["min_percent"])
    wording = say.SEASONAL_PASSED if passed else say.SEASONAL_FAILED
    shown = exact.shown(Fraction(int(percent * 100), 100))  # cut, so that 89.999 does not read as 90
    sheet.note(wording(year=year, percent=shown, code=rule.figures["rebill_as"], **figures))
    return passed


def settle_charging(job: Job, run: Run, sheet: Sheet) -> list[Run]:
    """The run, cut where a charging station's band changes from one half-year to the next."""
    given = job.request.connection
    if not (run.period and (given.charging_station or given.charging_since)):
        return [run]
    if given.charging_since and job.span.first < given.charging_since:
        raise InputError(refuse.STARTS_BEFORE_STATION(), "connection.charging_since")
    runs: list[Run] = []
    first = run.span.first
    while first <= run.span.last:
        half = _half_year(first)
        band, last = _band(job, run, half, sheet), min(half.last, run.span.last)
        if runs and runs[-1].use_band == band:
            first = runs.pop().span.first
        runs.append(run._replace(span=Span(first, last), use_band=band))
        first = last + DAY
    return runs


def _half_year(day: date) -> Span:
    if day.month <= 6:
        return Span(date(day.year, 1, 1), date(day.year, 6, 30))
    return Span(date(day.year, 7, 1), date(day.year, 12, 31))


def _band(job: Job, run: Run, half: Span, sheet: Sheet) -> Data | None:
    rule, since = run.rules["charging_station"], job.request.connection.charging_since
    bands: list[Data] = rule.figures["bands"]
    judged, hours = half, Fraction(rule.figures["half_year_hours"])
    if since and half.first <= (start := _first_whole_half(since)).first:
        judged = Span(since, start.last)
        hours += 24 * (start.first - since).days
        if half != start or not job.span.covers(judged):
            sheet.note(say.CHARGING_NEW(last=start.last, clause=rule.clause))
            return bands[0]
    billed = job.span.overlap(judged) or judged
    reserved = [
        connection.agreed_rk_kw(job, month.first) for month in (job.span.overlap(half) or half).months()
    ]
    if None in reserved:
        raise InputError(refuse.NEEDS_RK(code=run.tariff.code), "connection.rk_kw")
    average_rk = sum(filter(None, reserved), exact.ZERO) / len(reserved)
    use = job.usage.kwh(billed) / (average_rk * hours * billed.days / judged.days)
    wording = say.CHARGING_USE if billed == judged else say.CHARGING_USE_SO_FAR
    sheet.note(wording(first=billed.first, last=billed.last, use=exact.shown(use, 6), clause=rule.clause))
    return next((band for band in bands if use <= Fraction(band["up_to"])), None)


def _first_whole_half(since: date) -> Span:
    half = _half_year(since)
    return half if half.first == since else _half_year(half.last + DAY)
