"""Selling a surplus, and a virtual battery. Each figure is worked in its comment."""

import pytest

from tests.calculator.meter.exports import export, intervals, read
from tests.calculator.requests import bill, days, kwh, missing, refusal, year

OWN = {
    "customer": "household",
    "own_prices": {"supply_fee": 1.5, "energy": 120, "distribution_fee": 5, "distribution": 13, "losses": 11},
}
LISTED = {"supply": {"entity": "zse", "tariff": "DD2"}, "distribution": {"entity": "zsd", "tariff": "D2"}}
VIRTUAL = {"virtual_battery": {"monthly": "2.5"}}


def metered(first, count):
    """0.1 kWh taken and 0.25 kWh fed in, in every quarter-hour."""
    return read(
        export("Od;Odber [kWh];Dodávka [kWh]", "{s:%d.%m.%Y %H:%M};0,1;0,25", intervals(first, count))
    )


def sales(found):
    return [(sale["kwh"], sale.get("amount")) for sale in found.to_json()["feed_in"]["sales"]]


def test_prices_differ_by_hours_and_change_by_date():
    terms = [
        {"price": "0.05"},
        {"hours": "So-Ne 10-16", "price": "−0.02"},
        {"from": "2026-06-08", "price": "80 EUR/MWh"},
    ]

    found = bill(OWN, feed_in=terms, meter=metered("2026-06-01", 8))

    # Monday to Sunday is 168 kWh, 12 of them in the weekend's hours; then a day of 24 kWh.
    assert sales(found) == [("12", "-0.24"), ("156", "7.80"), ("24", "1.92")]
    assert str(found.feed_in.amount) == "9.48"


@pytest.mark.parametrize(("day", "in_hours"), [("2026-03-29", "2"), ("2026-10-25", "4")])
def test_hours_follow_the_clock(day, in_hours):
    found = bill(OWN, feed_in=[{"hours": "1-4", "price": "0.1"}], meter=metered(day, 1))

    assert [kwh for kwh, _ in sales(found)] == [in_hours, "21"]
    assert found.feed_in.unpriced == 21


@pytest.mark.parametrize(
    ("terms", "field", "code"),
    [
        ([{"price": 0.05}, {"price": 0.06}], "feed_in[1].from", "needs_day_or_hours"),
        (
            [{"hours": "9-12", "price": 0.05}, {"hours": "11-14", "price": 0.1}],
            "feed_in[1].hours",
            "hours_overlap",
        ),
        ([{"kwh": 5}, {"hours": "11-14", "price": 0.1}], "feed_in[1].kwh", "kwh_for_all_or_none"),
        ([{"kwh": 5}, {"from": "2026-10-01", "price": 0.1}], "feed_in[1].kwh", "needs_kwh"),
        ({"hours": "11-14"}, "feed_in.price", "hours_need_price"),
        ({"kwh": 5, "virtual_battery": {}}, "feed_in.virtual_battery.monthly", "needs_fee"),
        ({"kwh": 5, "price": -5}, "feed_in.price", "check_unit"),
        (VIRTUAL, "feed_in.kwh", "needs_kwh"),
    ],
)
def test_unclear_terms_are_refused(terms, field, code):
    assert refusal(OWN, year(2026), kwh(3000), feed_in=terms) == (field, code)


def test_a_surplus_beyond_the_years_use_lapses():
    found = bill(OWN, year(2026), kwh(3000), feed_in={"kwh": 4000, **VIRTUAL})

    assert found.to_json()["feed_in"] == {"kwh": "4000", "returned_kwh": "3000", "lapsed_kwh": "1000"}


@pytest.mark.parametrize(
    ("second_day", "last", "returned"),
    [("2025-07-01", "2025-12-31", 2000), ("2026-01-01", "2026-12-31", 1000)],
)
def test_a_surplus_outlasts_a_change_of_fee_but_not_the_year(second_day, last, returned):
    terms = [{"kwh": 3000, **VIRTUAL}, {"from": second_day, "kwh": 0, "virtual_battery": {"monthly": 3}}]

    assert bill(OWN, days("2025-01-01", last), kwh(2000), feed_in=terms).feed_in.returned == returned


def test_a_returned_kwh_gets_no_discount_and_no_aid():
    terms = LISTED | {"state_aid": "energy_aid", "discount": {"percent": 10}, "estimate": True}
    free = {"kwh": 2000, "virtual_battery": {"monthly": 0}}

    found = bill(terms, year(2026), kwh(2000), feed_in=free).whole

    by_kwh = [line for line in found.lines if line.unit == "kWh" and line.part in ("supply", "state")]
    assert (len(by_kwh), sum(line.cents for line in by_kwh)) == (6, 0)


def test_an_end_price_does_not_show_what_to_credit():
    end = {"customer": "household", "end_prices": {"monthly": 6, "energy": 0.15}}

    found = bill(end, year(2026), kwh(3000), feed_in={"kwh": 2000, **VIRTUAL})

    assert "virtual_battery" in missing(found)


def test_the_suggested_advance_counts_the_virtual_battery():
    flat = {"customer": "household", "estimate": True, "advance": {"amount": 40, "per_year": 12}}
    plain, stored = (
        bill(OWN, flat, year(2026), kwh(3000), feed_in=terms).settlement.suggested
        for terms in (None, {"kwh": 2000, **VIRTUAL})
    )

    assert plain - stored in (20, 21)  # (240 - 30) × 1.19 / 12 = 20.8, and each is rounded up
