"""An estimate fills a missing price with the latest earlier one, and leaves the exact bill as it is."""

import pytest

from sadzobnik.billing.result import bill_csv
from tests.calculator.billing.test_metered import steady
from tests.calculator.requests import (
    BCF,
    BREAKER,
    OFZ,
    RK,
    amounts,
    bands,
    bill,
    chosen,
    days,
    kwh,
    missing,
    months,
    network,
    notes,
    part,
    refusal,
    supply,
    year,
)
from tests.phrases import SK

HOME = chosen("zse", "DD2", "zsd", "D2") | kwh(2000)
ESTIMATE = {"estimate": True}


def estimated(found):
    lines = found.estimate.lines
    return [(line.own_key, line.rate.estimated_from) for line in lines if line.rate.estimated_from]


def test_each_estimated_line_names_its_year_and_the_key_that_replaces_it():
    found = bill(year(2026), HOME, ESTIMATE)

    assert estimated(found) == [
        ("own_prices.distribution_fee", 2023),
        ("own_prices.distribution", 2023),
        ("own_prices.losses", 2023),
    ]
    # 18 + 246.60; 54.97 + 26.01 + 22.93; 28.14 + 21.96 + 6.54 = 425.15, and 19 % is 80.78
    assert (str(found.estimate.total), str(found.per_month), str(found.per_kwh)) == (
        "505.93",
        "42.16",
        "0.2530",
    )
    assert "2023" in notes(found.estimate)["estimated"]
    line = found.to_json()["estimate"]["lines"][2]
    assert (line["estimated_from"], line["replace_with"]) == ("2023", "own_prices.distribution_fee")


def test_the_exact_part_is_the_same_with_an_estimate_as_without():
    plain, asked = (bill(year(2026), HOME, estimate=flag).to_json() for flag in (False, True))

    assert asked.keys() - plain.keys() == {"estimate", "per_month", "per_kwh", "with_aid", "national"}
    assert {key: asked[key] for key in plain} == plain
    assert (plain["partial"], plain["total"]) == (True, "382.28")  # 321.24 and 19 %


def test_a_whole_bill_has_no_estimate():
    found = bill(year(2023), HOME, ESTIMATE)

    assert (found.estimate, found.whole) == (None, found)


def test_an_own_price_replaces_one_estimated_line():
    found = bill(year(2026), HOME, ESTIMATE, own_prices={"distribution_fee": 6})

    assert amounts(found.estimate, "fee") == ["18.00", "72.00"]
    assert [key for key, _ in estimated(found)] == ["own_prices.distribution", "own_prices.losses"]


def test_a_year_with_no_price_at_all_is_refused_unless_an_estimate_is_asked_for():
    found = bill(year(2027), HOME, ESTIMATE)

    assert refusal(year(2027), HOME) == ("from", "no_price")
    assert missing(found) == ["supply", "distribution", "tps", "tss"]
    assert str(found.estimate.total) == "505.93"


def test_aid_is_not_carried_past_its_end():
    aided, later = (bill(year(n), HOME, ESTIMATE, state_aid="energy_aid").estimate for n in (2026, 2027))

    assert (part(aided, "state"), part(later, "state")) == ([("energy", "-62.48")], [])


def test_a_price_more_than_four_years_old_estimates_nothing():
    found = bill(days("2027-07-01", "2028-06-30"), HOME, ESTIMATE, advance={"amount": 40})

    assert (found.estimate, found.whole, found.per_month, found.settlement) == (None, None, None, None)
    assert [(gap.what, str(gap.span.first)) for gap in found.unestimated] == [("distribution", "2028-01-01")]
    assert "cannot_estimate" in notes(found)
    assert found.to_json().keys().isdisjoint({"estimate", "per_month", "per_kwh", "settlement"})


