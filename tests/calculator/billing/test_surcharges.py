"""Overruns and reactive energy under 0194/2022/E, each test named for its clause."""

import csv
from decimal import Decimal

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
)
from tests.phrases import EN
from tests.support import WORKED

X2 = network("X2", **RK)
SMALL = {"rk_kw": 10, "mrk_kw": 16}
EVERYTHING_WRONG = march(kwh=1000, peak_kw=20, kvarh_inductive=1000, kvarh_capacitive=100)
TRANSFORMER = {"transformer_kva": 400, "transformer_kv": 22, "transformer_core": "new"}


def overruns(found):
    return amounts(found, "overrun_rk"), amounts(found, "overrun_mrk")


def surcharge_percent(kvarh, point=X2):
    found = bill(point, march(kwh=10_000, kvarh_inductive=kvarh))
    return next((str(line.rate.value) for line in found.lines if line.what == "power_factor"), None)


def test_a_i_j_1_each_month_pays_for_its_own_kw_above_rk():
    found = bill(X2, months("2022-03", kwh=[0] * 3, peak_kw=[110, 100, 101]))

    assert overruns(found) == (["331.94", "33.19"], [])


def test_a_i_j_1_a_kw_above_mrk_pays_both_overruns_and_the_note_gives_the_other_reading():
    found = bill(X2, march(kwh=0, peak_kw=125))

    assert overruns(found) == (["829.85"], ["497.91"])  # 25 × 33.1939; 5 × 99.5818
    assert EN.pattern("bill.both_overruns", lower="€663.88", less="€165.97").search(
        notes(found)["both_overruns"]
    )  # 20 × 33.1939


def test_a_iv_the_kw_of_an_overrun_are_rounded_to_four_places():
    found = bill(X2, march(kwh=0, peak_kw="100.00015"))

    assert overruns(found) == (["0.01"], [])  # 0.0002 × 33.1939 = 0.0066; unrounded, 0.00498


def test_a_i_j_2_and_4_x2_s_pays_only_the_mrk_overrun():
    assert overruns(bill(network("X2-S", **RK), march(kwh=0, peak_kw=121))) == ([], ["99.58"])


def test_a_i_j_3_and_5_trial_operation_pays_only_the_mrk_overrun():
    assert overruns(bill(network("X2", **RK, trial=True), march(kwh=0, peak_kw=121))) == ([], ["99.58"])


def test_a_i_j_6_and_a_v_a_at_nn_only_metering_a_or_b_pays():
    monthly = bill(network("C2-X3", **SMALL, metering="B"), EVERYTHING_WRONG)
    yearly = bill(network("C2-X3", **BREAKER, metering="C"), EVERYTHING_WRONG)

    assert overruns(monthly) == (["331.94"], ["398.33"])
    assert [what for what, _ in part(yearly, "distribution")] == ["capacity", "distribution", "losses"]


def test_a_i_j_7_after_an_emergency_the_peak_pays_the_monthly_price_instead():
    found = bill(X2, months("2022-03", kwh=[0, 0], peak_kw=[150, 90], emergency=[True, True]))

    assert amounts(found, "capacity") == ["924.30", "455.45"]  # 150 × 6.162; April overran nothing
    assert overruns(found) == ([], [])


def test_a_i_j_7_an_emergency_costs_nothing_where_no_overrun_would_be_billed():
    grid = months("2022-03", kwh=[0, 0], peak_kw=[110, 130], emergency=[True, True])

    assert amounts(bill(network("X2-S", **RK), grid), "capacity") == ["17.75", "801.06"]  # 130 × 6.162


def test_januarys_overrun_arises_once_at_the_price_of_its_last_day():
    found = bill(X2, months("2022-01", kwh=[0], peak_kw=[110]))

    assert overruns(found) == (["331.94"], [])
    assert "overrun_rk" not in missing(found)


def test_an_overrun_of_an_unknown_mrk_is_missing():
    found = bill(network("X2", rk_kw=100, rk_term="monthly"), march(kwh=0, peak_kw=110))

    assert "overrun_mrk" in missing(found)


@pytest.mark.parametrize(
    ("point", "said"), [(X2, True), (network("C2-X3", **SMALL), True), (network("C2-X3", **BREAKER), False)]
)
def test_a_point_that_measures_power_is_told_what_a_bare_total_leaves_out(point, said):
    found = bill(days("2022-03-01", "2022-03-31"), point, kwh(1))

    assert ({"no_peaks", "no_reactive"} <= notes(found).keys()) == said


