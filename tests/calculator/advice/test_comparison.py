import sadzobnik
from tests.calculator.meter.exports import export, intervals, read
from tests.calculator.requests import (
    BCF,
    BIOELEKTRO,
    BREAKER,
    NETWORK,
    OFZ,
    RK,
    bands,
    bill,
    catalogue,
    days,
    kwh,
    months,
    network,
    notes,
    refusal,
    request,
    supply,
    year,
)
from tests.phrases import EN

FLAT = year(2021) | supply(BCF, "DD1") | network("D1") | kwh(1000)


def compare(*parts, meter=None, **keys):
    return sadzobnik.compare(request(*parts, **keys), catalogue(), meter=meter)


def ranked(comparison):
    """For each group, the tariff codes of each option."""
    return [
        [
            "+".join(option[part]["tariff"] for part in ("supply", "distribution") if option[part])
            for option in group["options"]
        ]
        for group in comparison.to_json()["groups"]
    ]


def reasons(comparison):
    return {(out.choice.entity, out.choice.tariff): out.reason.code for out in comparison.ranking.left_out}


def break_even(comparison, kind):
    return next(found for found in comparison.to_json()["break_even"] if found["kind"] == kind)


def test_every_allowed_pair_of_every_supplier_is_ranked_with_its_saving():
    [group] = compare(FLAT).to_json()["groups"]

    options = [
        (o["supply"]["entity"], o["supply"]["tariff"], o["saving"], o["current"]) for o in group["options"]
    ]
    # (9 + 62.12 − 7.80 − 44.44) × 1.2, VAT being rounded on each whole bill
    assert options == [
        (BIOELEKTRO, "DD1", "22.66", False),
        (BCF, "DD1", "0.00", True),
        (BCF, "DD2", "0.00", False),
    ]


def test_each_total_is_that_of_the_tariffs_own_bill_and_the_cheapest_is_first():
    asked = year(2021) | supply(BCF, "DD4") | network("D4", **BREAKER) | bands(1500, 6000)
    asked |= {"equipment": ["boiler", "direct_heating"]}

    [group] = compare(asked).ranking.groups

    choices = [
        {"supply": o.supply.choice._asdict(), "distribution": o.distribution.choice._asdict()}
        for o in group.options
    ]
    totals = [bill(asked, chosen).total_cents for chosen in choices]
    assert [option.total_cents for option in group.options] == totals == sorted(totals)
    assert ranked(compare(asked)) == [["DD4+D4", "DD3+D4", "DD3+D3", "DD4+D3", "DD5+D5", "DD2+D2"]]


def test_every_tariff_that_is_not_ranked_has_a_reason():
    comparison = compare(FLAT)
    why = reasons(comparison)

    assert why[OFZ, "DMP1"] == "not_for_households"
    assert why[BCF, "DD4"] == "needs_bands"
    assert why[NETWORK, "D2"] == "below_limit"
    assert why[NETWORK, "D3"] == "needs_bands"
    assert why[NETWORK, "D4"] == "needs_breaker"
    used = {side.choice for o in comparison.ranking.groups[0].options for side in (o.supply, o.distribution)}
    assert used | why.keys() == {
        (ico, code) for ico in catalogue().companies.keys() - {"zsd"} for code in catalogue().tariffs(ico)
    }


def test_an_option_carries_the_conditions_to_meet():
    [_, group] = compare(year(2021), supply(BCF, "DD2"), bands(1000, 1000)).to_json()["groups"]

    [conditions] = [
        option["conditions"] for option in group["options"] if option["supply"]["tariff"] == "DD5"
    ]
    assert {
        EN.text("advice.nt_hours", code="DD5", hours=20),
        EN.text("advice.needs_distribution", code="DD5", needs="D5"),
    } <= {*conditions}


def test_a_local_networks_own_business_tariff_pairs_with_any_supply():
    comparison = compare(year(2021), supply(BCF, "DMP1"), network("C2-X3", **BREAKER), kwh(5000))

    assert ranked(comparison) == [["DMP1+C2-X3"] * 2]
    assert reasons(comparison)[BCF, "DMP10"] == reasons(comparison)[NETWORK, "C9"] == "special_use"
    assert reasons(comparison)[OFZ, "DMP1"] == "no_price_then"
    assert reasons(comparison)[NETWORK, "X2"] == "other_voltage"


def test_the_seasonal_tariff_is_offered_only_for_seasonal_use():
    level, seasonal = (months("2021-01", kwh=[low] * 5 + [9000] * 7, peak_kw=[50] * 12) for low in (9000, 0))

    assert reasons(compare(network("X2", **RK), level))[NETWORK, "X2-S"] == "not_seasonal"
    assert ranked(compare(network("X2", **RK), seasonal)) == [["X2-S", "X2"]]


