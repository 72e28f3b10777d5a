import pytest

import sadzobnik
from tests.calculator.meter.exports import export, intervals, read
from tests.calculator.requests import (
    BREAKER,
    OFZ,
    RK,
    bill,
    catalogue,
    kwh,
    march,
    months,
    network,
    notes,
    refusal,
    request,
    supply,
    year,
)
from tests.phrases import EN


def advise(*parts, meter=None, **keys):
    advice = sadzobnik.advise(request(*parts, **keys), catalogue(), meter=meter)
    assert all(
        section.verdict.text("sk") != section.verdict.text("en") for section in advice.sections().values()
    )
    return advice


def peaks(first, *values, **more):
    return months(first, kwh=[0] * len(values), peak_kw=values, **more)


def steps(advice):
    return [(month["rk_term"], month["rk_kw"]) for month in advice.to_json()["reserved_capacity"]["months"]]


def test_a_level_load_takes_its_peak_for_twelve_months():
    advice = advise(network("X2", **RK), peaks("2022-01", *[80] * 12))

    assert steps(advice) == [("12-month", "80")] * 12
    # 12 × 20 kW × 4.5545 = 1093.08; each bill has two lines, as January's prices change.
    assert abs(advice.reserved_capacity.saving_cents - 109_308) <= 1
    assert "hindsight" in notes(advice.reserved_capacity)


def test_billing_the_plan_gives_the_cost_that_it_promises():
    loads = (80, 85, 90, 60, 40, 30, 30, 35, 150, 210, 140, 90)
    asked = network("X2", rk_kw=180, rk_term="12-month", mrk_kw=200) | months(
        "2022-01", kwh=[9000] * 12, peak_kw=loads, kvarh_inductive=[5000] * 12
    )

    plan = advise(asked).to_json()["reserved_capacity"]

    grid = [given | planned for given, planned in zip(asked["months"], plan["months"], strict=True)]
    costs = [str(bill(asked, months=each).subtotals["distribution"]) for each in (asked["months"], grid)]
    assert costs == [plan["present"]["total"], plan["planned"]["total"]]
    assert any(EN.pattern("capacity_advice.peak_above_mrk").search(note) for note in plan["notes"])


def test_the_best_plan_already_saves_nothing():
    advice = advise(network("X2", **RK), peaks("2022-03", 100, 100, 100)).reserved_capacity

    assert (advice.saving_cents, advice.verdict.code) == (0, "rk_no_saving")
    assert "fewer_months" in notes(advice)


def test_x2_s_pays_no_rk_overrun_so_it_takes_5_percent_of_mrk():
    advice = advise(network("X2-S", **RK), peaks("2022-03", 100, 110, emergency=[True, False]))

    assert [kw for _, kw in steps(advice)] == ["6", "6"]
    assert "overrun_is_free" in notes(advice.reserved_capacity)


def test_at_nn_one_value_serves_the_whole_year():
    advice = advise(network("C2-X3", phases=3, breaker_a=63), peaks("2022-02", 10, 20, 12))

    assert steps(advice) == [("12-month", "20")] * 3
    assert advice.reserved_capacity.saving_cents == 12_485 - 5744  # 3 × 189 × 0.2202; 3 × 20 × 0.9574


def test_an_overrun_whose_price_we_lack_is_avoided_and_the_saving_is_a_least_one():
    advice = advise(network("X2", **RK), peaks("2021-03", 30, 30, 110))

    assert [kw for _, kw in steps(advice)] == ["30", "30", "110"]
    assert advice.reserved_capacity.verdict.code == "rk_saves_at_least"


def test_a_plan_covers_the_last_twelve_months_of_a_longer_period():
    advice = advise(network("X2", **RK), peaks("2021-07", *[50] * 18)).to_json()["reserved_capacity"]

    assert (advice["from"], advice["to"]) == ("2022-01-01", "2022-12-31")


def test_a_plan_at_another_years_prices_names_the_months_as_they_were_given():
    advice = advise(network("X2", **RK), peaks("2025-03", 50, 60), price_year=2022)

    assert [month["month"] for month in advice.to_json()["reserved_capacity"]["months"]] == [
        "2025-03",
        "2025-04",
    ]
    assert "repriced" in notes(advice)


@pytest.mark.parametrize(
    ("point", "usage", "why"),
    [
        (network("X2", **RK), march(kwh=1), "rk_needs_peaks"),
        (network("X2", **RK, trial=True), march(kwh=1, peak_kw=1), "rk_special_rule"),
        (network("X2-S", rk_kw=5), march(kwh=1, peak_kw=1), "rk_needs_mrk"),
        (network("X2", **RK), peaks("2023-01", 5), "rk_no_price"),
    ],
)
def test_a_point_that_gets_no_plan_is_told_why(point, usage, why):
    advice = advise(point, usage)

    assert (advice.reserved_capacity, list(notes(advice))) == (None, [why])


def test_advice_needs_a_distributor():
    assert refusal(year(2025), supply(OFZ, "DMP1"), kwh(1), ask=sadzobnik.advise)[0] == "distribution.entity"


def sizes(advice):
    return [(size["breaker_a"], size["saving"]) for size in advice.to_json()["breaker"]["sizes"]]


