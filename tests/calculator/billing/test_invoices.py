"""What a household copies from an invoice: readings, end prices, dated prices and a discount."""

import pytest

import sadzobnik
from sadzobnik.request.fixes import fixes_of
from tests.calculator.billing.test_caps import with_decisions
from tests.calculator.requests import (
    BCF,
    BREAKER,
    OFZ,
    amounts,
    bands,
    bill,
    chosen,
    days,
    fixes,
    kwh,
    missing,
    notes,
    part,
    refusal,
    request,
    supply,
    year,
)

HOUSEHOLD = {"customer": "household"}
END = {"end_prices": {"monthly": 10, "energy": "0.2"}}
ZSE = chosen("zse", "DD2", "zsd", "D2")
SSE = chosen("sse", "DD5", "ssd", "D5") | bands(1000, 0)


def readings(*pairs):
    dials = [
        {"on": on, "kwh": dial} if isinstance(dial, int) else {"on": on, "vt_kwh": dial[0], "nt_kwh": dial[1]}
        for on, dial in pairs
    ]
    return {"readings": dials}


def test_readings_in_any_order_give_the_period_and_keep_each_intervals_kwh():
    found = bill(
        supply(OFZ, "DMP1"), readings(("2025-01-31", 4500), ("2024-11-30", 500), ("2024-12-31", 3500))
    )

    assert [str(day) for day in found.span] == ["2024-12-01", "2025-01-31"]
    assert amounts(found, "energy") == ["507.48", "117.34"]
    assert "split_by_days" not in notes(found)


def test_two_readings_are_shared_out_over_a_price_change_and_it_is_said():
    found = bill(supply(OFZ, "DMP1"), readings(("2024-11-30", 0), ("2025-01-31", 2000)))

    assert amounts(found, "energy") == ["169.16", "117.34"]
    assert "split_by_days" in notes(found)


def test_readings_keep_every_kwh_in_another_year():
    dials = readings(("2024-02-27", 0), ("2024-02-28", 1), ("2024-02-29", 11), ("2024-03-31", 111))

    assert bill(supply(OFZ, "DMP1"), dials, price_year=2025).kwh == 111


@pytest.mark.parametrize(
    ("data", "fault"),
    [
        (readings(("2025-01-01", 1)), ("readings[1].on", "needs_two_readings")),
        (readings(("2025-01-01", 1), ("1.1.2025", 2)), ("readings[1].on", "repeated_reading")),
        (readings(("2025-01-01", 1), ("2025-02-01", (2, 2))), ("readings[1].vt_kwh", "mixed_readings")),
        (readings(("2025-01-01", 1), ("", 2)), ("readings[1].on", "needs_reading_day")),
        (
            readings(("2025-01-01", 1), ("2025-02-01", 2)) | kwh(1),
            ("consumption", "consumption_and_readings"),
        ),
        (readings(("2025-01-01", 1), ("2025-02-01", 2)) | {"to": "2025-03-01"}, ("to", "outside_readings")),
        (
            readings(("2025-01-01", 1), ("2025-02-01", 2)) | supply(OFZ, "DMP4"),
            ("readings[0].nt_kwh", "needs_two_dials"),
        ),
    ],
)
def test_readings_that_give_no_consumption_are_refused(data, fault):
    assert refusal(supply(OFZ, "DMP1"), data) == fault


@pytest.mark.parametrize(
    ("first", "second", "field", "used"),
    [
        (18650, 16250, "readings[1].kwh", 2400),
        (99000, 1400, "readings[1].kwh", 2400),
        ((1000, 5000), (5400, 3000), "readings[1].nt_kwh", 2400),
    ],
    ids=["swapped", "rolled over", "VT and NT swapped"],
)
def test_a_reading_that_falls_comes_with_the_fix_for_its_likeliest_cause(first, second, field, used):
    asked = request(ZSE, readings(("2022-12-31", first), ("2023-12-31", second)))

    assert refusal(asked) == (field, "reading_falls")
    assert bill(fixes(asked)[0].applied(asked)).kwh == used


def test_end_prices_are_the_whole_bill_of_any_supplier():
    for company in ({}, supply("vse", ""), supply("spp", "DD2"), ZSE):
        found = bill(year(2027), HOUSEHOLD, company, kwh(1000), END)

        assert [(line.what, str(line.amount)) for line in found.lines] == [
            ("end_monthly", "120.00"),
            ("end_energy", "200.00"),
        ]
        assert (found.partial, str(found.total), str(found.subtotals["end_prices"])) == (
            False,
            "380.80",
            "320.00",
        )


def test_a_company_with_no_prices_leads_to_the_invoice():
    assert refusal(year(2026), supply("vse", "DD2"), kwh(1)) == ("supply.tariff", "no_prices")
    assert refusal(year(2026), supply("nobody", "DD2"), kwh(1)) == ("supply.entity", "not_an_ico")
    assert refusal(year(2026), supply("vsd", "DD2"), kwh(1)) == ("supply.entity", "not_a_supplier")


def test_a_firm_pays_excise_on_top_of_end_prices():
    assert part(bill(year(2026), kwh(1000), END, customer="business"), "levies") == [("excise", "1.32")]


def test_vat_comes_out_of_a_price_at_the_rate_of_each_day():
    gross = {"monthly": "14.28", "energy": "0.1428", "includes_vat": True}

    found = bill(HOUSEHOLD, days("2024-12-01", "2025-01-31"), kwh(2000), end_prices=gross)

    assert [str(line.amount) for line in found.lines] == ["11.90", "119.00", "12.00", "120.00"]
    assert str(found.total) == "314.16"  # 2 × 14.28 + 2000 × 0.1428
    assert (
        found.to_json()["lines"][0].items()
        >= {"price": "11.9", "printed_price": "14.28", "printed_with_vat": True}.items()
    )