@pytest.mark.parametrize(
    "tariffs", [("vse", "DD2", "zsd", "D2"), ("zse", "DD2", "vsd", "D2"), ("zse", "DD2", "zsd", "D4")]
)
def test_no_other_companys_or_tariffs_price_stands_in(tariffs):
    found = bill(year(2026), chosen(*tariffs), kwh(2000), ESTIMATE)

    assert (found.partial, found.estimate) == (True, None)


def test_a_fee_that_was_abolished_estimates_nothing_after_its_last_day():
    home = chosen("zse", "DD3", "zsd", "D3") | bands(1000, 1000) | ESTIMATE

    assert amounts(bill(days("2025-01-01", "2025-06-30"), home).estimate, "fee") == ["9.00", "43.56"]
    assert [gap.what for gap in bill(year(2026), home).unestimated] == ["fee"]
    by_ampere = bill(year(2026), home, connection=BREAKER, own_prices={"per_ampere": "0.2"})
    assert amounts(by_ampere.estimate, "capacity") == ["180.00"]


def test_an_earlier_end_price_sheds_the_vat_of_its_own_days():
    found = bill(year(2027), chosen("sse", "DD5", "ssd", "D5"), bands(0, 1000), ESTIMATE, connection=BREAKER)

    # 12 × 12.9234 / 1.19; 1000 × 0.1748244 / 1.19. No levy comes on top.
    assert [str(line.amount) for line in found.estimate.lines] == ["130.32", "146.91"]
    assert estimated(found) == [("end_prices.monthly", 2026), ("end_prices.energy_nt", 2026)]


def test_a_frozen_price_is_kept_and_the_rest_is_estimated_from_the_same_year():
    found = bill(year(2023), supply(BCF, "DD2"), network("D2"), kwh(2000), ESTIMATE)

    lines = [line for line in found.estimate.lines if line.part == "distribution"]
    assert [(str(line.amount), line.rate.estimated_from) for line in lines] == [
        ("54.97", 2022),
        ("26.01", 2022),
        ("22.93", None),
    ]


def test_a_factorys_overrun_is_estimated_too():
    site = supply(OFZ, "DMP1") | network("X2", **RK) | months("2025-03", kwh=[1000], peak_kw=[110])

    found = bill(site, ESTIMATE)

    assert amounts(found.estimate, "overrun_rk") == ["331.94"]
    assert ("own_prices.overrun_rk", 2022) in estimated(found)


def test_the_ordinary_levy_does_not_estimate_a_large_users():
    found = bill(year(2025), supply(OFZ, "DMP1"), network("C2-X3", **BREAKER), kwh(2_000_000), ESTIMATE)

    assert [gap.what for gap in found.unestimated] == ["tps"]


def test_a_fact_that_only_the_estimate_needs_is_asked_for_at_its_field():
    found = bill(year(2025), supply(OFZ, "DMP1"), network("C2-X3"), kwh(2000), ESTIMATE)

    assert [(doubt.field, doubt.code) for doubt in found.doubts] == [
        ("connection.breaker_a", "needs_breaker")
    ]
    assert amounts(found, "energy") == ["234.68"]


def test_a_files_gaps_are_estimated_at_its_pace_unless_they_are_most_of_it():
    home = supply(BCF, "DD2") | network("D2") | ESTIMATE
    holed, mostly = (bill(home, meter=steady("2021-01-11", 2, skip=range(10, n))) for n in (34, 180))

    assert (holed.kwh, holed.estimate.kwh, missing(holed)) == (168, 192, ["readings"])
    assert "6 hours" in notes(holed.estimate)["gaps_filled"]
    assert mostly.estimate is None


def test_the_spreadsheet_has_the_estimate_and_calls_it_one():
    text = bill_csv(bill(year(2026), HOME, ESTIMATE), "sk")

    assert SK.text("bill.estimated_total") + ";2026-01-01;2026-12-31;;;;505,93" in text
    assert (
        f";12;{SK.text('bill.month')};4,5807;54,97;{SK.text('bill.estimated_from', year=2023, source='')}"
        in text
    )
