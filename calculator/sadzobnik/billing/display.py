"""A bill's quantities and prices in words, for the terminal, the page and the spreadsheet."""

from __future__ import annotations

from sadzobnik import exact
from sadzobnik.billing.lines import Line, Missing, Rate
from sadzobnik.days import Span
from sadzobnik.prices.components import unit_label
from sadzobnik.words.language import NBSP, Lang, day, euros, number, show
from sadzobnik.words.wordings import Wordings

say = Wordings("bill")


def days(span: Span, lang: Lang) -> str:
    return f"{day(span.first, lang)} – {day(span.last, lang)}"


def quantity(line: Line, lang: Lang) -> str:
    if line.unit == "EUR":
        return euros(exact.rounded(line.quantity, 2), lang)
    unit = line.unit.replace("month", say.months_short.text(lang))
    return f"{number(exact.shown(line.quantity), lang)}{NBSP}{unit}"


def price(rate: Rate, lang: Lang) -> str:
    return f"{number(rate.value, lang)}{NBSP}{unit_label(rate.unit).text(lang)}"


def source(rate: Rate, lang: Lang) -> str:
    """The source, and how far it can be trusted where that is less than wholly."""
    basis = say.group("basis_names").get(rate.basis)
    return show(rate.source, lang) + (f" ({basis.text(lang)})" if basis else "")


def missing(gap: Missing, lang: Lang) -> str:
    return f"{gap.label.text(lang)}, {days(gap.span, lang)}"
