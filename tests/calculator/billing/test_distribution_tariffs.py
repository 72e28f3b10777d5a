"""The tariffs of 0194/2022/E, each test named for its clause."""

import pytest

from tests.calculator.requests import (
    BREAKER,
    RK,
    amounts,
    bill,
    days,
    kwh,
    march,
    missing,
    months,
    network,
    notes,
    part,
    refusal,
    year,
)

MARCH = days("2022-03-01", "2022-03-31")


@pytest.mark.parametrize(
    ("code", "fixed", "each_mwh"),
    [
        ("D1", ("fee", "1.32"), "38.90"),
        ("D2", ("fee", "4.58"), "13.01"),
        ("D3", ("fee", "7.26"), "13.01"),
        ("D4", ("capacity", "11.31"), "3.98"),  # 3 × 25 × 0.1508
        ("D5", ("capacity", "11.31"), "3.98"),
    ],
)
def test_b_ii_and_b_iii_a_every_household_tariff_pays_losses(code, fixed, each_mwh):
    found = bill(MARCH, network(code, **BREAKER), kwh(1000))

    assert part(found, "distribution") == [fixed, ("distribution", each_mwh), ("losses", "11.47")]


def test_b_ii_a_and_b_exactly_1510_kwh_belongs_to_d1_and_the_other_side_is_warned():
    def warned(code, total):
        return notes(bill(year(2021), network(code), kwh(total))).keys() & {"above_limit", "below_limit"}

    assert (warned("D1", 1510), warned("D2", 1511)) == (set(), set())
    assert (warned("D1", 1511), warned("D2", 1510)) == ({"above_limit"}, {"below_limit"})


def test_b_i_d_one_phase_pays_for_its_amperes_once():
    assert amounts(bill(MARCH, network("D4", phases=1, breaker_a=25), kwh(0)), "capacity") == ["3.77"]


def test_b_i_d_and_e_the_breaker_and_its_phases_are_never_assumed():
    assert refusal(MARCH, network("D4"), kwh(1)) == ("connection.breaker_a", "needs_breaker")
    assert refusal(MARCH, network("D4", breaker_a=25), kwh(1)) == ("connection.phases", "needs_phases")


def test_b_i_k_a_part_month_pays_by_that_months_days():
    found = bill(days("2022-02-22", "2022-03-31"), network("D3"), kwh(0))

    assert amounts(found, "fee") == ["9.07"]  # 7.2595 × (7/28 + 1) = 9.0744


def test_january_2022_is_split_19_to_12_days_and_february_keeps_its_own_kwh():
    found = bill(network("D2"), months("2022-01", kwh=[3100, 800]))

    assert amounts(found, "losses") == ["13.75", "22.93"]  # 1900 × 0.007238; (1200 + 800) × 0.011466
    assert {"starts_on_delivery", "reported", "split_by_days"} <= notes(found).keys()


def test_a_iii_a_c2_x3_pays_by_ampere_or_by_kw_and_never_both():
    by_ampere = bill(MARCH, network("C2-X3", phases=3, breaker_a=40), kwh(1000))
    by_kw = bill(MARCH, network("C2-X3", phases=3, breaker_a=40, rk_kw=10), kwh(1000))

    assert part(by_ampere, "distribution") == [
        ("capacity", "26.42"),
        ("distribution", "24.73"),
        ("losses", "11.47"),
    ]
    assert amounts(by_kw, "capacity") == ["9.57"]


def test_a_iii_a_5_a_breaker_becomes_kw_at_400_volts_and_cos_0_95():
    found = bill(network("C2-X3", **BREAKER), march(kwh=0, peak_kw=17))

    # √3 × 400 × 25 × 0.95 = 16.45448 kW, so 0.5455 kW over; × 33.1939 and × 99.5818
    assert amounts(found, "overrun_rk") + amounts(found, "overrun_mrk") == ["18.11", "54.32"]
    assert "400 V" in notes(found)["breaker_as_kw"]


def test_a_iii_b_c9_pays_its_fee_and_no_energy():
    found = bill(days("2022-02-01", "2022-11-30"), network("C9"))

    assert [(line.what, str(line.amount)) for line in found.lines] == [("fee", "13.28")]


@pytest.mark.parametrize(
    ("code", "lines"),
    [("C11", ["46.47", "11.47"]), ("X2-D", ["22.36", "5.07"])],
    ids=["A.III.c", "A.II.a"],
)
def test_a_temporary_connection_pays_by_kwh_alone_for_at_most_30_days(code, lines):
    found = bill(days("2022-03-01", "2022-03-30"), network(code), kwh(1000))

    assert [amount for _, amount in part(found, "distribution")] == lines
    assert refusal(MARCH, network(code), kwh(1000)) == ("to", "too_many_days")


