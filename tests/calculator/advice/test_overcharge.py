import pytest

import sadzobnik
from sadzobnik.request.fixes import fixes_of
from tests.calculator.requests import (
    OFZ,
    bands,
    bill,
    catalogue,
    days,
    kwh,
    network,
    notes,
    part,
    refusal,
    request,
    supply,
    year,
)

SHOP = year(2025) | supply(OFZ, "DMP4") | bands(9000, 4000)


def check(*parts, **keys):
    return sadzobnik.overcharge(request(*parts, **keys), catalogue())


def excesses(result):
    return [(price["what"], price["over"], price["excess"]) for price in result.to_json()["prices"]]


def test_the_maximum_itself_is_no_overcharge():
    result = check(SHOP, invoice={"fee": "1.5", "energy_vt": "125.0028", "energy_nt": "0.1009375 EUR/kWh"})

    assert (result.over, str(result.excess), result.verdict.code) == (False, "0.00", "not_overcharged")


def test_each_price_is_a_maximum_of_its_own():
    result = check(SHOP, invoice={"fee": 2, "energy_vt": 130, "energy_nt": 50})

    # 12 × 0.50; 1170.00 − 1125.03
    assert excesses(result) == [
        ("fee", True, "6.00"),
        ("energy_vt", True, "44.97"),
        ("energy_nt", False, "0.00"),
    ]
    assert "€50.97" in result.verdict.text("en")


def test_one_price_for_both_bands_is_held_against_each():
    assert excesses(check(SHOP, invoice={"energy": 110})) == [
        ("energy_vt", False, "0.00"),
        ("energy_nt", True, "36.25"),
    ]


def test_prices_with_vat_are_taken_back_at_the_periods_rate():
    result = check(SHOP, invoice={"fee": "1.785", "energy_vt": "154.70"}, invoice_includes_vat=True)

    assert excesses(result) == [("fee", False, "0.00"), ("energy_vt", True, "44.97")]  # 1.50 and 130 × 1.19


def test_a_tiny_excess_may_be_the_invoices_rounding():
    assert "may_be_rounding" in notes(check(SHOP, invoice={"energy_nt": "100.94"}))


def test_each_part_of_the_period_has_its_own_maximum():
    result = check(days("2024-12-01", "2025-01-31"), supply(OFZ, "DMP1"), kwh(2000), invoice={"energy": 150})

    assert excesses(result) == [("energy", False, "0.00"), ("energy", True, "32.66")]
    assert {"maxima_change", "reported"} <= notes(result).keys()


def test_the_visitors_own_prices_never_stand_in_for_the_maximum():
    result = check(SHOP | year(2024), invoice={"fee": 2}, own_prices={"supply_fee": 2})

    assert excesses(result) == [("fee", True, "3.84")]  # 12 × (2 − 1.68)


def test_what_cannot_be_tested_is_refused():
    def refused(*parts, **keys):
        return refusal(*parts, ask=sadzobnik.overcharge, **keys)

    assert refused(SHOP) == ("invoice", "needs_invoice")
    assert refused(year(2021), network("D1"), invoice={"fee": 1}) == ("supply.entity", "needs_supply")
    assert refused(SHOP, supply(OFZ, "DMP1"), invoice={"energy_nt": 100}) == (
        "invoice.energy_nt",
        "no_such_price",
    )


def test_a_price_in_the_wrong_unit_gets_a_question_and_no_verdict():
    for price in ("0.131", "131 EUR/kWh"):
        found = refusal(SHOP, ask=sadzobnik.overcharge, invoice={"energy_vt": price})

        assert found == ("invoice.energy_vt", "check_unit")


@pytest.mark.parametrize(
    ("period", "used", "last_year", "over", "verdict"),
    [
        (year(2025), 30_000, None, True, "overcharged_if_small"),
        (year(2025), 200_000, None, False, "maxima_may_not_bind"),
        (year(2025), 40_000, 30_000, True, "overcharged"),
        (year(2025), 10_000, 30_001, False, "maxima_do_not_bind"),
        (days("2025-01-01", "2025-01-31"), 4000, None, True, "overcharged_if_small"),  # a winter's pace
    ],
)
def test_last_years_use_decides_whether_the_maxima_bind(period, used, last_year, over, verdict):
    result = check(period, supply(OFZ, "DMP1"), kwh(used), invoice={"energy": 150}, last_year_kwh=last_year)

    assert (result.over, result.excess > 0, result.verdict.code) == (over, over, verdict)