def test_a_i_p_each_kvarh_supplied_is_charged_unless_waived():
    grid = months("2022-03", kwh=[0, 0], kvarh_capacitive=[1000, 1000], waive_reactive_supply=[False, True])

    assert amounts(bill(X2, grid), "reactive_supply") == ["16.60"]


@pytest.mark.parametrize(
    ("point", "amount"),
    [
        (X2, "98.92"),  # 19.15 % × (455.45 + 0.61868 × 98.74) = 98.917
        (network("X2-S", **RK), "51.71"),  # 19.15 % × (17.75 + 0.87013 × 289.91) = 51.707
        (network("C2-X3", **RK), "81.34"),  # 19.15 % × (95.74 + 1.33043 × 247.31) = 81.343
        (network("C2-X3", **BREAKER), "66.17"),  # 19.15 % × (16.515 + 1.33043 × 247.31) = 66.172
    ],
)
def test_a_vi_c_the_surcharge_is_on_capacity_and_a_share_of_distribution(point, amount):
    assert amounts(bill(point, march(kwh=10_000, kvarh_inductive=5000)), "power_factor") == [amount]


@pytest.mark.parametrize(
    ("kvarh", "percent"),
    [
        (0, None),
        ("3464.9", None),
        (3465, "3.01"),
        (3794, "3.01"),
        (3795, "6.10"),
        (17_554, "255.57"),
        (10**6, "269.74"),
    ],
)
def test_a_v_b_the_tangent_is_rounded_half_up_to_three_places(kvarh, percent):
    assert surcharge_percent(kvarh) == percent


def test_a_vi_c_both_ends_of_every_band_pay_its_percentage():
    with (WORKED / "power-factor.csv").open() as file:
        rows = list(csv.reader(file))[1:]

    assert len(rows) == 47
    for row in rows:
        for tangent in filter(None, row[:2]):
            assert Decimal(surcharge_percent(Decimal(tangent) * 10_000) or 0) == Decimal(row[3] or 0)


def test_a_v_b_a_month_without_kwh_has_no_surcharge():
    assert amounts(bill(X2, march(kwh=0, kvarh_inductive=500)), "power_factor") == []


def test_a_v_d_and_f_the_surcharge_can_be_waived():
    assert amounts(bill(X2, march(kwh=1, kvarh_inductive=1, waive_power_factor=True)), "power_factor") == []


def test_a_v_g_a_vulnerable_customer_is_spared_at_nn_only():
    low, high = (
        bill(network(code, **SMALL, rk_term=12, vulnerable=True), EVERYTHING_WRONG)
        for code in ("C2-X3", "X2")
    )

    assert [what for what, _ in part(low, "distribution")] == ["capacity", "distribution", "losses"]
    assert "vulnerable" in notes(low)
    assert len(part(high, "distribution")) == 7


def test_a_v_h_a_producer_under_5_percent_of_rk_times_720_hours_pays_no_surcharge():
    grid = months("2022-03", kwh=[3599, 3600], kvarh_inductive=[3600, 3600])
    found = bill(network("X2", **RK, generator_kw=100), grid)

    assert [line.span.first.month for line in found.lines if line.what == "power_factor"] == [4]


def test_a_i_n_1_transformer_losses_add_to_the_kwh_but_not_to_the_tangent():
    found = bill(network("X2", **RK, transformer_loss_percent="2.5"), march(kwh=10_000, kvarh_inductive=3500))

    assert amounts(found, "distribution") + amounts(found, "losses") == ["101.21", "51.97"]  # 10 250 kWh
    assert amounts(found, "power_factor") == ["15.59"]  # tg 0.35: 3.01 % × (455.45 + 0.61868 × 101.2085)
    assert amounts(found, "nuclear_levy") == ["32.70"]


def test_a_i_n_1_transformer_losses_are_at_most_4_percent():
    point = network("X2", **RK, transformer_loss_percent="4.01")

    assert refusal(point, march(kwh=1)) == ("connection.transformer_loss_percent", "loss_too_high")


@pytest.mark.parametrize(
    ("transformer", "percent"),
    [({}, "19.15"), ({"transformer_core": "old"}, "244.99"), ({"transformer_kva": 160}, None)],
)
def test_a_vi_b_an_uncompensated_transformer_adds_its_kvarh(transformer, percent):
    # 617 kVArh measured, with 4 383, with 16 364 and with none
    assert surcharge_percent(617, network("X2", **RK, **TRANSFORMER | transformer)) == percent


def test_a_vi_b_a_transformer_that_the_table_lacks_is_refused():
    point = network("X2", **RK, **TRANSFORMER | {"transformer_kva": 500})

    assert refusal(point, march(kwh=1, kvarh_inductive=1)) == (
        "connection.transformer_kva",
        "transformer_not_in_table",
    )
