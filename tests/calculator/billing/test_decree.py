"""From 2025 the decree outranks the rules that a bill borrows, and fills those that a price list lacks."""

import pytest

import sadzobnik
from tests.calculator.requests import (
    BREAKER,
    NETWORK,
    amounts,
    bill,
    catalogue,
    chosen,
    kwh,
    missing,
    months,
    network,
    notes,
    refusal,
    request,
    year,
)

PRICES = {"supply_fee": 0, "energy": 120, "rk": 5, "distribution": 10, "losses": 5}
OVERRUNS = {"overrun_rk": 33, "overrun_mrk": 99}
RK = {"rk_kw": 250, "rk_term": "12-month", "mrk_kw": 500}


def borrowing(tariff, **connection):
    return {
        "customer": "business",
        "rules_from": {"entity": NETWORK, "tariff": tariff},
        "connection": connection,
        "own_prices": PRICES | OVERRUNS,
    }


def shop(**connection):
    return {
        "distribution": {"entity": "zsd", "tariff": "C2-X3"},
        "connection": BREAKER | connection,
        "own_prices": {"supply_fee": 0, "energy": 120},
    }


def march(number, **figures):
    return {"months": [{"month": f"{number}-03", "kwh": 2000, **figures}]}


def advise(*parts, **keys):
    return sadzobnik.advise(request(*parts, **keys), catalogue())


@pytest.mark.parametrize(("first", "saving"), [("2024-01", "8400.00"), ("2026-01", "0.00")])
def test_the_plan_keeps_rk_at_half_of_mrk(first, saving):
    advice = advise(borrowing("X2", **RK), months(first, kwh=[30_000] * 12, peak_kw=[110] * 12))

    assert advice.to_json()["reserved_capacity"]["saving"] == saving  # 12 × (250 − 110) × 5


def test_a_plan_needs_the_mrk_that_bounds_it():
    advice = advise(borrowing("X2", rk_kw=250, rk_term="12-month"), march(2026, peak_kw=110))

    assert (advice.reserved_capacity, list(notes(advice))) == (None, ["rk_needs_mrk"])


def test_an_rk_below_half_of_mrk_is_for_seasonal_use_only():
    low = RK | {"rk_kw": 25}

    assert refusal(borrowing("X2", **low), march(2026)) == ("connection.rk_kw", "rk_too_low")
    assert amounts(bill(borrowing("X2-S", **low), march(2026)), "capacity") == ["125.00"]


@pytest.mark.parametrize(
    ("first", "verdict"), [("2024-01", "seasonal_failed"), ("2026-01", "seasonal_passed")]
)
def test_seasonal_use_needs_four_fifths_of_the_year(first, verdict):
    load = months(first, kwh=[12_000] * 7 + [3200] * 5, peak_kw=[50] * 12)  # 84 % in seven months

    assert verdict in notes(bill(borrowing("X2-S", **RK), load))


def failed_season(peak):
    """68 % of the year falls in April to October."""
    return months("2025-01", kwh=[4000] * 3 + [6000] * 7 + [4000] * 2, peak_kw=[30] * 6 + [peak] + [30] * 5)


@pytest.mark.parametrize(
    ("peak", "spring", "winter"),
    [
        (110, "2033.46", "1355.64"),  # 3 and 2 months × July's 110 kW × 6.162
        (50, "1109.16", "739.44"),  # the same on 60 kW, which is half of MRK
    ],
)
def test_a_failed_seasonal_year_is_rebilled_outside_its_season_only(peak, spring, winter):
    point = network("X2-S", rk_kw=100, mrk_kw=120)

    found = bill(point, failed_season(peak), own_prices={"supply_fee": 0, "energy": 120}, estimate=True)

    assert amounts(found.estimate, "capacity") == [spring, "124.25", winter]  # 7 × 100 kW × 0.1775
    # 12 000 and 8 000 kWh at X2's 0.009874; 42 000 kWh at X2-S's 0.028991
    assert amounts(found.estimate, "distribution") == ["118.49", "1217.62", "78.99"]
    assert "off_season_rebilled" in notes(found.estimate)


def test_on_own_prices_only_the_off_season_lacks_its_rebilling():
    found = bill(borrowing("X2-S", **RK), failed_season(110))

    spans = [gap.span for gap in found.missing if gap.what == "seasonal_rebilling"]
    assert [(span.first.month, span.last.month) for span in spans] == [(1, 3), (11, 12)]


