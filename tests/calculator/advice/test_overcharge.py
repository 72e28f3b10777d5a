import sadzobnik
from tests.calculator.requests import (
    OFZ,
    bands,
    catalogue,
    days,
    kwh,
    network,
    notes,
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


def test_the_maxima_do_not_bind_above_the_decisions_yearly_limit():
    def result(total):
        return check(year(2025), supply(OFZ, "DMP1"), kwh(total), invoice={"energy": 150})

    assert result(30_000).over
    assert (result(200_000).over, str(result(200_000).excess)) == (False, "0.00")
    assert result(200_000).verdict.code == "maxima_do_not_bind"


def test_a_second_hand_price_list_is_not_called_the_approved_maximum():
    result = check(year(2026), supply("zse", "DD2"), kwh(1000), invoice={"energy": "0.13 EUR/kWh"})

    assert (str(result.excess), result.verdict.code) == ("6.70", "above_unconfirmed")


def test_an_estimated_price_is_never_a_maximum():
    asked = year(2027) | supply("zse", "DD2") | kwh(1000) | {"invoice": {"energy": 130}, "estimate": True}

    assert refusal(asked, ask=sadzobnik.overcharge)[1] == "no_price"
