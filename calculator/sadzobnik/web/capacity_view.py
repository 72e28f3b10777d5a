"""The advice on reserved capacity, the breaker and the power factor, for the calculator's page."""

from __future__ import annotations

from collections.abc import Sequence

from sadzobnik.advice.capacity_advice import advise_on
from sadzobnik.advice.what_if import Section, Table
from sadzobnik.billing.case import BillingCase
from sadzobnik.web.markup import Html, join, tag
from sadzobnik.words.language import InputError, Lang, Message, show

# The bill, on the same page, already says these.
_SAID_BY_BILL = ("reported", "may_be_amended", "frozen")


def capacity_advice(case: BillingCase, lang: Lang) -> list[Html]:
    """Empty where nothing applies, or where distribution cannot be billed, which the bill explains."""
    try:
        advice = advise_on(case)
    except InputError:
        return []
    notes = [note for note in advice.notes if note.code not in _SAID_BY_BILL]
    sections = [_section(section, lang) for section in advice.sections()]
    return [*sections[:-1], join(sections[-1:], (tag("p", note.text(lang), class_="note") for note in notes))]


def _section(section: Section, lang: Lang) -> Html:
    return join(
        tag("h3", section.heading.text(lang)),
        tag("p", section.verdict.text(lang)),
        (_table(table, lang) for table in section.tables),
        _notes(section.notes, lang),
    )


def _notes(notes: Sequence[Message], lang: Lang) -> Html | None:
    return tag("ul", (tag("li", note.text(lang)) for note in notes), class_="small muted") if notes else None


def _table(table: Table, lang: Lang) -> Html:
    def cells(row: Sequence[object], *, heads: bool = False) -> Html:
        return tag(
            "tr",
            (
                tag(
                    "th" if heads or not column else "td",
                    show(cell, lang),
                    scope="col" if heads else None if column else "row",
                    class_="num" if column >= table.words else None,
                )
                for column, cell in enumerate(row)
            ),
        )

    caption = table.caption.text(lang)
    parts = (
        tag("caption", caption),
        tag("thead", cells(table.headings, heads=True)),
        tag("tbody", map(cells, table.rows)),
    )
    return tag(
        "div",
        tag("table", parts, class_="data"),
        class_="scroll",
        tabindex=0,
        role="region",
        aria_label=caption,
    )
