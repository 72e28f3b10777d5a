"""Figures that no real customer has, prices that are silent on VAT, and readings across a price change."""

import re
from decimal import ROUND_HALF_UP, Decimal

import pytest

import sadzobnik
from sadzobnik.billing import display
from tests.calculator.requests import bands, bill, chosen, days, fixes, kwh, months, refusal, request, year

HOME = {"customer": "household", "end_prices": {"monthly": 6, "energy": 0.15}}
YEAR = request(HOME, year(2025))
ZSE = request(chosen("zse", "DD2", "zsd", "D2"), year(2026), estimate=True)
ORDINARY = "514.08"  # (12 × 6 + 2400 × 0.15) × 1.19


def readings(*pairs):
    return {"readings": [{"on": day, "kwh": dial} for day, dial in pairs]}


JUMP = readings(("2024-12-31", 1200), ("2025-06-15", 2300), ("2025-06-16", 9000), ("2025-12-31", 10300))
TENTHS = readings(("2024-12-31", 3000), ("2025-06-15", 4100), ("2025-12-31", 54000))
SLIPS = {
    "a dot for thousands": (YEAR | kwh("2.400"), "consumption.kwh"),
    "MWh": (YEAR | kwh(2.4), "consumption.kwh"),
    "MWh in two bands": (YEAR | bands(1.8, 0.6), "consumption.vt_kwh"),
    "Wh": (YEAR | kwh(2_400_000), "consumption.kwh"),
    "a new meter": (HOME | JUMP, "readings[2].kwh"),
    "a dial's tenths": (HOME | TENTHS, "readings[2].kwh"),
    "a price in cents": (
        YEAR | kwh(2400) | {"end_prices": {"monthly": 6, "energy": 15}},
        "end_prices.energy",
    ),
    "a year's advances": (YEAR | kwh(2400) | {"advance": {"amount": 550}}, "advance.amount"),
}


@pytest.mark.parametrize(("asked", "field"), SLIPS.values(), ids=SLIPS)
def test_a_slip_is_refused_and_its_first_fix_gives_the_right_bill(asked, field):
    assert refusal(asked)[0] == field
    assert str(bill(fixes(asked)[0].applied(asked)).total) == ORDINARY


@pytest.mark.parametrize(("asked", "field"), SLIPS.values(), ids=SLIPS)
def test_its_last_fix_accepts_it_as_the_word_accept_does(asked, field):
    named, whatever = bill(fixes(asked)[-1].applied(asked)), bill(asked, implausible="accept")

    assert named.total == whatever.total
    assert [doubt.field for doubt in named.doubts] == [field]


def test_accepting_one_figure_accepts_no_other():
    asked = ZSE | kwh(312_000)
    accepted = fixes(asked)[-1].applied(asked)

    assert bill(accepted).kwh == 312_000
    assert refusal(accepted, kwh(3_120_000))[0] == "consumption.kwh"
    assert refusal(accepted, days("2026-01-01", "2026-01-31"))[0] == "consumption.kwh"
    assert refusal(accepted, own_prices={"energy": 0.1233})[0] == "own_prices.energy"


@pytest.mark.parametrize(
    "asked",
    [
        YEAR | kwh(0),
        YEAR | kwh(0) | {"advance": {"amount": 120}},
        YEAR | kwh(15),
        YEAR | kwh(45_000),
        YEAR | kwh(2400) | {"advance": {"amount": 150}},
        YEAR | kwh(2400) | {"advance": {"amount": 550, "per_year": 1}},
        HOME | days("2025-01-01", "2025-01-31") | kwh(7000),
        HOME
        | days("2025-05-01", "2025-08-31")
        | kwh(700)
        | {"equipment": ["heat_pump"], "advance": {"amount": 350}},
        HOME
        | readings(("2024-12-31", 500), ("2025-12-20", 500), ("2025-12-31", 1600)),  # a cottage's Christmas
        YEAR | kwh(312_000) | {"customer": "business"},
        HOME | months("2025-01", kwh=[Decimal("211.357")], peak_kw=[Decimal("4.250")]),
    ],
)
def test_what_real_customers_have_is_not_asked_about(asked):
    assert not bill(asked).doubts


@pytest.mark.parametrize("ask", [sadzobnik.bill, sadzobnik.compare, sadzobnik.overcharge, sadzobnik.advise])
def test_every_function_asks(ask):
    assert refusal(ZSE, kwh(312_000), ask=ask) == ("consumption.kwh", "home_uses_less")


@pytest.mark.parametrize("typed", [0.19, 1.19, 1.9])
def test_a_rate_of_vat_in_another_form_is_offered_in_percent(typed):
    assert fixes(YEAR, kwh(2400), own_prices={"vat": typed})[0].changes == {"own_prices.vat": "19"}


@pytest.mark.parametrize("word", ["yes", True, ["accept"]])
def test_only_accept_accepts(word):
    assert refusal(YEAR, kwh(2400), implausible=word) == ("implausible", "not_accept")


def test_a_second_set_that_is_silent_on_vat_is_refused_with_both_fixes():
    prices = {"monthly": 7.14, "energy": 0.1904}
    sets = [prices | {"includes_vat": True}, prices | {"from": "2026-02-01"}]
    asked = request(HOME, year(2026), kwh(2400), end_prices=sets)

    totals = [str(bill(fix.applied(asked)).total) for fix in fixes(asked)]

    assert refusal(asked)[0] == "end_prices[1].includes_vat"
    # (12 × 6 + 2400 × 0.16) × 1.19; and with 11 × 7.14 + 2400 × 334 / 365 × 0.1904 taken as net
    assert totals == ["542.64", "637.01"]


RISE = {"end_prices": [{"monthly": 6, "energy": 0.15}, {"from": "2026-01-01", "monthly": 6, "energy": 0.25}]}
ACROSS = readings(("2025-06-30", 0), ("2026-06-30", 3650))


@pytest.mark.parametrize("use", [ACROSS, days("2025-07-01", "2026-06-30") | kwh(3650)])
def test_use_across_a_price_change_is_an_estimate(use):
    found = bill(HOME, RISE, use, advance={"amount": 65})

    assert found.to_json()["split_by_days"] == ["2026-01-01"]
    assert found.is_approximate
    assert found.settlement.is_estimate


def test_a_reading_at_the_change_makes_it_exact():
    found = bill(HOME, RISE, readings(("2025-06-30", 0), ("2025-12-31", 1000), ("2026-06-30", 3650)))

    assert not found.is_approximate
    assert str(found.total) == "1052.56"  # (72 + 1000 × 0.15 + 2650 × 0.25) × 1.19


def test_a_change_of_the_monthly_fee_alone_needs_no_reading():
    sets = [{"monthly": 6, "energy": 0.15}, {"from": "2026-01-01", "monthly": 9, "energy": 0.15}]

    assert "split_by_days" not in bill(HOME, ACROSS, end_prices=sets).to_json()


@pytest.mark.parametrize("used", [2400, 58_765])
def test_lines_on_prices_with_vat_multiply_out(used):
    prices = {"monthly": "10.10", "energy": "0.1777", "includes_vat": True}
    found = bill(YEAR, kwh(used), end_prices=prices)

    for line, typed in zip(found.lines, ("10.10", "0.1777"), strict=True):
        net, gross = re.findall(r"\d+\.\d+", display.line_price(line, "en"))
        assert (int(line.quantity) * Decimal(net)).quantize(Decimal("0.01"), ROUND_HALF_UP) == line.amount
        assert gross == typed