def test_a_smaller_breaker_must_carry_the_peak():
    advice = advise(network("D4", **BREAKER), peaks("2021-01", *[5] * 11, 10))

    # 3 × 16 A carry 10.5 kW and 3 × 13 A only 8.6. An ampere less saves 3 × 12 × 0.15.
    assert sizes(advice) == [("20", "27.00"), ("16", "48.60")]
    assert "16" in advice.breaker.verdict.text("en")


def test_a_breaker_that_the_peak_needs_stays():
    advice = advise(network("D4", **BREAKER), peaks("2021-01", 14))

    assert (sizes(advice), advice.breaker.verdict.code) == ([], "breaker_fits")


def test_without_peaks_the_next_sizes_are_priced_with_a_warning():
    advice = advise(year(2021), network("D4", phases=1, breaker_a=16), kwh(100))

    assert sizes(advice) == [("13", "5.40"), ("10", "10.80")]
    assert "breaker_no_peak" in notes(advice.breaker)


def test_a_meter_file_gives_the_peak_and_its_gaps_are_said():
    readings = [
        (start, end, 12 if at == 9 else 1) for at, (start, end, _) in enumerate(intervals("2021-03-01", 31))
    ]
    meter = read(export("Od;Odber (kW)", "{s:%d.%m.%Y %H:%M};{wh}", readings[:50] + readings[51:]))

    advice = advise(network("D4", **BREAKER), meter=meter)

    assert sizes(advice) == [("20", "2.25")]
    assert "readings_missing" in notes(advice)


def test_a_tariff_with_a_flat_fee_has_nothing_to_advise_on():
    assert advise(year(2021), network("D2", **BREAKER), kwh(2000)).sections() == {}


def test_correcting_the_power_factor_saves_the_surcharge_and_the_reactive_supply():
    grid = months(
        "2022-03", kwh=[10_000] * 3, kvarh_inductive=[5000, 3000, 5000], kvarh_capacitive=[0, 0, 1000]
    )

    advice = advise(network("X2", **RK), grid).to_json()["power_factor"]

    assert [list(month.values()) for month in advice["months"]] == [
        ["2022-03", "98.92", "0.00"],
        ["2022-05", "98.92", "16.60"],
    ]
    assert advice["saving"] == "214.44"
    assert "0.346" in advice["notes"][0]


def test_a_surcharge_whose_table_we_lack_is_not_called_a_saving_of_nothing():
    advice = advise(network("X2", **RK), months("2021-03", kwh=[10], kvarh_inductive=[10])).power_factor

    assert (advice.partial, advice.verdict.code) == (True, "reactive_unpriced")


def test_a_margin_is_kept_above_every_peak_up_to_mrk():
    plan = advise(network("X2", **RK), peaks("2022-03", 80, 80, 115), rk_margin_percent=10)

    assert [kw for _, kw in steps(plan)] == ["88", "88", "120"]
    assert {"with_margin", "margin_above_mrk"} <= notes(plan.reserved_capacity).keys()


def test_a_margin_that_costs_more_than_today_says_so():
    plan = advise(
        network("X2", **RK), peaks("2022-03", 100, 100, 100), rk_margin_percent=10
    ).reserved_capacity

    assert abs(plan.saving_cents + 13_664) <= 1  # 3 × 10 kW × 4.5545
    assert plan.verdict.code == "rk_margin_costs"


OWN = {"own_prices": {"rk": 5, "distribution": 10, "losses": 5}}


def test_own_prices_with_no_rules_get_a_plan_that_keeps_the_term_and_never_overruns():
    advice = advise(network("X2", **RK), OWN, peaks("2025-01", *[70] * 12))

    assert steps(advice) == [("12-month", "70")] * 12
    assert advice.reserved_capacity.saving_cents == 12 * 30 * 500
    assert "no_rules_held" in notes(advice.reserved_capacity)


@pytest.mark.parametrize(("first", "least"), [("2023-01", "24"), ("2025-01", "60")])
def test_with_no_rules_the_least_rk_is_the_decrees_or_else_the_tariffs_last_known(first, least):
    assert steps(advise(network("X2", **RK), OWN, peaks(first, 5, 5))) == [("12-month", least)] * 2


def test_a_factory_of_any_network_gets_advice_under_a_held_decisions_rules():
    own = {"own_prices": OWN["own_prices"] | {"overrun_rk": 30, "overrun_mrk": 90}, "customer": "business"}
    load = months("2026-01", kwh=[9000] * 12, peak_kw=[70] * 11 + [80], kvarh_inductive=[9000] * 12)

    advice = advise(own, load, connection=RK, rules_from={"entity": "35823542", "tariff": "X2"})

    # The invoice prices one term alone, within which RK may rise.
    assert steps(advice) == [("12-month", "70")] * 11 + [("12-month", "80")]
    assert advice.power_factor.saving_cents > 0


def test_a_month_that_lacks_much_of_its_readings_is_not_planned():
    readings = [*intervals("2022-03-01", 62), *intervals("2022-05-30", 2)]
    meter = read(export("Od;Odber [kWh]", "{s:%d.%m.%Y %H:%M};{kwh}", readings))

    plan = advise(network("X2", **RK), meter=meter).to_json()["reserved_capacity"]

    assert [month["month"] for month in plan["months"]] == ["2022-03", "2022-04"]
