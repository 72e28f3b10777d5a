"""A bill as the page shows it."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from sadzobnik import exact
from sadzobnik.billing import display
from sadzobnik.billing.job import Job
from sadzobnik.billing.lines import PARTS, Line
from sadzobnik.billing.result import Bill
from sadzobnik.language import NBSP, Euros, Lang, euros, number, show
from sadzobnik.texts import bill as say
from sadzobnik.texts import form as say_form
from sadzobnik.web import charts
from sadzobnik.web.markup import Html, join, tag

# From this many rows on, the bill needs smaller type to print on one page.
_PRINTED_LENGTHS = ((60, "longest"), (30, "longer"), (17, "long"))


def headline(bill: Bill, lang: Lang) -> str:
    return f"{bill.total_label.text(lang)}: {euros(bill.total, lang)}"


def bill_view(job: Job, bill: Bill, lang: Lang, root: str) -> Html:
    """`root` is the way to the site's pages in this language."""
    chosen = [choice for choice in (job.request.supply, job.request.distribution) if choice]
    names = (f"{choice.tariff} ({job.catalogue.companies[choice.entity].name})" for choice in chosen)
    doubts = dict.fromkeys(note.text(lang) for note in bill.notes if note.code == say.CHECK_UNIT.code)
    notes = [note for note in bill.note_texts(lang) if note not in doubts]
    return join(
        tag(
            "p",
            tag("span", bill.total_label.text(lang)),
            tag("strong", euros(bill.total, lang)),
            class_="total",
        ),
        tag("p", " · ".join([display.days(bill.span, lang), *names]), class_="muted small"),
        (tag("p", doubt, class_="note error") for doubt in doubts),
        _missing(bill, lang),
        _table(bill, lang, root),
        _where_it_goes(bill, lang),
        tag("h3", say.NOTES.text(lang)) if notes else None,
        tag("ul", (tag("li", note) for note in notes), class_="small notes") if notes else None,
    )


def _missing(bill: Bill, lang: Lang) -> Html | None:
    if not bill.missing:
        return None
    items = (
        tag("li", gap.label.text(lang) if gap.span == bill.span else display.missing(gap, lang))
        for gap in bill.missing
    )
    own = [f"own_prices.{key}" for gap in bill.missing for key in gap.own_prices]
    fill = tag("button", say_form.FILL_IN.text(lang), type="button", class_="button", data_go=" ".join(own))
    heading = tag("p", tag("strong", f"{say.MISSING.text(lang)}:"))
    return tag("div", heading, tag("ul", items), fill if own else None, class_="note warning missing")


def _table(bill: Bill, lang: Lang, root: str) -> Html:
    def total(label: str, amount: Decimal, kind: str) -> Html:
        cells = tag("th", label, scope="row"), tag("td", euros(amount, lang), class_="num")
        return tag("tr", cells, class_="sum", data_sum=kind)

    def parts() -> Iterator[Html]:
        subtotals = bill.subtotals
        for part in PARTS:
            if rows := [_row(line, bill, lang, root) for line in bill.lines if line.part == part]:
                subtotal = total(say.SUBTOTAL(part=say.PART_NAMES[part]).text(lang), subtotals[part], part)
                yield tag("tbody", rows, subtotal)

    head = (
        tag("th", say.ITEM.text(lang), scope="col"),
        tag("th", say.AMOUNT.text(lang), scope="col", class_="num"),
    )
    foot = (
        total(say.NET.text(lang), bill.net, "net"),
        (_row(line, bill, lang, root) for line in bill.vat_lines),
        total(bill.total_label.text(lang), bill.total, "total"),
    )
    rows = len(bill.lines) + len(bill.notes) + len(bill.missing)
    length = next((name for least, name in _PRINTED_LENGTHS if rows >= least), None)
    sections = tag("thead", tag("tr", head)), parts(), tag("tbody", foot)
    return tag("table", sections, class_="data bill", data_length=length)


def _row(line: Line, bill: Bill, lang: Lang, root: str) -> Html:
    rate, basis = line.rate, say.BASIS_NAMES.get(line.rate.basis)
    return _row_of_texts(
        label=line.label.text(lang),
        days="" if line.span == bill.span else display.days(line.span, lang),
        product=f"{display.quantity(line, lang)} × {display.price(rate, lang)}",
        working=line.working.text(lang) if line.working else "",
        source=(show(rate.source, lang), root + rate.link) if rate.link else None,
        badge=(basis.text(lang), "badge" if rate.basis == "own" else "badge warning") if basis else None,
        amount=euros(line.amount, lang),
    )


@lru_cache(maxsize=256)
def _row_of_texts(
    *,
    label: str,
    days: str,
    product: str,
    working: str,
    source: tuple[str, str] | None,
    badge: tuple[str, str] | None,
    amount: str,
) -> Html:
    """A keystroke leaves most rows as they were. Lines would not do as keys: 0.1 equals 0.10."""
    how = (
        tag("span", product),
        tag("span", working) if working else None,
        tag("a", source[0], href=source[1]) if source else None,
        tag("span", badge[0], class_=badge[1]) if badge else None,
    )
    when = tag("span", f" {days}", class_="muted") if days else None
    item = tag("th", label, when, tag("span", how, class_="how"), scope="row")
    return tag("tr", item, tag("td", amount, class_="num"))


def _where_it_goes(bill: Bill, lang: Lang) -> Html | None:
    amounts = [(say.PART_NAMES[part], amount) for part, amount in bill.subtotals.items() if amount]
    amounts.append((say.VAT, bill.vat))
    if bill.total <= 0:
        return None
    rows = []
    for label, amount in amounts:
        share = Fraction(amount) / Fraction(bill.total)
        rows.append((label.text(lang), share, f"{number(exact.rounded(100 * share, 0), lang)}{NBSP}%"))
    title = say_form.WHERE_IT_GOES(total=Euros(bill.total)).text(lang)
    return tag("div", tag("h3", title), charts.bars(rows), class_="no-print")