def test_a_claimed_cap_lowers_the_maximum_and_a_care_home_has_no_limit():
    home = year(2026) | supply(OFZ, "DMP1") | kwh(40_000) | {"invoice": {"energy": 100}}

    result = check(home, state_aid="selected_vulnerable")

    # 117.3382 − 31.24 = 86.0982, and 40 MWh × 13.9018
    assert (result.to_json()["prices"][0]["maximum"], str(result.excess)) == ("86.0982", "556.07")
    assert "maximum_is_capped" in notes(result)
    assert not check(home, last_year_kwh=100).over


@pytest.mark.parametrize(
    ("ask", "prices", "field"),
    [
        (sadzobnik.overcharge, {"invoice": {"energy": "139.63", "fee": "1.785"}}, "invoice_includes_vat"),
        (sadzobnik.overcharge, {"own_prices": {"energy": "139.63"}}, "own_prices.includes_vat"),
        (sadzobnik.bill, {"own_prices": [{"energy": "0.1396 EUR/kWh"}]}, "own_prices[0].includes_vat"),
    ],
)
def test_the_maximum_with_vat_is_asked_about_and_not_called_an_overcharge(ask, prices, field):
    asked = year(2025) | supply(OFZ, "DMP1") | kwh(10_000) | prices

    with pytest.raises(sadzobnik.InputError) as caught:
        ask(asked, catalogue())

    assert caught.value.field == field
    assert [check(fix.applied(asked)).over for fix in fixes_of(caught.value)] == [False, True]


@pytest.mark.parametrize(("price", "amount", "is_told"), [(95, "950.00", False), (150, "1500.00", True)])
def test_an_own_supply_price_is_billed_with_the_maximum_as_its_yardstick(price, amount, is_told):
    found = bill(year(2025), supply(OFZ, "DMP1"), kwh(10_000), own_prices={"energy": price})

    assert part(found, "supply") == [("fee", "18.00"), ("energy", amount)]
    assert found.to_json()["lines"][1]["maximum"] == "0.1173382"
    assert ("€326.62" in notes(found).get("overcharged_if_small", "")) == is_told  # 1500 − 1173.38
    assert found.unused == []


def test_each_set_of_own_prices_is_tested_on_its_own_days():
    own = [{"energy": 100}, {"from": "2025-07-01", "energy": 130}]

    result = check(year(2025), supply(OFZ, "DMP1"), kwh(3650), own_prices=own)

    assert excesses(result) == [("energy", False, "0.00"), ("energy", True, "23.30")]  # 239.20 − 215.90


def test_one_own_price_bills_a_two_rate_tariff_with_no_split():
    found = bill(year(2025), supply(OFZ, "DMP4"), kwh(1000), own_prices={"energy": 90})

    assert part(found, "supply") == [("fee", "18.00"), ("energy", "90.00")]


def test_a_second_hand_price_list_is_not_called_the_approved_maximum():
    result = check(year(2026), supply("zse", "DD2"), kwh(1000), invoice={"energy": "0.13 EUR/kWh"})

    assert (str(result.excess), result.verdict.code) == ("6.70", "above_unconfirmed")


def test_an_estimated_price_is_never_a_maximum():
    asked = year(2027) | supply("zse", "DD2") | kwh(1000) | {"invoice": {"energy": 130}, "estimate": True}

    assert refusal(asked, ask=sadzobnik.overcharge)[1] == "no_price"


def test_last_years_use_also_decides_whether_the_bill_warns_of_the_limit():
    shop = year(2025) | supply(OFZ, "DMP1") | kwh(40_000)

    assert "above_limit" in notes(bill(shop))
    assert "above_limit" not in notes(bill(shop, last_year_kwh=28_000))