def test_a_customer_with_no_tariff_yet_only_says_who_they_are():
    assert ranked(compare(year(2025), bands(1000, 9000), customer="business")) == [["DMP4", "DMP1"]]
    assert ranked(compare(year(2025), kwh(1000), customer="household")) == []
    assert refusal(year(2025), kwh(1), ask=sadzobnik.compare) == ("customer", "needs_customer")


def test_a_network_may_be_named_without_a_tariff():
    asked = request(year(2021), kwh(1000), customer="household", distribution={"entity": NETWORK})

    assert ranked(compare(asked)) == [["D1", "D3"]]


def test_bills_that_lack_different_parts_are_not_ranked_against_each_other():
    comparison = compare(year(2023), network("D2", **BREAKER), kwh(3000))

    assert ranked(comparison) == [["D2", "D3"], ["D4", "D5"]]
    assert comparison.to_json()["groups"][1]["options"][0]["saving"] is None
    assert "separate_groups" in notes(comparison)


def test_the_prices_on_an_invoice_are_not_lent_to_other_tariffs():
    own = {"supply_fee": 0, "energy": 500}

    [group] = compare(year(2024), supply(OFZ, "DMP1"), bands(1000, 0), own_prices=own).ranking.groups

    supplies = [(o.supply.choice.tariff, str(o.bill.subtotals["supply"])) for o in group.options]
    assert supplies == [("DMP4", "200.62"), ("DMP1", "500.00")]  # 12 × 1.68 + 180.4573


def test_the_decisions_1510_kwh_fall_out_of_its_2022_prices():
    comparison = compare(year(2022), network("D1"), kwh(1200))

    found = break_even(comparison, "yearly_kwh")
    # 12 × (4.5807 − 1.3206) / (0.038904 − 0.013005)
    assert (found["at"], found["cheaper_below"], found["cheaper_above"]) == ("1510.53", "D1", "D2")
    assert EN.pattern("advice.beats_above_kwh", kwh="1,510").search(found["text"])


def test_two_rates_beat_one_above_a_share_of_nt():
    found = break_even(compare(year(2025), supply(OFZ, "DMP1"), kwh(9000)), "nt_percent")

    # (125.0028 − 117.3382) / (125.0028 − 100.9375)
    assert (found["at"], found["cheaper_below"], found["cheaper_above"]) == ("31.85", "DMP1", "DMP4")


def test_the_share_of_nt_counts_the_distribution_that_each_tariff_needs():
    found = break_even(compare(year(2021), supply(BCF, "DD2"), network("D2"), kwh(5000)), "nt_percent")

    # (12 × (7.2187 − 4.5549) + 5 × (69.8167 − 62.1227)) / (5 × (69.8167 − 50.2857))
    assert (found["at"], found["cheaper_above"]) == ("72.13", "DD3 + D3")


def test_moving_load_into_nt_saves_the_difference_of_the_two_prices():
    shifts = compare(year(2025), supply(OFZ, "DMP1"), bands(10_000, 0)).to_json()["nt_shifts"]

    # 1, 2.5 and 5 MWh × 24.0653 × 1.19 = 28.638, 71.594 and 143.189, before lines are rounded
    assert [(s["tariff"], s["percent"]) for s in shifts] == [("DMP4", "10"), ("DMP4", "25"), ("DMP4", "50")]
    assert all(
        abs(float(s["saving"]) - exact) < 0.02
        for s, exact in zip(shifts, (28.638, 71.594, 143.189), strict=True)
    )


def test_a_meter_file_is_ranked_on_each_tariffs_own_nt_hours():
    weekend = read(export("Od;Odber [kWh]", "{s:%d.%m.%Y %H:%M};1", intervals("2025-01-11", 2)))

    comparison = compare(supply(BCF, "DD2"), nt_hours="22-6", price_year=2021, meter=weekend)

    # All of a weekend is NT on DD7, and only a third of it on the others.
    assert [codes[:2] for codes in ranked(comparison)] == [["DD2"], ["DD7", "DD3"]]
    assert (
        comparison.ranking.groups[1].options[0].total_cents
        < comparison.ranking.groups[0].options[0].total_cents
    )
    assert {"repriced", "not_a_year"} <= notes(comparison).keys()


def test_a_short_period_is_held_against_a_tariffs_limit_at_its_yearly_pace():
    january = days("2021-01-01", "2021-01-31") | network("D2")

    assert reasons(compare(january, kwh(129)))[NETWORK, "D1"] == "above_limit"
    assert (NETWORK, "D1") not in reasons(compare(january, kwh(128)))
