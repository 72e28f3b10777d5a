"""Seasonal use, trials, traction, producers and charging stations under 0194/2022/E."""

import pytest

from tests.calculator.requests import (
    BREAKER,
    RK,
    amounts,
    bill,
    days,
    kwh,
    march,
    months,
    network,
    notes,
    refusal,
)
from tests.phrases import EN


def seasonal_year(off_season):
    grid = months("2021-01", kwh=[off_season] * 5 + [9000] * 7, peak_kw=[10] * 5 + [110] * 7)
    return bill(network("X2-S", rk_kw=100, mrk_kw=120), grid)


def test_a_i_k_1_seven_months_with_exactly_90_percent_are_seasonal():
    found = seasonal_year(1400)

    assert amounts(found, "capacity") == ["213.00"]  # 12 × 17.75
    assert amounts(found, "distribution") == ["1983.45"]  # 70 000 × 0.028335
    assert "seasonal_passed" in notes(found)


def test_a_i_k_2_a_failed_year_is_rebilled_as_x2_on_peaks_and_20_percent_of_mrk():
    found = seasonal_year(1401)

    assert amounts(found, "capacity") == ["739.44", "4744.74"]  # 5 × 24 and 7 × 110 kW at 6.162
    assert amounts(found, "distribution") == ["684.37"]  # 70 005 × 0.009776
    assert "89.99 %" in notes(found)["seasonal_failed"]


def test_a_i_k_2_a_part_of_a_year_is_not_tested():
    found = bill(network("X2-S", **RK), months("2022-02", kwh=[1000] * 11))

    assert amounts(found, "capacity") == ["195.25"]
    assert "seasonal_untested" in notes(found)


TRIAL = months("2022-03", kwh=[0] * 3, peak_kw=[10, 50, 40], extra_feeder_peak_kw=[0, 100, 200])


def test_a_i_l_6_a_trial_pays_on_the_peak_the_floor_or_the_month_before():
    found = bill(network("X2", rk_kw=90, rk_term="12-month", mrk_kw=100, trial=True), TRIAL)

    assert amounts(found, "trial_capacity") == ["123.24", "308.10", "308.10"]  # 20, 50, 50 kW at 6.162
    assert amounts(found, "capacity") == []


def test_a_i_l_6_at_nn_a_trial_pays_the_tariffs_own_price():
    found = bill(network("C2-X3", mrk_kw=100, trial=True), TRIAL)

    assert amounts(found, "trial_capacity") == ["19.15", "47.87", "47.87"]


def test_a_i_l_6_the_trials_capacity_is_the_base_of_the_surcharge():
    found = bill(network("X2", mrk_kw=100, trial=True), march(kwh=10_000, peak_kw=50, kvarh_inductive=5000))

    assert amounts(found, "power_factor") == ["70.70"]  # 19.15 % × (308.10 + 0.61868 × 98.74)


def test_a_i_l_7_an_extra_feeder_follows_the_trials_rule():
    found = bill(network("X2", mrk_kw=100, trial=True, extra_feeder_kw=300, extra_feeder_mrk_kw=300), TRIAL)

    assert amounts(found, "extra_feeder") == ["55.46", "92.43", "184.86"]  # 60, 100, 200 kW at 0.9243


def test_a_i_l_6_a_trial_needs_its_peaks_and_its_mrk():
    assert refusal(network("X2", mrk_kw=100, trial=True), march(kwh=1)) == ("months", "needs_peak")
    assert refusal(network("X2", trial=True), TRIAL) == ("connection.mrk_kw", "needs_mrk")


def traction(*points):
    return network("X2", traction_points=points)


def test_a_i_m_4_and_5_traction_pays_on_its_joint_peak_and_at_least_20_percent_of_its_mrk():
    found = bill(
        traction({"mrk_kw": 400}, {"mrk_kw": 600}), months("2022-03", kwh=[0, 0], peak_kw=[300, 150])
    )

    assert amounts(found, "capacity") == ["1366.35", "910.90"]  # 300 and 200 kW at 4.5545
    assert "no_peaks" in notes(found)  # of the single points


def test_a_i_m_2_mrk_overrun_and_power_factor_stay_with_each_traction_point():
    east = {"name": "East", "mrk_kw": 100, **march(kwh=10_000, peak_kw=110, kvarh_inductive=5000)}
    west = {"name": "West", "mrk_kw": 300, **march(kwh=30_000, peak_kw=200, kvarh_inductive=0)}
    found = bill(traction(east, west), march(kwh=40_000, peak_kw=280))

    assert [(line.label.text("en"), str(line.amount)) for line in found.lines[3:5]] == [
        ("East – " + EN.text("component.overrun_mrk"), "995.82"),
        ("East – " + EN.text("bill.power_factor"), "72.75"),  # 19.15 % × (280 × 4.5545 / 4 + 0.61868 × 98.74)
    ]
    assert found.lines[5].part == "levies"


