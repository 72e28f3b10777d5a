"""Prices that depend on the breaker or the territory, a supplier's own list, and the table of billers."""

from dataclasses import replace
from datetime import date
from decimal import Decimal
from functools import cache
from typing import get_args

import pytest

import sadzobnik
from sadzobnik.billing.billers import BILLERS, TARIFFS, takes
from sadzobnik.billing.one_tariff import tariff_cost
from sadzobnik.billing.rates.rating import EXTRA_FEEDER, PRODUCER, SURCHARGES
from sadzobnik.prices.components import COMPONENTS, Kind
from sadzobnik.request.fixes import fixes_of
from sadzobnik_site import load_catalogue
from tests.calculator.requests import (
    NETWORK,
    OFZ,
    RK,
    catalogue,
    chosen,
    kwh,
    march,
    missing,
    network,
    notes,
    part,
    request,
    supply,
    year,
)
from tests.phrases import EN
from tests.support import ROOT

shapes = cache(lambda: load_catalogue(ROOT / "tests" / "shapes"))
SHOP = {"distribution": {"entity": "12345679", "tariff": "C2"}} | kwh(1000)


def bill(*parts, **keys):
    return sadzobnik.bill(request(*parts, **keys), shapes())


def error(*parts, **keys):
    with pytest.raises(sadzobnik.InputError) as caught:
        bill(*parts, **keys)
    return caught.value


@pytest.mark.parametrize(
    ("number", "phases", "amperes", "fixed"),
    [
        (2030, 1, 25, ("fee", "30.00")),
        (2030, 3, 25, ("fee", "72.00")),
        (2030, 3, 26, ("fee", "180.00")),
        (2030, 3, 63, ("fee", "180.00")),
        (2030, 3, 80, ("capacity", "288.00")),
        (2031, 3, 25, ("fee", "84.00")),
        (2031, 3, 40, ("fee", "180.00")),
    ],
)
def test_the_breaker_selects_one_band_of_the_fixed_charge(number, phases, amperes, fixed):
    found = bill(year(number), SHOP, connection={"phases": phases, "breaker_a": amperes})

    assert part(found, "distribution") == [fixed, ("distribution", "50.00"), ("losses", "10.00")]


def test_a_breaker_is_asked_for_and_one_in_no_band_is_missing():
    assert error(year(2030), SHOP).field == "connection.breaker_a"
    assert error(year(2030), SHOP, connection={"breaker_a": 25}).field == "connection.phases"
    assert "fee" in missing(bill(year(2030), SHOP, connection={"phases": 1, "breaker_a": 32}))


def test_the_network_selects_the_supply_price():
    north, south = (
        bill(year(2030), chosen("svetlo", "DD2", key, "D2"), kwh(1000)) for key in ("siet", "juh")
    )

    assert (part(north, "supply")[0], part(south, "supply")[0]) == (("fee", "18.00"),) * 2
    assert (part(north, "supply")[1], part(south, "supply")[1]) == (
        ("energy", "100.00"),
        ("energy", "110.00"),
    )


def test_with_no_network_the_territory_is_asked_for():
    asked = request(year(2030), supply("svetlo", "DD2"), kwh(1000))

    refused = error(asked)

    assert (refused.field, refused.code) == ("territory", "needs_territory")
    assert [part(bill(fix.applied(asked)), "supply")[1][1] for fix in fixes_of(refused)] == [
        "100.00",
        "110.00",
    ]


def test_a_suppliers_own_list_is_billed_beside_the_maxima_on_its_days():
    listed, later = (
        bill(year(n), supply("svetlo", "DD2"), kwh(1000), territory="siet") for n in (2031, 2032)
    )

    lines = listed.to_json()["lines"][:2]
    assert [(line["amount"], line["maximum"]) for line in lines] == [("12.00", "1.5"), ("115.00", "0.12")]
    assert lines[0]["link"].startswith("price-lists/svetlo-2031-01-01/")
    assert "suppliers_own_list" in notes(listed)
    assert part(later, "supply") == [("fee", "18.00"), ("energy", "120.00")]


def test_every_kind_has_a_biller_and_every_component_a_place_where_it_is_billed():
    groups = (TARIFFS, SURCHARGES, EXTRA_FEEDER, PRODUCER)

    assert set(BILLERS) == set(get_args(Kind))
    for name, component in COMPONENTS.items():
        assert any(takes(name, component.activities[0], group) for group in groups), name


def with_price(component):
    """OFZ's DMP1 with one more price, of 2 euros."""
    held = catalogue()
    decision = held.decisions["0020/2025/E"]
    tariff = decision.tariffs["DMP1"]
    prices = {**tariff.prices, component: replace(tariff.prices["fee"], value=Decimal(2))}
    changed = replace(decision, tariffs={"DMP1": replace(tariff, prices=prices)}, reported=None)
    return sadzobnik.Catalogue(held.companies.values(), [changed], held.levies.values())


def test_a_second_monthly_component_is_billed(monkeypatch):
    monkeypatch.setitem(COMPONENTS, "meter_rent", COMPONENTS["fee"])

    found = sadzobnik.bill(request(year(2025), supply(OFZ, "DMP1"), kwh(0)), with_price("meter_rent"))

    assert part(found, "supply") == [("fee", "18.00"), ("meter_rent", "24.00")]


def test_a_price_that_no_biller_takes_is_an_error():
    with pytest.raises(sadzobnik.InputError, match=EN.pattern("request.no_biller", component="overrun_rk")):
        sadzobnik.bill(request(year(2025), supply(OFZ, "DMP1"), kwh(0)), with_price("overrun_rk"))


def test_one_periods_prices_cost_a_whole_year_whatever_its_days():
    def cost(code):
        period = catalogue().period_on(NETWORK, code, date(2022, 6, 1))
        return str(tariff_cost(period, kwh=1000, phases=3, breaker_a=25, rk_kw=100))

    assert (cost("C2-X3"), cost("X2")) == (
        "234.38",
        "5480.34",
    )  # 198.18 + 24.73 + 11.47; 5465.40 + 9.87 + 5.07
    assert tariff_cost(shapes().period_on("svetlo", "DD2", date(2030, 6, 1)), kwh=1000) is None


def test_an_extra_feeder_may_have_one_price_of_rk_and_two_of_distribution():
    held = catalogue()
    decision = held.decisions["0194/2022/E"]
    feeder = decision.addons[EXTRA_FEEDER]
    like = {"rk": "rk_monthly", "distribution_vt": "distribution", "distribution_nt": "losses"}
    feeder = replace(feeder, prices={name: feeder.prices[other] for name, other in like.items()})
    changed = replace(decision, addons={EXTRA_FEEDER: feeder}, reported=None)
    asked = network("X2", **RK, extra_feeder_kw=100) | march(vt_kwh=3000, nt_kwh=1000, extra_feeder_kwh=2000)

    found = sadzobnik.bill(asked, sadzobnik.Catalogue(held.companies.values(), [changed]))

    assert [line for line in part(found, "distribution") if line[0].startswith("extra_feeder")] == [
        ("extra_feeder", "92.43"),
        ("extra_feeder_distribution_vt", "14.81"),  # 1500 × 0.009874
        ("extra_feeder_distribution_nt", "2.54"),  # 500 × 0.005070
    ]
    assert "extra_feeder_losses" in missing(found)
