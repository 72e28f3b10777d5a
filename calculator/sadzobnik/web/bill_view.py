"""A bill as the page shows it."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from sadzobnik import exact
from sadzobnik.billing import display
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.lines import PARTS, Line
from sadzobnik.billing.result import Bill
from sadzobnik.prices.model import Basis
from sadzobnik.web import charts
from sadzobnik.web.markup import Html, filled, join, tag
from sadzobnik.words.language import NBSP, Euros, Lang, Text, euros, number, show
from sadzobnik.words.wordings import Wordings

say = Wordings("bill")
say_result = Wordings("result")

# From this many rows on, the bill needs smaller type to print on one page.
_PRINTED_LENGTHS = ((60, "longest"), (30, "longer"), (17, "long"))


class Result(NamedTuple):
    headline: str
    regions: dict[str, Html]  # by the id of the page's element


def result(case: BillingCase, bill: Bill, lang: Lang, root: str, *, example: bool = False) -> Result:
    return Result(headline(bill, lang), {"summary": Html(), "bill": bill_view(case, bill, lang, root)})


def headline(bill: Bill, lang: Lang) -> str:
    return f"{bill.total_label.text(lang)}: {euros(bill.total, lang)}"


def bill_view(case: BillingCase, bill: Bill, lang: Lang, root: str) -> Html:
    """`root` is the way to the site's pages in this language."""
    chosen = [choice for choice in (case.request.supply, case.request.distribution) if choice]
    names = (f"{choice.tariff} ({case.catalogue.companies[choice.entity].name})" for choice in chosen)
    doubts = dict.fromkeys(note.text(lang) for note in bill.notes if note.code == say.check_unit.code)
    notes = [note for note in bill.note_texts(lang) if note not in doubts]
    label = bill.total_label.text(lang)
    return join(
        filled('<p class="total"><span>{}</span><strong>{}</strong></p>', label, euros(bill.total, lang)),
        tag("p", " · ".join([display.days(bill.span, lang), *names]), class_="muted small"),
        (tag("p", doubt, class_="note error") for doubt in doubts),
        _missing(bill, lang),
        _table(bill, lang, root),
        _where_it_goes(bill, lang),
        tag("h3", say.notes.text(lang)) if notes else None,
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
    fill = tag("button", say_result.fill_in.text(lang), type="button", class_="button", data_go=" ".join(own))
    heading = tag("p", tag("strong", f"{say.missing.text(lang)}:"))
    return tag("div", heading, tag("ul", items), fill if own else None, class_="note warning missing")


def _table(bill: Bill, lang: Lang, root: str) -> Html:
    def total(label: str, amount: Decimal, kind: str) -> Html:
        row = '<tr class="sum" data-sum="{}"><th scope="row">{}</th><td class="num">{}</td></tr>'
        return filled(row, kind, label, euros(amount, lang))

    def parts() -> Iterator[Html]:
        subtotals = bill.subtotals
        for part in PARTS:
            if rows := [_row(line, bill, lang, root) for line in bill.lines if line.part == part]:
                subtotal = total(
                    say.subtotal(part=say.group("part_names")[part]).text(lang), subtotals[part], part
                )
                yield tag("tbody", rows, subtotal)

    foot = (
        total(say.net.text(lang), bill.net, "net"),
        (_row(line, bill, lang, root) for line in bill.vat_lines),
        total(bill.total_label.text(lang), bill.total, "total"),
    )
    rows = len(bill.lines) + len(bill.notes) + len(bill.missing)
    length = next((name for least, name in _PRINTED_LENGTHS if rows >= least), None)
    head = filled(
        '<thead><tr><th scope="col">{}</th><th scope="col" class="num">{}</th></tr></thead>',
        say.item.text(lang),
        say.amount.text(lang),
    )
    return tag("table", head, parts(), tag("tbody", foot), class_="data bill", data_length=length)


def _row(line: Line, bill: Bill, lang: Lang, root: str) -> Html:
    working = line.working.text(lang) if line.working else ""
    return _row_as_written(line, line.span == bill.span, working, str(line.rate.value), lang, root)


@lru_cache(maxsize=256)
def _row_as_written(line: Line, whole: bool, working: str, _digits: str, lang: Lang, root: str) -> Html:
    """A keystroke leaves most rows as they were. The line alone would not do as a key: 0.1 equals 0.10."""
    rate = line.rate
    return filled(
        '<tr><th scope="row">{}{}<span class="how"><span>{}</span>{}{}</span></th>'
        '<td class="num">{}</td></tr>',
        line.label.text(lang),
        None if whole else tag("span", f" {display.days(line.span, lang)}", class_="muted"),
        f"{display.quantity(line, lang)} × {display.price(rate, lang)}",
        tag("span", working) if working else None,
        _source(rate.source, rate.link, rate.basis, lang, root),
        euros(line.amount, lang),
    )


@lru_cache(maxsize=64)
def _source(source: Text | str, link: str, basis: Basis, lang: Lang, root: str) -> Html:
    doubt = say.group("basis_names").get(basis)
    return join(
        tag("a", show(source, lang), href=root + link) if link else None,
        tag("span", doubt.text(lang), class_="badge" if basis == "own" else "badge warning")
        if doubt
        else None,
    )


def _where_it_goes(bill: Bill, lang: Lang) -> Html | None:
    amounts = [(say.group("part_names")[part], amount) for part, amount in bill.subtotals.items() if amount]
    amounts.append((say.vat, bill.vat))
    if (total := Fraction(bill.total)) <= 0:
        return None
    rows = []
    for label, amount in amounts:
        share = Fraction(amount) / total
        rows.append((label.text(lang), share, f"{number(exact.rounded(100 * share, 0), lang)}{NBSP}%"))
    title = say_result.where_it_goes(total=Euros(bill.total)).text(lang)
    return tag("div", tag("h3", title), charts.bars(rows), class_="no-print")
