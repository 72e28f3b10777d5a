"""The bill, the ranking and the home page agree on who may have which tariff."""

from dataclasses import replace
from datetime import date

import pytest

import sadzobnik
from sadzobnik.billing.openness import Applicant, why_closed
from sadzobnik.days import Span
from sadzobnik.request.model import Choice
from sadzobnik.words.wordings import say
from tests.calculator.advice.test_comparison import compare, ranked
from tests.calculator.requests import OFZ, bands, bill, catalogue, kwh, notes, supply, year
from tests.calculator.web.visitor import words
from tests.site.pages.home_page import home_page

ZSE = supply("zse", "DD2") | {"distribution": {"entity": "zsd", "tariff": "D2"}, "estimate": True}


@pytest.mark.parametrize(
    ("when", "equipment", "expected"),
    [
        (2024, [], "DD1 DD2"),
        (2025, [], "DD1 DD2 DD3"),
        (2024, ["car"], "DD1 DD2 DD3 DD4"),
        (2025, ["car"], "DD1 DD2 DD3 DD4 DD5 DD6"),
        (2025, ["boiler"], "DD1 DD2 DD3 DD4"),
        (2025, ["heat_pump"], "DD1 DD2 DD3 DD6"),
    ],
)
def test_the_decree_opens_tariffs_from_its_first_day(when, equipment, expected):
    who, codes = Applicant(Span.year(when), True, equipment=equipment), catalogue().codes("zse", "supply")

    assert [
        code for code in codes if not why_closed(catalogue(), who, Choice("zse", code))
    ] == expected.split()


def test_a_car_may_have_dd5_with_the_network_tariff_that_goes_with_it():
    who = Applicant(Span.year(2026), True, "ssd", ["car"])

    assert why_closed(catalogue(), who, Choice("sse", "DD5"), Choice("ssd", "D5")) is None


def test_the_bill_and_the_home_page_give_a_solar_home_the_same_reason():
    reason = notes(bill(year(2026), ZSE, kwh(2400), equipment=["solar"]))["closed_to_solar"].partition(". ")[
        2
    ]

    assert "D1, D2" in reason
    assert reason in words(home_page(catalogue(), 2400, 2026, "solar"))
    assert "closed_to_solar" not in notes(bill(year(2024), ZSE, kwh(2400), equipment=["solar"]))


def test_the_home_page_says_when_the_usual_tariff_is_not_the_cheapest():
    cheaper = say("en", "home.list.cheaper")

    assert cheaper in home_page(catalogue(), 4000, 2023, "boiler", nt_percent=10)
    assert cheaper not in home_page(catalogue(), 4000, 2023, "boiler", nt_percent=60)


@pytest.mark.parametrize("hours", [{}, {"nt_hours": "22:00-06:00"}, {"nt_hours": "20:00-08:00"}])
def test_a_tariff_that_prints_no_nt_hours_is_ranked_whatever_hours_are_given(hours):
    comparison = compare(year(2025), supply(OFZ, "DMP1"), bands(4000, 6000), hours)

    assert ranked(comparison) == [["DMP4", "DMP1"]]


@pytest.mark.parametrize("renewed", ["DD1", "DD2"])
def test_a_price_of_this_year_is_not_held_against_an_estimate_from_the_last(renewed):
    held = catalogue()
    last = held.price_lists["zse-2026-01-01"]
    days = {"valid_from": date(2027, 1, 1), "valid_to": date(2027, 12, 31)}
    new = replace(last, **days, tariffs={renewed: last.tariffs[renewed]})
    lists = [*held.price_lists.values(), new]
    both = sadzobnik.Catalogue(held.companies.values(), (), held.levies.values(), lists, held.decrees)

    comparison = sadzobnik.compare(year(2027) | ZSE | kwh(900), both)
    page = home_page(both, 900, 2027)

    assert (ranked(comparison), comparison.saving_cents) == ([["DD2+D2"], ["DD1+D1"]], 0)
    assert say("en", "home.list.not_comparable") in page
    assert say("en", "home.list.cheaper") not in page
