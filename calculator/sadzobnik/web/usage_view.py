"""What the consumption itself shows: kWh by band, the cost of each month, and the worth of moving into NT."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from sadzobnik import exact
from sadzobnik.advice.ranking import Ranking
from sadzobnik.advice.shifting import nt_shifting
from sadzobnik.billing.assemble import Biller
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.tariff import BilledTariff
from sadzobnik.web import charts
from sadzobnik.web.markup import Html, join, tag
from sadzobnik.words.language import NBSP, Euros, Lang, euros, number
from sadzobnik.words.wordings import Wordings

say = Wordings("result")


def _kwh(value: Fraction, lang: Lang) -> str:
    return f"{number(exact.shown(value, 1), lang)}{NBSP}kWh"


def bands(case: BillingCase, supply: BilledTariff, lang: Lang) -> Html | None:
    kwh, nt_kwh = (
        case.usage.kwh(case.span),
        case.known_nt_kwh(supply.tariff.nt_windows if supply.tariff else None),
    )
    if not kwh or nt_kwh is None:
        return None
    rows = [
        (band, share / kwh, f"{_kwh(share, lang)} ({exact.rounded(100 * share / kwh, 0)}{NBSP}%)")
        for band, share in (("VT", kwh - nt_kwh), ("NT", nt_kwh))
    ]
    return join(tag("h3", say.by_band.text(lang)), charts.bars(rows))


def monthly_costs(case: BillingCase, lang: Lang) -> Html | None:
    """Each month billed on its own. Rules that look across months would make that misleading."""
    months, given = case.span.months(), case.request.connection
    if len(months) < 2 or not case.usage.by_month or given.trial or given.charging_station:
        return None
    whole = Biller(case).billed("distribution", case.request.distribution)
    if any(run.rebilled_by for run in whole.rated_periods):
        return None
    supplied = case.request.supply or case.request.own_prices
    priced = [
        month for month in months if supplied or any(run.span.overlap(month) for run in whole.rated_periods)
    ]
    bills = [Biller(replace(case, span=month)).as_requested() for month in priced]
    most = max(bill.total_cents for bill in bills) or 1

    def rows() -> Iterator[tuple[str, Fraction, str]]:
        for bill in bills:
            holes = "*" if any(gap.what == "readings" for gap in bill.missing) else ""
            first, kwh = bill.span.first, case.usage.kwh(bill.span)
            label = f"{first.month}/{first.year}{holes} · {_kwh(kwh, lang)}"
            yield label, Fraction(bill.total_cents, most), euros(bill.total, lang)

    notes = [say.months_apart.text(lang)]
    if any(gap.what == "readings" for bill in bills for gap in bill.missing):
        notes.append(say.month_has_gaps.text(lang))
    if any(gap.what != "readings" for bill in bills for gap in bill.missing):
        notes.append(say.months_partial.text(lang))
    return join(
        tag("h3", say.by_month.text(lang)),
        charts.bars(list(rows())),
        tag("p", " ".join(notes), class_="muted small"),
    )


def shifting(case: BillingCase, ranking: Ranking, lang: Lang) -> Html | None:
    if not (found := nt_shifting(case, ranking)):
        return None
    rows = (
        tag("li", say.shift_saves(percent=percent, amount=Euros(exact.money(cents))).text(lang))
        for percent, cents in found.saving_cents.items()
    )
    about = say.shifting_on(name=found.name).text(lang)
    return join(tag("h3", say.shifting.text(lang)), tag("p", about), tag("ul", rows))