def test_a_i_m_6_a_point_wrongly_included_pays_on_its_whole_mrk():
    found = bill(
        traction({"mrk_kw": 400}, {"mrk_kw": 100, "wrongly_included": True}), march(kwh=0, peak_kw=100)
    )

    assert amounts(found, "capacity") == ["910.90"]


def test_a_traction_points_month_outside_the_period_is_refused():
    point = {"mrk_kw": 100, **months("2022-04", peak_kw=[500])}

    assert refusal(traction(point), march(kwh=0, peak_kw=1)) == (
        "connection.traction_points[0].months",
        "month_outside",
    )


@pytest.mark.parametrize(("code", "amount"), [("X2", "136.64"), ("C2-X3", "28.72")])
def test_a_i_q_1_a_producer_pays_on_15_percent_of_its_mrk(code, amount):
    assert amounts(bill(network(code, generator_kw=200), march(kwh=0)), "capacity") == [amount]


@pytest.mark.parametrize(("generator", "amount"), [(600, "616.20"), (800, "546.54")])
def test_a_i_q_2_only_the_higher_capacity_is_billed_and_consumption_keeps_its_term(generator, amount):
    point = network("X2", rk_kw=100, rk_term="monthly", generator_kw=generator)

    assert amounts(bill(point, march(kwh=0)), "capacity") == [amount]  # 100 × 6.162; 120 × 4.5545


def test_a_i_q_2_a_small_generator_behind_a_breaker_adds_nothing():
    assert amounts(bill(network("C2-X3", **BREAKER, generator_kw=10), march(kwh=0)), "capacity") == ["16.52"]


@pytest.mark.parametrize(
    ("kind", "generator", "lines"),
    [("hydro", 5000, []), ("hydro", 6000, ["4099.05"]), ("ancillary", 6000, [])],
)
def test_a_i_q_1_hydro_up_to_5_mw_and_ancillary_plants_are_exempt(kind, generator, lines):
    point = network("X2", generator_kw=generator, generator_kind=kind)

    assert amounts(bill(point, march(kwh=0)), "capacity") == lines


def test_a_i_q_8_generation_pays_the_mrk_overrun_and_no_rk_overrun():
    found = bill(network("X2", generator_kw=200), march(kwh=0, generation_peak_kw=201))

    assert (amounts(found, "overrun_mrk"), amounts(found, "overrun_rk")) == (["99.58"], [])


STATION = {"rk_kw": 100, "rk_term": "monthly", "charging_station": True}
SECOND_HALF = days("2022-07-01", "2022-12-31")


@pytest.mark.parametrize(
    ("total", "capacity", "distribution", "losses"),
    [
        (43_800, "683.18", "756.84", "222.07"),  # 25 % of 2732.70; 175 % of 432.4812
        (43_801, "2049.53", "648.74", "222.07"),  # 75 %; 150 % of 432.4911
        (131_400, "2049.53", "1946.17", "666.20"),
        (131_401, "3697.20", "1297.45", "666.20"),  # its own term's price
    ],
)
def test_a_i_r_1_a_stations_use_of_rk_sets_its_band(total, capacity, distribution, losses):
    found = bill(SECOND_HALF, network("X2", **STATION), kwh(total))

    assert [str(line.amount) for line in found.lines[:3]] == [capacity, distribution, losses]


def test_a_i_r_2_use_is_reckoned_on_the_average_rk():
    grid = months("2022-07", kwh=[7300] * 6, rk_kw=[150] * 3 + [50] * 3)

    assert amounts(bill(network("X2", **STATION), grid), "distribution") == ["756.84"]  # 0.1 of 100 kW


def test_a_i_r_2_each_half_year_has_its_own_band():
    grid = months("2021-01", kwh=[1000] * 6 + [30_000] * 6)

    assert amounts(bill(network("X2", **STATION), grid), "capacity") == ["683.18", "3697.20"]


@pytest.mark.parametrize(("in_june", "capacity"), [(9000, ["797.04"]), (9001, ["113.86", "2049.53"])])
def test_a_i_r_3_a_new_stations_first_evaluation_counts_its_first_days(in_june, capacity):
    # 100 kW × (30 + 182.5) × 24 h × 0.1 = 51 000 kWh
    grid = months("2022-06", kwh=[in_june] + [7000] * 6)

    assert amounts(bill(network("X2", **STATION, charging_since="2022-06-01"), grid), "capacity") == capacity


def test_a_i_r_4_a_part_of_a_half_year_is_called_an_estimate():
    assert "charging_use_so_far" in notes(bill(network("X2", **STATION), march(kwh=1000)))


def test_two_rules_that_each_set_the_capacity_are_refused_together():
    assert refusal(network("X2", **STATION, trial=True), march(kwh=1)) == ("connection.trial", "rules_clash")
