"""A finished bill, and its JSON."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple

from sadzobnik import exact
from sadzobnik.billing import display
from sadzobnik.billing.lines import PARTS, Line, Missing
from sadzobnik.days import Span
from sadzobnik.exact import plain
from sadzobnik.words.language import Lang, Message, Text, show
from sadzobnik.words.spreadsheet import spreadsheet_csv
from sadzobnik.words.wordings import Wordings

say = Wordings("bill")


class Bill(NamedTuple):
    span: Span
    lines: Sequence[Line]
    vat_lines: Sequence[Line]
    missing: Sequence[Missing]
    notes: Sequence[Message]

    @property
    def subtotals(self) -> dict[str, Decimal]:
        return {part: _sum([line for line in self.lines if line.part == part]) for part in PARTS}

    @property
    def net(self) -> Decimal:
        return _sum(self.lines)

    @property
    def vat(self) -> Decimal:
        return _sum(self.vat_lines)

    @property
    def total(self) -> Decimal:
        return exact.money(self.total_cents)

    @property
    def total_cents(self) -> int:
        return sum([line.cents for line in (*self.lines, *self.vat_lines)])

    @property
    def partial(self) -> bool:
        return bool(self.missing)

    @property
    def total_label(self) -> Text:
        return say.partial_total if self.partial else say.total

    def note_texts(self, lang: Lang) -> list[str]:
        return list(dict.fromkeys(note.text(lang).strip() for note in self.notes))

    def to_json(self, lang: Lang = "en") -> dict[str, Any]:
        return {
            **_days(self.span),
            "lines": [_line_json(line, lang) for line in self.lines],
            "subtotals": {part: plain(amount) for part, amount in self.subtotals.items()},
            "net": plain(self.net),
            "vat_lines": [_line_json(line, lang) for line in self.vat_lines],
            "vat": plain(self.vat),
            "total": plain(self.total),
            "partial": self.partial,
            "missing": [missing_json(gap, lang) for gap in self.missing],
            "notes": self.note_texts(lang),
        }


def _sum(lines: Sequence[Line]) -> Decimal:
    return exact.money(sum(line.cents for line in lines))


def _days(span: Span) -> dict[str, str]:
    return {"from": span.first.isoformat(), "to": span.last.isoformat()}


def _price_each(line: Line) -> Decimal:
    printed = Fraction(line.rate.value) == line.rate.each
    return line.rate.value if printed else exact.shown(line.rate.each, 40)


def _line_json(line: Line, lang: Lang) -> dict[str, Any]:
    return {
        "part": line.part,
        "what": line.what,
        "label": line.label.text(lang),
        **_days(line.span),
        "quantity": plain(exact.shown(line.quantity, 8)),
        "unit": line.unit,
        "price": plain(_price_each(line)),
        "printed_price": plain(line.rate.value),
        "printed_unit": line.rate.unit,
        "amount": plain(line.amount),
        "working": line.working.text(lang) if line.working else "",
        "basis": line.rate.basis,
        "source": show(line.rate.source, lang),
        "link": line.rate.link,
    }


def missing_json(gap: Missing, lang: Lang) -> dict[str, Any]:
    return {
        "what": gap.what,
        "label": gap.label.text(lang),
        **_days(gap.span),
        "own_prices": list(gap.own_prices),
    }


def bill_csv(bill: Bill, lang: Lang) -> str:
    """The lines, the totals, what is missing and the notes, for a spreadsheet."""
    headings = (
        say.part,
        say.item,
        say.from_label,
        say.to,
        say.quantity,
        say.unit,
        say.unit_price,
        say.amount,
        say.source,
    )

    def row(part: str, line: Line) -> list[str | Decimal]:
        figures = (exact.shown(line.quantity, 8), line.unit, _price_each(line), line.amount)
        return [
            part,
            line.label.text(lang),
            *_days(line.span).values(),
            *figures,
            display.source(line.rate, lang),
        ]

    def total(label: Text, amount: Decimal) -> list[str | Decimal]:
        return ["", label.text(lang), *_days(bill.span).values(), "", "", "", amount, ""]

    rows: list[Sequence[str | Decimal]] = [
        [heading.text(lang) for heading in headings],
        *(row(say.group("part_names")[line.part].text(lang), line) for line in bill.lines),
        total(say.net, bill.net),
        *(row(say.vat.text(lang), line) for line in bill.vat_lines),
        total(bill.total_label, bill.total),
        *([say.missing.text(lang), gap.label.text(lang), *_days(gap.span).values()] for gap in bill.missing),
        *([say.notes.text(lang), note] for note in bill.note_texts(lang)),
    ]
    return spreadsheet_csv(([*cells, *[""] * (len(headings) - len(cells))] for cells in rows), lang)
