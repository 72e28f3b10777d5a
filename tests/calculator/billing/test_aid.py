"""Who gets a second total with the energy aid. It takes 31.24 €/MWh off, before 19 % of VAT."""

import json

import pytest

from tests.calculator.requests import OFZ, bill, chosen, days, kwh, notes, request, supply, year

ZSE = chosen("zse", "DD2", "zsd", "D2") | {"estimate": True}


@pytest.mark.parametrize(
    "asked",
    [
        ZSE | year(2025),
        ZSE | year(2026) | {"state_aid": "energy_aid"},
        ZSE | year(2027) | {"state_aid": "none"},
        ZSE | year(2026) | {"end_prices": {"monthly": 6, "energy": "0.15"}},
        ZSE | year(2027) | {"own_prices": {"energy": "80"}},
        supply(OFZ, "DMP1") | year(2026),
    ],
)
def test_there_is_one_total_where_the_aid_is_known_or_cannot_change_it(asked):
    assert "with_aid" not in bill(asked, kwh(2400)).to_json()


def test_a_claimed_aid_is_supposed_in_the_year_after_it_is_known():
    found = bill(ZSE, year(2027), kwh(2400), state_aid="energy_aid")

    assert (str(found.whole.total), str(found.with_aid.whole.total)) == ("589.75", "500.53")
    assert found.aid_is_supposed
    assert found.leading is found


def test_across_the_new_year_the_aid_leads_and_counts_on_its_known_days():
    found = bill(ZSE, days("2026-07-01", "2027-06-30"), kwh(3650))

    assert found.leading is found.with_aid
    assert abs(found.whole.total_cents - found.with_aid.whole.total_cents - 6840) <= 1  # 1.84 × 31.24 × 1.19


def test_above_the_limit_the_aid_is_not_presumed_and_a_claim_is_warned_of():
    unsaid, claimed = (bill(ZSE, year(2026), kwh(30_001), state_aid=aid) for aid in (None, "energy_aid"))

    assert (unsaid.with_aid, "above_aid_limit" in notes(unsaid.whole)) == (None, True)
    assert "aid_limit" in notes(claimed.whole)
    assert bill(ZSE, year(2026), kwh(30_000)).with_aid


@pytest.mark.parametrize(
    ("period", "figures"),
    [(2025, ["€54", "€46"]), (2026, ["€590", "€501", "€95", "€6 "]), (2027, ["€590", "€501"])],
)
def test_the_command_prints_both_figures(cli, tmp_path, period, figures):
    file = tmp_path / "request.json"
    file.write_text(json.dumps(request(ZSE, year(period), kwh(2400), advance={"amount": 45})))

    printed = cli("bill", file).out

    assert [figure for figure in figures if figure not in printed] == []
