"""Prices as pages show them: without VAT as printed, and with each rate of VAT that their days bear."""

from collections.abc import Sequence
from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache
from html import escape
from typing import NamedTuple

from markupsafe import Markup

from sadzobnik.days import DAY, Span
from sadzobnik.prices.components import unit_label
from sadzobnik.prices.levy import VAT, Levy
from sadzobnik.words.language import Lang, number
from sadzobnik.words.wordings import say
from sadzobnik_site.site.view import View

_CENTS_IN = {"EUR/MWh": Decimal("0.1"), "EUR/kWh": Decimal(100)}
_HUNDREDTH = Decimal("0.01")
_LEAST_PLACES = 4


class VatRun(NamedTuple):
    span: Span
    percent: Decimal | None  # None where we hold no rate
    confirmed: bool = True


def vat_runs(view: View, span: Span) -> tuple[VatRun, ...]:
    """`span` cut wherever the rate of VAT changes."""
    return _vat_runs(view.catalogue.levies.get(VAT), span)


@lru_cache(maxsize=4096)
def _vat_runs(vat: Levy | None, span: Span) -> tuple[VatRun, ...]:
    runs: list[VatRun] = []
    for rate in vat.rates(household=True) if vat else ():
        if not (days := rate.span.overlap(span)):
            continue
        if runs and runs[-1][1:] == (rate.value, rate.confirmed) and runs[-1].span.last + DAY == days.first:
            days = Span(runs.pop().span.first, days.last)
        runs.append(VatRun(days, rate.value, rate.confirmed))
    unknown = [VatRun(gap, None) for gap in gaps(span, [run.span for run in runs])]
    return tuple(sorted(runs + unknown, key=lambda run: run.span))


def gaps(span: Span, taken: Sequence[Span]) -> list[Span]:
    """As `Span.without`, for spans that may be open-ended."""
    limit = Span(span.first, min(span.last, date.max - DAY))
    return limit.without(taken)


def with_vat(value: Decimal, percent: Decimal) -> Decimal:
    """Rounded half up to the places that the price is printed with, and to four at the least."""
    places = max(_LEAST_PLACES, -int(value.as_tuple().exponent))
    return (value * (100 + percent) / 100).quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP)


def price_html(view: View, value: Decimal, unit: str, span: Span) -> Markup:
    """The price without VAT, and with each rate of it. Not a macro, as a large archive has a million."""
    return _price_html(view.lang, str(value), unit, vat_runs(view, span))


@lru_cache(maxsize=65536)
def _price_html(lang: Lang, digits: str, unit: str, runs: tuple[VatRun, ...]) -> Markup:
    """Takes digits, since 1.5 and 1.5000 are one key as numbers."""
    value = Decimal(digits)
    html = f'<span class="net price">{_amount(lang, value, unit)}</span>'
    for percent, note in _vat_notes(lang, runs):
        amount = "" if percent is None else _amount(lang, with_vat(value, percent), unit)
        html += f'<span class="gross price">{amount}{note}</span>'
    return Markup(html)


@lru_cache(maxsize=256)
def _vat_notes(lang: Lang, runs: tuple[VatRun, ...]) -> list[tuple[Decimal | None, str]]:
    """Each run's rate, with the small print that names it and, where there are several, its days."""
    notes: list[tuple[Decimal | None, str]] = []
    for days, percent, confirmed in runs:
        key = "vat.unknown" if percent is None else "vat.rate" if confirmed else "vat.rate_unconfirmed"
        words = [say(lang, key, percent=percent)]
        if len(runs) > 1:
            key, day = ("days.from", days.first) if notes else ("days.until", days.last)
            words.append(say(lang, key, day=day))
        notes.append((percent, "".join(f"<small>{escape(line)}</small>" for line in words)))
    return notes


def _amount(lang: Lang, value: Decimal, unit: str) -> str:
    label, in_cents = _unit_words(lang, unit)
    html = f"<b>{number(value, lang)}</b>&nbsp;{label}"
    if unit not in _CENTS_IN:
        return html
    cents = number((value * _CENTS_IN[unit]).quantize(_HUNDREDTH, ROUND_HALF_UP), lang)
    return f"{html}<small>{in_cents.format(cents=cents)}</small>"


@lru_cache(maxsize=256)
def _unit_words(lang: Lang, unit: str) -> tuple[str, str]:
    return escape(unit_label(unit).text(lang)), escape(say(lang, "price.cents"))
