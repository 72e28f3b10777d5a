"""State caps. Where we hold no decision of a capped year, a made-up one stands in."""

import pytest

import sadzobnik
from sadzobnik.prices.documents import Decision
from sadzobnik.prices.shapes import decode
from tests.calculator.requests import (
    BCF,
    NETWORK,
    OFZ,
    bands,
    bill,
    catalogue,
    kwh,
    missing,
    network,
    notes,
    part,
    refusal,
    request,
    supply,
    year,
)


def with_decisions(ico, activity, code, customer, prices_by_year):
    def decision(number, prices):
        units = {name: "EUR/month" if name == "fee" else "EUR/MWh" for name in prices}
        tariff = {
            "name": {"sk": code, "en": code},
            "customer": customer,
            "prices": {name: {"value": value, "unit": units[name]} for name, value in prices.items()},
        }
        first, last = year(number).values()
        dates = {"date": first, "valid_from": first, "valid_to": last}
        return decode(
            Decision,
            {
                "number": f"9999/{number}/E",
                "company": ico,
                "activity": activity,
                **dates,
                "tariffs": {code: tariff},
            },
        )

    held = catalogue()
    decisions = [*held.decisions.values(), *(decision(*entry) for entry in prices_by_year.items())]
    return sadzobnik.Catalogue(held.companies.values(), decisions, held.levies.values())


def test_2023_freezes_losses_alone_at_the_2022_price():
    found = bill(year(2023), network("D2"), kwh(2000))

    assert part(found, "distribution") == [("losses", "22.93")]
    assert found.lines[0].rate.basis == "capped"
    assert missing(found) == ["supply", "fee", "distribution"]


def test_2024_freezes_the_whole_network_price_but_the_regulators_may_be_lower():
    found = bill(year(2024), network("D2"), kwh(2000))

    assert part(found, "distribution") == [("fee", "54.97"), ("distribution", "26.01"), ("losses", "22.93")]
    assert missing(found) == ["supply", "distribution_below_cap"]


@pytest.mark.parametrize(
    ("number", "cuts"),
    [
        (2023, [("losses", "-77.07")]),  # 2 × (50 − 11.466)
        (2024, [("fee", "-17.03"), ("losses", "-77.07")]),  # 12 × (6 − 4.5807); distribution is lower
        (2025, []),
    ],
)
def test_a_network_cap_lowers_a_held_price_for_everyone(number, cuts):
    held = with_decisions(
        NETWORK,
        "distribution",
        "D2",
        "household",
        {number: {"fee": "6", "distribution": "10", "losses": "50"}},
    )

    found = sadzobnik.bill(request(year(number), network("D2"), kwh(2000)), held)

    assert part(found, "state") == cuts
    assert str(found.subtotals["distribution"]) == "192.00"


@pytest.mark.parametrize(
    ("aid", "cuts"),
    [
        (None, []),
        ("small_business", [("energy_vt", "-602.00")]),  # 2 × (500 − 199); NT is under the cap
        # 12 × (2 − 1.50); 2 × (500 − 104.3084); 1 × (150 − 52.1542)
        ("selected_vulnerable", [("energy_vt", "-791.38"), ("energy_nt", "-97.85"), ("fee", "-6.00")]),
    ],
)
def test_a_2023_cap_on_energy_is_only_for_who_says_that_they_qualify(aid, cuts):
    prices = {
        2022: {"fee": "1", "energy_vt": "100", "energy_nt": "50"},
        2023: {"fee": "2", "energy_vt": "500", "energy_nt": "150"},
    }
    held = with_decisions(BCF, "supply", "DMP4", "small_business", prices)

    found = sadzobnik.bill(request(year(2023), supply(BCF, "DMP4"), bands(2000, 1000), state_aid=aid), held)

    assert part(found, "state") == cuts


def test_2026_takes_31_24_off_for_the_selected_vulnerable_and_vat_follows():
    plain, capped = (
        bill(year(2026), supply(OFZ, "DMP1"), kwh(10_000), state_aid=aid)
        for aid in (None, "selected_vulnerable")
    )

    assert (part(plain, "state"), part(capped, "state")) == ([], [("energy", "-312.40")])
    assert str(plain.vat - capped.vat) == "59.36"


def test_2026_energy_aid_is_for_households_and_is_unconfirmed():
    held = with_decisions(BCF, "supply", "DD2", "household", {2026: {"fee": "1", "energy": "100"}})

    found = sadzobnik.bill(request(year(2026), supply(BCF, "DD2"), kwh(2000), state_aid="energy_aid"), held)

    assert [(str(line.amount), line.rate.basis) for line in found.lines if line.part == "state"] == [
        ("-62.48", "unconfirmed")
    ]
    assert refusal(year(2026), supply(OFZ, "DMP1"), kwh(1), state_aid="energy_aid") == (
        "state_aid",
        "wrong_state_aid",
    )


def test_a_cap_that_starts_from_a_price_we_lack_is_missing():
    found = bill(year(2025), supply(OFZ, "DMP1"), kwh(1000), state_aid="selected_vulnerable")

    assert "state_cap" in missing(found)


def test_no_cap_lowers_a_small_business_price_in_2025():
    found = bill(year(2025), supply(OFZ, "DMP1"), kwh(1000), state_aid="small_business")

    assert part(found, "state") == []
    assert "no_state_aid" in notes(found)
