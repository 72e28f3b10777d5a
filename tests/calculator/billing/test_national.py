"""The national figure, against sums worked out apart from the code."""

from datetime import date
from decimal import Decimal

import pytest

import sadzobnik
from sadzobnik.billing.national import in_tens, national_figure
from sadzobnik.days import Span
from sadzobnik_site import load_catalogue


@pytest.fixture(scope="module")
def held():
    return load_catalogue()


@pytest.mark.parametrize(
    ("span", "kwh", "aided", "total", "period"),
    [
        (Span.year(2026), 2400, True, "508.29", "2026-S1"),
        (Span.year(2026), 2400, False, "597.52", "2026-S1"),
        (Span.year(2028), 2400, False, "597.52", "2026-S1"),
        (Span.year(2025), 4000, False, "740.43", "2025-S2"),
        (Span.year(2015), 300, True, "95.08", "2015-S2"),
        (Span.year(2026), 25000, True, "4363.50", "2026-S1"),
        (Span.month_of(date(2026, 3, 1)), 200, True, "42.50", "2026-S1"),
    ],
)
def test_the_figure_and_whose_prices_it_has(held, span, kwh, aided, total, period):
    figure = national_figure(held, span, kwh, aided=aided)
    assert (figure.total, figure.period) == (Decimal(total), period)


def test_the_slope_is_the_cost_of_more_kwh(held):
    less, more = (national_figure(held, Span.year(2026), kwh, aided=False) for kwh in (2000, 3000))
    assert abs(less.slope * 1000 - (more.total - less.total)) <= Decimal("0.01")


def test_there_is_none_beyond_the_statistics(held):
    last = int(held.statistics.last_period[:4])
    assert national_figure(held, Span.year(last + 3), 2400, aided=False)
    assert national_figure(held, Span.year(last + 5), 2400, aided=False) is None
    assert national_figure(held, Span.year(2007), 2400, aided=False) is None
    assert national_figure(sadzobnik.Catalogue((), ()), Span.year(2025), 2400, aided=False) is None


@pytest.mark.parametrize(("amount", "shown"), [("508.29", "510"), ("4363.50", "4360"), ("42.50", "43")])
def test_it_is_shown_rounded(amount, shown):
    assert str(in_tens(Decimal(amount))) == shown
