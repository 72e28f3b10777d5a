"""Charts of where the money and the kWh go: by part of the bill, by month and by band."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

from sadzobnik import exact
from sadzobnik.advice.section import in_euros
from sadzobnik.advice.shifting import Shifting
from sadzobnik.advice.subject import MonthRow, months_section
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.result import Bill
from sadzobnik.web import charts
from sadzobnik.web.markup import Html, join, tag
from sadzobnik.words.language import NBSP, Lang, Text, number, show
from sadzobnik.words.wordings import Wordings

say = Wordings("result")
say_bill = Wordings("bill")


def _percent(share: Fraction, lang: Lang) -> str:
    return f"{number(exact.rounded(100 * share, 0), lang)}{NBSP}%"


def where_it_goes(bill: Bill, lang: Lang) -> Html | None:
    """Only of a whole bill: the shares of a part would mislead."""
    whole = bill.whole
    if whole is None or whole.total <= 0:
        return None
    names = say_bill.group("part_names")
    amounts = [(names[part], amount) for part, amount in whole.subtotals.items() if amount]
    amounts.append((say_bill.vat, whole.vat))
    shares = [(label.text(lang), Fraction(amount) / Fraction(whole.total)) for label, amount in amounts]
    total = in_euros(whole.total_cents, estimated=whole.is_approximate)
    title = (say.where_estimate_goes if whole.is_approximate else say.where_it_goes)(total=total).text(lang)
    picture = charts.bars((label, share, _percent(share, lang)) for label, share in shares)
    return charts.figure(tag("h3", title), picture, [(say_bill.part, "€"), *amounts], lang)


def bands(case: BillingCase, printed_hours: str | None, lang: Lang) -> Html | None:
    kwh, nt_kwh = case.usage.kwh(case.span), case.known_nt_kwh(printed_hours)
    if not kwh or nt_kwh is None:
        return None
    shares = {"VT": kwh - nt_kwh, "NT": nt_kwh}
    picture = charts.bars(
        (band, part / kwh, f"{number(exact.shown(part, 1), lang)}{NBSP}kWh ({_percent(part / kwh, lang)})")
        for band, part in shares.items()
    )
    rows: list[tuple[Text | str, object]] = [(say.band, "kWh")]
    rows += [(band, exact.shown(part, 1)) for band, part in shares.items()]
    return charts.figure(tag("h3", say.by_band.text(lang)), picture, rows, lang)


def monthly_costs(case: BillingCase, bill: Bill, months: list[MonthRow], lang: Lang) -> Html | None:
    """Only where each month's consumption is known: a total shared out by days would draw a flat year."""
    if len(months) < 2 or not case.usage.by_month:
        return None
    estimated = (bill.whole or bill).is_approximate
    section = months_section(case, bill, months)
    most = max(month.bill.total_cents for month in months) or 1

    def bar(month: MonthRow) -> tuple[str, Fraction, str]:
        if month.kwh is None:
            return month.name, exact.ZERO, say.no_readings.text(lang)
        cents = month.bill.total_cents
        label = f"{month.name} · {number(month.kwh, lang)}{NBSP}kWh"
        return label, Fraction(cents, most), show(in_euros(cents, estimated=estimated), lang)

    [table] = section.tables
    rows: list[Sequence[object]] = [table.headings, *table.plain_rows]
    title = (say.estimate_by_month if estimated else say.cost_by_month).text(lang)
    notes = " ".join(note.text(lang) for note in section.notes)
    picture = charts.bars(map(bar, months)), tag("p", notes, class_="muted small") if notes else None
    return charts.figure(tag("h3", title), picture, rows, lang)


def shifting(found: Shifting | None, lang: Lang) -> Html | None:
    if not found:
        return None
    rows = (
        tag("li", say.shift_saves(percent=percent, amount=in_euros(cents)).text(lang))
        for percent, cents in found.saving_cents.items()
    )
    about = say.shifting_on(name=found.name).text(lang)
    return join(tag("h3", say.shifting.text(lang)), tag("p", about), tag("ul", rows))