def test_days_before_the_first_set_take_the_held_prices():
    found = bill(year(2023), ZSE, kwh(3650), end_prices=[{"from": "2023-12-01", **END["end_prices"]}])

    assert part(found, "end_prices") == [("end_monthly", "10.00"), ("end_energy", "62.00")]
    assert amounts(found, "tps") == ["53.11"]  # 3.34 × 15.9
    assert not found.partial


def test_each_set_of_own_prices_stands_alone_from_its_day():
    sets = [
        {"from": "2026-01-01", "energy": "0.119 EUR/kWh", "includes_vat": True},
        {"supply_fee": 1, "energy": 50, "includes_vat": False},
    ]

    found = bill(HOUSEHOLD, days("2025-12-01", "2026-01-31"), kwh(2000), own_prices=sets)

    assert part(found, "supply") == [("fee", "1.00"), ("energy", "50.00"), ("energy", "100.00")]
    assert (found.missing[0].what, str(found.missing[0].span.first)) == ("supply_fee", "2026-01-01")


@pytest.mark.parametrize(
    ("prices", "fault"),
    [
        ({"energy": "0.2"}, ("end_prices.monthly", "needs_monthly_price")),
        ({"monthly": 5}, ("end_prices.energy", "needs_energy_price")),
        ([END["end_prices"]] * 2, ("end_prices[1].from", "needs_first_day")),
    ],
)
def test_end_prices_must_be_whole(prices, fault):
    assert refusal(year(2026), HOUSEHOLD, kwh(1), end_prices=prices) == fault


@pytest.mark.parametrize("typed", ["200", "200 €/kWh", "0,2 EUR/MWh"])
def test_an_end_price_a_thousand_times_off_is_refused_with_its_fix(typed):
    asked = request(year(2026), HOUSEHOLD, kwh(1000), end_prices=[{"monthly": 0, "energy": typed}])

    assert refusal(asked) == ("end_prices[0].energy", "check_unit")
    assert amounts(bill(fixes(asked)[0].applied(asked)), "end_energy") == ["200.00"]


@pytest.mark.parametrize(
    ("keys", "field", "meant"),
    [
        ({"own_prices": {"tps": "0.0159"}}, "own_prices.tps", "0.0159 EUR/kWh"),
        ({"own_prices": {"excise": "1.32 EUR/kWh"}}, "own_prices.excise", "1.32 EUR/MWh"),
        ({"own_prices": {"overrun_rk": "33193.9"}}, "own_prices.overrun_rk", "33193.9 EUR/MW"),
        ({"own_prices": {"vat": 0.19}}, "own_prices.vat", "19"),
        (kwh("12.500 kWh"), "consumption.kwh", "12500"),
    ],
)
def test_a_figure_that_looks_mistyped_is_still_doubted_once_accepted(keys, field, meant):
    found = bill(year(2025), supply(OFZ, "DMP1"), kwh(2000), keys, implausible="accept")

    [doubt] = found.doubts
    assert [fix.changes for fix in fixes_of(doubt)] == [{field: meant}]
    assert doubt.code in notes(found)
    assert found.to_json()["doubts"][0]["fixes"][0]["changes"] == {field: meant}


def test_a_held_end_price_is_for_one_breaker_and_one_network():
    larger = bill(year(2026), SSE, connection={"phases": 3, "breaker_a": 32})

    assert amounts(bill(year(2026), SSE, connection=BREAKER), "end_monthly") == ["130.32"]
    assert [(gap.what, gap.end_prices) for gap in larger.missing] == [("end_monthly", ("monthly",))]
    assert refusal(year(2026), SSE) == ("connection.breaker_a", "needs_breaker")
    assert refusal(year(2026), SSE, chosen("sse", "DD5", "zsd", "D5"), connection=BREAKER) == (
        "distribution.tariff",
        "end_prices_elsewhere",
    )


def test_an_itemised_price_displaces_a_held_end_price_whole():
    found = bill(year(2026), SSE, own_prices={"supply_fee": 1, "energy": 100})

    assert (part(found, "end_prices"), missing(found)) == ([], ["distribution"])


def test_a_discount_is_a_negative_line_on_a_held_price():
    found = bill(
        year(2025),
        supply(OFZ, "DMP1"),
        kwh(10_000),
        discount={"percent": 10, "energy": "0.0119", "monthly": "0.595", "includes_vat": True},
    )

    # 12 × 0.50; 10 000 × 0.01; 10 % of 1173.382
    assert amounts(found, "discount") == ["-6.00", "-100.00", "-117.34"]
    assert str(found.subtotals["supply"]) == "968.04"


def test_a_discount_cannot_exceed_the_price_or_lower_an_own_one():
    own = bill(year(2023), ZSE, kwh(1000), own_prices={"energy": 80}, discount={"percent": 5})

    assert refusal(year(2025), supply(OFZ, "DMP1"), kwh(1), discount={"monthly": 2}) == (
        "discount.monthly",
        "discount_above_price",
    )
    assert (amounts(own, "discount"), own.unused) == ([], ["discount.percent"])


def test_a_ceiling_takes_off_only_what_the_discount_left_above_it():
    held = with_decisions(BCF, "supply", "DMP1", "small_business", {2023: {"energy": "300"}})
    asked = request(
        year(2023), supply(BCF, "DMP1"), kwh(1000), state_aid="small_business", discount={"percent": 10}
    )

    assert part(sadzobnik.bill(asked, held), "state") == [("energy", "-71.00")]  # 270 − 199
