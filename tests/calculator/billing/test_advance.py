"""How many advances are counted, and what the suggested one rests on. tests/answers.json has more cases."""

import pytest

from sadzobnik.words.wordings import Wordings
from tests.calculator.requests import bands, bill, chosen, days, kwh, refusal, year

say = Wordings("advance")

# 11.90 € a month and 0.238 € a kWh, with VAT.
PRICES = {"monthly": 10, "energy": "0.2"}
HOME = {"customer": "household", "end_prices": PRICES}
ZSE = chosen("zse", "DD2", "zsd", "D2") | {"estimate": True}


def assumed(settlement):
    return [message.wording for message in settlement.assumptions]


@pytest.mark.parametrize(
    ("last", "per_year", "count"),
    [
        ("2025-07-31", None, 7),
        ("2025-11-30", None, 11),
        ("2025-12-27", None, 11),
        ("2026-02-28", None, 13),
        ("2026-12-31", None, 22),
        ("2025-12-31", 12, 12),
        ("2025-06-30", 4, 2),
        ("2025-12-31", 1, 1),
    ],
)
def test_advances_fall_due_monthly_but_for_the_settlement_or_else_evenly(last, per_year, count):
    found = bill(HOME, days("2025-01-01", last), kwh(2000), advance={"amount": 50, "per_year": per_year})

    assert found.settlement.advances == count


def test_a_firm_pays_twelve():
    found = bill(HOME, year(2025), kwh(2400), customer="business", advance={"amount": 50})

    assert (found.settlement.advances, found.settlement.per_year) == (12, 12)


@pytest.mark.parametrize("per_year", [0, 13, "2.5"])
def test_a_year_has_from_one_to_twelve_advances(per_year):
    field, _ = refusal(HOME, year(2025), kwh(2400), advance={"amount": 50, "per_year": per_year})

    assert field == "advance.per_year"


def test_prices_typed_for_after_the_period_set_the_advance_and_are_not_called_unused():
    prices = [PRICES, {"from": "2026-01-01", "monthly": 10, "energy": "0.3"}]

    found = bill(HOME, year(2025), kwh(2400), end_prices=prices, advance={"amount": 50})

    assert (str(found.settlement.suggested), found.unused) == ("91.00", [])  # (120 + 720) × 1.19 / 11 = 90.9
    assert say.typed_prices_last in assumed(found.settlement)


def test_the_forecast_keeps_the_share_in_nt():
    prices = {"monthly": 10, "energy_vt": "0.2", "energy_nt": "0.1"}

    found = bill(HOME, year(2025), bands(1000, 3000), end_prices=prices, advance={"amount": 50})

    assert str(found.settlement.suggested) == "68.00"  # (120 + 200 + 300) × 1.19 / 11 = 67.07


def test_a_heated_homes_year_is_what_it_has_used_and_the_rest_of_its_yearly_use():
    summer = days("2025-05-01", "2025-08-31")

    found = bill(HOME, summer, kwh(800), equipment=["heat_pump"], advance={"amount": 200, "yearly_kwh": 9000})

    assert str(found.settlement.year_total) == "2284.80"  # (120 + 1800) × 1.19
    assert str(found.settlement.year_balance) == "84.80"


@pytest.mark.parametrize(("code", "is_heated"), [("DD3", False), ("DD4", True), ("DD6", True)])
def test_a_heating_tariff_tells_that_the_home_is_heated(code, is_heated):
    supply = {"entity": "zse", "tariff": code}

    found = bill(HOME, days("2026-05-01", "2026-08-31"), kwh(800), supply=supply, advance={"amount": 100})

    assert (found.settlement.suggested is None) == is_heated


def test_readings_a_few_days_short_of_a_year_have_had_their_winter():
    nearly = days("2025-01-05", "2025-12-31")

    assert bill(
        HOME, nearly, kwh(9000), equipment=["heat_pump"], advance={"amount": 200}
    ).settlement.suggested


@pytest.mark.parametrize(
    ("period", "aid", "said"),
    [
        (year(2025), None, say.without_aid),
        (year(2025), "energy_aid", say.with_aid),
        (days("2025-07-01", "2026-06-30"), "energy_aid", say.aid_until),
        (year(2026), "energy_aid", say.aid_not_known),
        (year(2027), None, say.without_aid),
    ],
)
def test_the_suggestion_says_what_it_assumes_of_the_aid(period, aid, said):
    assert said in assumed(bill(ZSE, period, kwh(2400), state_aid=aid, advance={"amount": 45}).settlement)


def test_months_that_cannot_be_priced_take_the_periods_own_prices():
    found = bill(ZSE, year(2027), kwh(2400), advance={"amount": 45})

    assert str(found.settlement.suggested) == "54.00"  # 589.75 / 11, with one day more
    assert found.with_aid.settlement.suggested == found.settlement.suggested
