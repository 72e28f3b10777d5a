"""Prices as pages show them: without VAT as printed, and with each rate of VAT that their days bear."""

from collections.abc import Sequence
from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache
from typing import NamedTuple

from sadzobnik.components import unit_label
from sadzobnik.days import DAY, Span
from sadzobnik.language import Lang, number
from sadzobnik.levy import VAT, Levy
from sadzobnik_site.site.view import View

_CENTS_IN = {"EUR/MWh": Decimal("0.1"), "EUR/kWh": Decimal(100)}
_LEAST_PLACES = 4


class VatRun(NamedTuple):
    span: Span
    percent: Decimal | None  # None where we hold no rate
    confirmed: bool = True


class Amount(NamedTuple):
    figure: str
    unit: str
    cents: str  # per kWh; empty for a price of something else


class Shown(NamedTuple):
    net: Amount
    gross: Sequence[tuple[VatRun, Amount | None]]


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


def shown(view: View, value: Decimal, unit: str, span: Span) -> Shown:
    return _shown(str(value), unit, vat_runs(view, span), view.lang)  # as text, for 1.5 equals 1.50


@lru_cache(maxsize=4096)
def _shown(written: str, unit: str, runs: tuple[VatRun, ...], lang: Lang) -> Shown:
    value = Decimal(written)
    gross = [
        (run, None if run.percent is None else _amount(with_vat(value, run.percent), unit, lang))
        for run in runs
    ]
    return Shown(_amount(value, unit, lang), gross)


def _amount(value: Decimal, unit: str, lang: Lang) -> Amount:
    cents = ""
    if unit in _CENTS_IN:
        cents = number((value * _CENTS_IN[unit]).quantize(Decimal("0.01"), ROUND_HALF_UP), lang)
    return Amount(number(value, lang), unit_label(unit).text(lang), cents)
