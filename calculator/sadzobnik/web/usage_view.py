"""What the consumption itself shows: kWh by band, the cost of each month, and the worth of moving into NT."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from sadzobnik import exact
from sadzobnik.advice.ranking import Ranking
from sadzobnik.advice.shifting import nt_shifting
from sadzobnik.billing.assemble import Biller
from sadzobnik.billing.job import Job
from sadzobnik.billing.tariff import Side
from sadzobnik.language import NBSP, Euros, Lang, euros, number
from sadzobnik.texts import form as say
from sadzobnik.web import charts
from sadzobnik.web.markup import Html, join, tag


def _kwh(value: Fraction, lang: Lang) -> str:
    return f"{number(exact.shown(value, 1), lang)}{NBSP}kWh"


def bands(job: Job, supply: Side, lang: Lang) -> Html | None:
    kwh, nt_kwh = (
        job.usage.kwh(job.span),
        job.known_nt_kwh(supply.tariff.nt_windows if supply.tariff else None),
    )
    if not kwh or nt_kwh is None:
        return None
    rows = [
        (band, share / kwh, f"{_kwh(share, lang)} ({exact.rounded(100 * share / kwh, 0)}{NBSP}%)")
        for band, share in (("VT", kwh - nt_kwh), ("NT", nt_kwh))
    ]
    return join(tag("h3", say.BY_BAND.text(lang)), charts.bars(rows))


def monthly_costs(job: Job, lang: Lang) -> Html | None:
    """Each month billed on its own. Rules that look across months would make that misleading."""
    months, given = job.span.months(), job.request.connection
    if len(months) < 2 or not job.usage.by_month or given.trial or given.charging_station:
        return None
    whole = Biller(job).side("distribution", job.request.distribution)
    if any(run.rebilled_by for run in whole.runs):
        return None
    supplied = job.request.supply or job.request.own_prices
    priced = [month for month in months if supplied or any(run.span.overlap(month) for run in whole.runs)]
    bills = [Biller(replace(job, span=month)).as_requested() for month in priced]
    most = max(bill.total_cents for bill in bills) or 1

    def rows() -> Iterator[tuple[str, Fraction, str]]:
        for bill in bills:
            holes = "*" if any(gap.what == "readings" for gap in bill.missing) else ""
            first, kwh = bill.span.first, job.usage.kwh(bill.span)
            label = f"{first.month}/{first.year}{holes} · {_kwh(kwh, lang)}"
            yield label, Fraction(bill.total_cents, most), euros(bill.total, lang)

    notes = [say.MONTHS_APART.text(lang)]
    if any(gap.what == "readings" for bill in bills for gap in bill.missing):
        notes.append(say.MONTH_HAS_GAPS.text(lang))
    if any(gap.what != "readings" for bill in bills for gap in bill.missing):
        notes.append(say.MONTHS_PARTIAL.text(lang))
    return join(
        tag("h3", say.BY_MONTH.text(lang)),
        charts.bars(list(rows())),
        tag("p", " ".join(notes), class_="muted small"),
    )


def shifting(job: Job, ranking: Ranking, lang: Lang) -> Html | None:
    if not (found := nt_shifting(job, ranking)):
        return None
    rows = (
        tag("li", say.SHIFT_SAVES(percent=percent, amount=Euros(exact.money(cents))).text(lang))
        for percent, cents in found.saving_cents.items()
    )
    about = say.SHIFTING_ON(name=found.name).text(lang)
    return join(tag("h3", say.SHIFTING.text(lang)), tag("p", about), tag("ul", rows))