@pytest.mark.parametrize(
    ("number", "kind", "amount"),
    [
        (2024, "other", "1500.00"),
        (2026, "other", "2000.00"),
        (2024, "hydro", "1250.00"),
        (2026, "hydro", "2000.00"),
    ],
)
def test_a_producer_pays_on_a_fifth_of_its_mrk(number, kind, amount):
    found = bill(borrowing("X2", **RK, generator_kw=2000, generator_kind=kind), march(number))

    assert amounts(found, "capacity") == [amount]  # 15 % or 20 % of 2000 kW, or the RK of 250, at 5 €


@pytest.mark.parametrize(("number", "amount"), [(2024, "600.00"), (2026, "1500.00")])
def test_traction_pays_on_at_least_half_of_its_mrk(number, amount):
    points = [{"mrk_kw": 200}, {"mrk_kw": 400}]

    found = bill(borrowing("X2", traction_points=points), march(number, peak_kw=10))

    assert amounts(found, "capacity") == [amount]


@pytest.mark.parametrize(("number", "amount"), [(2024, "312.50"), (2026, "1250.00")])
def test_a_charging_stations_bands_end_with_2024(number, amount):
    found = bill(borrowing("X2", **RK, charging_station=True), march(number))

    assert amounts(found, "capacity") == [amount]
    assert ("charging_tariff" in notes(found)) == (number == 2026)


def test_with_rk_equal_to_mrk_at_low_voltage_only_the_mrk_overrun_is_billed():
    equal = bill(shop(rk_kw=17, mrk_kw=17, metering="A"), march(2026, peak_kw=20))
    lower = bill(shop(rk_kw=15, mrk_kw=17, metering="A"), march(2026, peak_kw=20))

    assert (amounts(equal, "overrun_rk"), amounts(equal, "overrun_mrk")) == ([], ["298.75"])  # 3 × 99.5818
    assert amounts(lower, "overrun_rk") == ["165.97"]  # 5 × 33.1939


def test_the_breaker_gives_a_shops_mrk():
    within, above = (bill(shop(), march(2026, peak_kw=kw)) for kw in ("15.5", 20))

    assert "overrun_mrk" not in missing(within)
    # √3 × 400 V × 25 A × 0.95 = 16.4545 kW; 3.5455 × 99.5818
    assert (amounts(above, "overrun_rk"), amounts(above, "overrun_mrk")) == ([], ["353.07"])


@pytest.mark.parametrize("number", [2023, 2026])
def test_no_breaker_below_a_known_peak_is_offered(number):
    own = {"customer": "business", "own_prices": {"per_ampere": "0.2"}, "connection": BREAKER}

    def sizes(peak):
        return [size.amperes for size in advise(own, march(number, peak_kw=peak)).breaker.sizes]

    assert (sizes("15.5"), sizes(13)) == ([], [20])


@pytest.mark.parametrize("point", [shop, lambda **given: borrowing("C2-X3", rk_kw=10, **BREAKER, **given)])
def test_a_vulnerable_customer_pays_for_overruns_but_no_reactive_energy(point):
    load = march(2026, peak_kw=20, kvarh_inductive=2000, kvarh_capacitive=50)
    reactive = {"power_factor", "reactive_supply"}

    def charges(found):
        return {line.what for line in found.lines} | set(missing(found))

    spared = charges(bill(point(vulnerable=True), load))

    assert reactive <= charges(bill(point(), load))
    assert "overrun_mrk" in spared
    assert reactive.isdisjoint(spared)


@pytest.mark.parametrize(("figure", "part"), [("peak_kw", "overruns"), ("kvarh_inductive", "power_factor")])
def test_a_figure_left_blank_in_one_month_is_missing_and_no_zero(figure, part):
    found = bill(borrowing("X2", **RK), months("2026-01", kwh=[9000] * 3, **{figure: [300, None, 0]}))

    assert [gap.span.first.month for gap in found.missing if gap.what == part] == [2]


def test_advice_takes_an_estimate_where_one_is_asked_for():
    home = year(2026) | chosen("zse", "DD2", "zsd", "D2") | kwh(2400)
    firm = year(2025) | kwh(9000) | {"distribution": {"entity": NETWORK, "tariff": "C2-X3"}}

    assert advise(home, estimate=True).parts == {}
    assert refusal(home, ask=sadzobnik.advise)[1] == "no_price"
    assert "estimated" in notes(advise(firm, connection=BREAKER, estimate=True))
