"""Keys of a request that meet each other. The expected figures are worked out in the comments."""

import pytest

from tests.calculator.requests import (
    BREAKER,
    RK,
    amounts,
    bands,
    bill,
    chosen,
    days,
    fixes,
    kwh,
    missing,
    months,
    network,
    notes,
    part,
    year,
)
from tests.phrases import EN

ZSE = chosen("zse", "DD2", "zsd", "D2") | kwh(2400)
SSE = chosen("sse", "DD5", "ssd", "D5") | {"connection": BREAKER}


def test_two_dials_across_a_change_of_vat_and_of_end_prices():
    dials = (("2024-06-15", 100, 1000), ("2024-12-31", 600, 5000), ("2025-06-15", 900, 9000))
    answer = bill(SSE, readings=[{"on": on, "vt_kwh": vt, "nt_kwh": nt} for on, vt, nt in dials])

    assert amounts(answer, "end_monthly") == ["76.62", "64.82"]  # 11.80 × (6 and 5 + 15 × 12/365)
    assert amounts(answer, "end_vt") == ["97.53", "58.82"]  # 500 × 0.2340631 / 1.2; 300 × 0.2333301 / 1.19
    assert amounts(answer, "end_nt") == ["415.13", "440.62"]  # 4000 × 0.1245391 / 1.2 and 0.1310853 / 1.19
    assert [str(line.amount) for line in answer.vat_lines] == ["117.86", "107.21"]  # of 589.28 and 564.26


def test_in_an_estimate_a_discount_runs_on_and_the_energy_aid_ends():
    discount = {"energy": "0.0119", "monthly": "1.19", "includes_vat": True}
    period = days("2026-07-01", "2027-06-30") | bands(1000, 3000)
    answer = bill(SSE, period, estimate=True, state_aid="energy_aid", discount=discount).estimate

    # 1 euro a month and 1 cent a kWh, on 184 and then 181 of 365 days
    assert amounts(answer, "discount") == ["-6.00", "-5.04", "-15.12", "-6.00", "-4.96", "-14.88"]
    assert part(answer, "state") == [("end_vt", "-15.75"), ("end_nt", "-47.25")]  # 0.03124 on 184 days


def test_end_prices_for_parts_of_two_months_in_a_leap_year():
    prices = {"monthly": "7.14", "energy": "0.1904", "includes_vat": True}
    answer = bill(days("2024-02-10", "2024-03-05"), kwh(240), customer="household", end_prices=prices)

    assert amounts(answer, "end_monthly") == ["5.06"]  # 5.95 × (20/29 + 5/31)
    assert str(answer.total) == "51.77"  # (5.06 + 38.08) × 1.2


def test_a_repriced_period_takes_the_set_of_prices_of_its_new_days():
    sets = [{"monthly": 5, "energy": "0.1"}, {"from": "2026-01-01", "monthly": 6, "energy": "0.2"}]
    period = days("2025-07-01", "2026-06-30") | kwh(1000)
    answer = bill(period, customer="household", end_prices=sets, price_year=2027)

    assert str(answer.net) == "272.00"
    assert answer.unused == ["end_prices[0].monthly", "end_prices[0].energy"]


def test_an_estimate_keeps_a_part_that_own_prices_make_whole():
    own = {"supply_fee": 10, "energy": 100, "distribution_fee": 30, "distribution": 10, "losses": 10}
    answer = bill(days("2027-02-10", "2027-02-28"), ZSE, own_prices=own, estimate=True)

    assert missing(answer) == ["tps", "tss"]
    assert amounts(answer, "fee") == amounts(answer.estimate, "fee") == ["6.79", "20.36"]  # 19/28 of each


def test_a_monthly_fee_of_zero_leaves_the_price_of_the_breaker():
    held = bill(year(2021), kwh(2400), network("C2-X3", **BREAKER))
    answer = bill(year(2021), kwh(2400), network("C2-X3", **BREAKER), own_prices={"distribution_fee": 0})

    assert amounts(answer, "capacity") == amounts(held, "capacity") != []
    assert "own_fixed_charge" not in notes(answer)


def test_a_monthly_fee_that_stands_for_the_price_of_rk_says_so():
    answer = bill(year(2021), kwh(2400), network("X2", **RK), own_prices={"distribution_fee": 5})

    assert (amounts(answer, "fee"), amounts(answer, "capacity")) == (["60.00"], [])
    assert EN.pattern("bill.own_fixed_charge").search(notes(answer)["own_fixed_charge"])


@pytest.mark.parametrize(
    ("point", "key"),
    [
        (network("C2-X3", **BREAKER), "per_ampere"),
        (network("C2-X3", **BREAKER, rk_kw=10), "rk"),
        (network("X2", **RK), "rk_12-month"),
    ],
)
def test_under_a_cap_only_the_price_of_capacity_that_the_point_pays_is_needed(point, key):
    own = {"distribution": 12, "losses": 9}

    assert missing(bill(year(2024), kwh(2400), point, own_prices=own)) == ["supply", "distribution_below_cap"]
    assert missing(bill(year(2024), kwh(2400), point, own_prices=own | {key: 1})) == ["supply"]


def test_an_agreed_rk_is_not_billed_at_a_price_lists_price_for_the_breaker():
    point = {"distribution": {"entity": "zsd", "tariff": "C2-X3"}, "connection": BREAKER | {"rk_kw": 10}}

    assert missing(bill(year(2026), kwh(2400), point)) == ["supply", "capacity"]
    assert amounts(bill(year(2026), kwh(2400), point, own_prices={"rk": 1}), "capacity") == ["120.00"]


def test_in_a_trial_the_own_price_of_rk_is_the_monthly_one_whatever_term_was_agreed():
    trial = network("X2", **RK, trial=True) | months("2023-03", kwh=[1000], peak_kw=[50])

    assert amounts(bill(trial, own_prices={"rk": 7}), "trial_capacity") == ["350.00"]


def test_an_own_price_of_rk_leaves_the_held_price_of_a_term_that_a_rule_names():
    producer = network("X2", **RK | {"rk_term": "3-month"}, generator_kw=900) | months("2021-07", kwh=[900])

    # 15 % of 900 kW, at the 12-month price of 4.5545
    assert amounts(bill(producer, own_prices={"rk": 6}), "capacity") == ["614.86"]

    unpriced = bill(producer, price_year=2023, own_prices={"rk": 6})
    assert [gap.own_prices for gap in unpriced.missing if gap.what == "capacity"] == [("rk_12-month",)]


def test_an_end_price_in_cents_is_offered_as_such_first():
    offered = fixes(year(2026), kwh(2400), customer="household", end_prices={"monthly": 7, "energy": "18.5"})

    assert [fix.changes["end_prices.energy"] for fix in offered[:-1]] == ["0.185 EUR/kWh", "18.5 EUR/MWh"]
