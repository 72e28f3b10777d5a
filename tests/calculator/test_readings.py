"""A replaced meter, and a breaker written as an invoice prints it."""

import pytest

from sadzobnik.request.reader import read_request
from tests.calculator.requests import bill, fixes, refusal, request

HOME = {"customer": "household", "end_prices": {"monthly": 6, "energy": 0.15}}
FIRST, OLD_LAST = {"on": "2024-12-31", "kwh": 31200}, {"on": "2025-06-15", "kwh": 32300}
NEW_FIRST, LAST = {"on": "2025-06-15", "kwh": 3, "new_meter": True}, {"on": "2025-12-31", "kwh": 1303}


@pytest.mark.parametrize(
    "readings",
    [
        [FIRST, OLD_LAST, NEW_FIRST, LAST],
        [LAST, NEW_FIRST, OLD_LAST, FIRST],
        [FIRST, OLD_LAST, NEW_FIRST | {"on": "2025-06-16"}, LAST],
    ],
)
def test_a_replaced_meter_bills_what_both_meters_counted(readings):
    assert str(bill(HOME, readings=readings).total) == "514.08"  # (12 × 6 + (1100 + 1300) × 0.15) × 1.19


def test_a_new_meter_needs_the_old_ones_last_reading():
    assert refusal(HOME, readings=[FIRST, NEW_FIRST, LAST]) == (
        "readings[1].new_meter",
        "needs_old_meters_last",
    )
    assert refusal(HOME, readings=[OLD_LAST, NEW_FIRST])[1] == "needs_two_readings"


@pytest.mark.parametrize("day", ["2025-06-15", "2025-06-16"])
def test_an_unmarked_new_meter_is_mended_in_one_step(day):
    asked = request(HOME, readings=[FIRST, OLD_LAST, {"on": day, "kwh": 3}, LAST])

    assert str(bill(fixes(asked)[0].applied(asked)).total) == "514.08"


@pytest.mark.parametrize(("written", "phases"), [("3x25", 3), ("3 × 25 A", 3), ("1X25A", 1), ("25 A", None)])
def test_a_breaker_may_be_written_with_its_phases(written, phases):
    connection = read_request({"connection": {"breaker_a": written}}).connection

    assert (connection.phases, connection.breaker_a) == (phases, 25)


def test_a_breaker_that_contradicts_the_phases_is_asked_about():
    [fix] = fixes(connection={"breaker_a": "1x25", "phases": 3})

    assert fix.changes == {"connection.phases": "1"}
