"""The page asks about an odd figure before any total, and one tap mends or accepts it."""

import pytest

from sadzobnik.words.wordings import Wordings
from tests.calculator.web.visitor import Visitor, buttons

say, refuse = Wordings("slip"), Wordings("request")

RIGHT = say.it_is_right.text("sk")
PRICES = "customer=household&end_prices.monthly=6&end_prices.energy=0.15&includes_vat=0"
YEAR = f"{PRICES}&from=2025-01-01&to=2025-12-31"
READ = f"{PRICES}&readings.first.on=2024-12-31&readings.first.kwh=31200&readings.last.on=2025-12-31"
RISE = "later.from=2025-10-01&later.end_prices.energy=0.25"
ORDINARY = "514.08"  # (12 × 6 + 2400 × 0.15) × 1.19


def tap(visitor, region, label):
    return visitor.press(dict(buttons(visitor.answer["regions"][region]))[label], in_form=False)


def test_an_accepted_figure_is_billed_and_a_later_slip_is_still_asked_about():
    visitor = Visitor(f"v=3&{YEAR}&consumption.kwh=312000")
    assert not visitor.answer["billed"]

    assert tap(visitor, "summary", RIGHT).answer["billed"]
    assert Visitor(visitor.answer["link"], lang="en").answer["billed"]
    assert not visitor.set({"end_prices.energy": "150"}).answer["billed"]
    assert not visitor.set({"end_prices.energy": "0,15", "consumption.kwh": "3120000"}).answer["billed"]


@pytest.mark.parametrize("start", ["v=2", "v=3&implausible=accept"])
def test_a_link_that_accepts_all_accepts_only_its_own_figures(start):
    visitor = Visitor(f"{start}&{YEAR}&consumption.kwh=312000")

    assert visitor.data["total"] == "55777.68"  # (72 + 46 800) × 1.19
    assert not visitor.set({"consumption.kwh": "3120000"}).answer["billed"]


def test_a_dial_typed_as_the_use_becomes_the_last_reading():
    visitor = tap(Visitor(f"v=3&{YEAR}&consumption.kwh=312000"), "summary", say.it_is_a_reading.text("sk"))

    assert visitor.answer["focus"] == "readings.first.kwh"
    assert visitor.set({"readings.first.kwh": "309600"}).data["total"] == ORDINARY


def test_a_years_advances_are_mended_in_one_tap():
    visitor = Visitor(f"v=3&{YEAR}&consumption.kwh=2400&advance.amount=550")

    assert visitor.take_way_out("advance.amount", "50").values["advance.amount"] == "50"
    assert visitor.answer["billed"]


def test_a_reading_that_falls_leads_to_the_replaced_meter():
    visitor = Visitor(f"v=3&{READ}&readings.last.kwh=1303")

    visitor.take_way_out("readings.last.kwh", refuse.meter_replaced.text("sk"))
    assert visitor.answer["focus"] == "readings.removed.on"

    visitor.set(
        {"readings.removed.on": "15. 6. 2025", "readings.removed.kwh": "32300", "readings.fitted.kwh": "3"}
    )
    assert visitor.data["total"] == ORDINARY


@pytest.mark.parametrize(
    ("link", "until_the_change"),
    [(f"{READ}&readings.last.kwh=33600", "32200"), (f"{YEAR}&consumption.kwh=2400", "1000")],
)
def test_a_price_change_asks_for_the_kwh_before_it(link, until_the_change):
    visitor = Visitor(f"v=3&{link}&{RISE}")
    assert visitor.data["split_by_days"] == ["2025-10-01"]

    visitor.press(buttons(visitor.answer["regions"]["assumed"])[-1][1], in_form=False)
    bill = visitor.set({visitor.answer["focus"]: until_the_change}).data

    assert "split_by_days" not in bill
    assert bill["total"] == "680.68"  # (72 + 1000 × 0.15 + 1400 × 0.25) × 1.19