@pytest.mark.parametrize(
    ("term", "amount"), [("12-month", "455.45"), ("3-month", "535.83"), ("monthly", "616.20")]
)
def test_a_ii_a_x2_pays_the_price_of_its_rk_term(term, amount):
    found = bill(MARCH, network("X2", rk_kw=100, rk_term=term), kwh(10_000))

    assert part(found, "distribution") == [
        ("capacity", amount),
        ("distribution", "98.74"),
        ("losses", "50.70"),
    ]


def test_a_ii_a_a_month_may_have_an_rk_of_its_own():
    grid = months("2022-03", kwh=[0] * 3, rk_kw=[None, None, 50], rk_term=[None, None, "monthly"])

    assert amounts(bill(network("X2", **RK), grid), "capacity") == ["910.90", "308.10"]


def test_a_ii_a_the_rk_and_its_term_are_never_assumed():
    assert refusal(MARCH, network("X2"), kwh(1)) == ("connection.rk_kw", "needs_rk")
    assert refusal(MARCH, network("X2", rk_kw=1), kwh(1)) == ("connection.rk_term", "needs_rk_term")


def test_a_i_i_3_a_part_month_pays_its_share_of_rk():
    found = bill(days("2022-04-01", "2022-04-12"), network("X2", **RK), kwh(0))

    assert amounts(found, "capacity") == ["182.18"]  # 455.45 × 12/30


@pytest.mark.parametrize(("code", "least"), [("X2", "40"), ("X2-S", "10"), ("C2-X3", "40")])
def test_a_i_g_rk_lies_between_its_share_of_mrk_and_mrk(code, least):
    def point(rk):
        return MARCH | network(code, rk_kw=rk, rk_term="monthly", mrk_kw=200) | kwh(0)

    assert [bill(point(rk)).lines[0].quantity for rk in (least, 200)] == [int(least), 200]
    assert refusal(point(int(least) - 0.001)) == ("connection.rk_kw", "rk_too_low")
    assert refusal(point("200.001")) == ("connection.rk_kw", "rk_above_mrk")


@pytest.mark.parametrize(
    ("feeder", "amount"),
    [
        ({"extra_feeder_kw": 5000}, "3416.00"),
        ({"extra_feeder_kw": 5001}, "3416.34"),
        ({"extra_feeder_kw": 7000, "extra_feeder_term": "3-month"}, "4822.30"),  # 4018.50 + 803.80
        ({"extra_feeder_kw": 7000, "extra_feeder_term": "monthly"}, "5545.90"),  # 4621.50 + 924.40
    ],
)
def test_a_ii_b_an_extra_feeder_is_priced_in_two_steps(feeder, amount):
    assert amounts(bill(MARCH, network("X2", **RK, **feeder), kwh(0)), "extra_feeder") == [amount]


def test_a_ii_b_kwh_through_the_extra_feeder_pay_its_own_price():
    found = bill(network("X2-S", **RK, extra_feeder_kw=100), march(kwh=3000, extra_feeder_kwh=1000))

    assert amounts(found, "extra_feeder_distribution") == ["9.87"]
    assert amounts(found, "distribution") == ["57.98"]  # 2000 × 0.028991


def test_2021_prices_that_are_not_reported_are_missing_and_never_borrowed():
    month = months("2021-03", kwh=[1000], peak_kw=[130], kvarh_inductive=[900], kvarh_capacitive=[5])
    found = bill(network("X2", **RK, extra_feeder_kw=100), month)

    assert [what for what, _ in part(found, "distribution")] == ["capacity", "distribution", "losses"]
    assert {"extra_feeder", "overrun_rk", "overrun_mrk", "reactive_supply", "power_factor"} <= {
        *missing(found)
    }


@pytest.mark.parametrize(
    ("code", "key", "value"),
    [
        ("D2", "trial", True),
        ("C2-X3", "charging_station", True),
        ("C2-X3", "extra_feeder_kw", 5),
        ("C9", "generator_kw", 5),
    ],
)
def test_an_option_that_a_tariff_has_no_rule_for_is_refused(code, key, value):
    point = network(code, **BREAKER, **{key: value})

    assert refusal(MARCH, point, kwh(1)) == (f"connection.{key}", "rule_does_not_apply")
