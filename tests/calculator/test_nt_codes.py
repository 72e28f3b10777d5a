"""An HDO code in place of typed NT hours."""

import csv

import pytest

import sadzobnik
from sadzobnik.request.nt_codes import schedule_of
from sadzobnik.request.schedule import parse_schedule
from tests.calculator.markets import export
from tests.calculator.requests import bill, catalogue, refusal
from tests.support import SHARED, needs_shared

OWN = {"customer": "household", "own_prices": {"supply_fee": 1, "energy_vt": 150, "energy_nt": 100}}
CODES = {code.code: code for code in catalogue().companies["zsd"].nt_codes.codes}


def week():
    return sadzobnik.read_meter([("meter.csv", export("2026-11-02", "2026-11-08", 15, lambda at: "0.25"))])


@pytest.mark.parametrize(("code", "nt_kwh"), [(145, 7 * 8), ("101", 5 * 8 + 2 * 24), ("259", 7 * 20)])
def test_a_code_gives_its_hours(code, nt_kwh):
    made = bill(OWN, territory="zsd", nt_code=code, meter=week())

    assert [line.quantity for line in made.lines if line.what == "energy_nt"] == [nt_kwh]
    assert "hours_from_copy" in [note.code for note in made.notes]


@pytest.mark.parametrize(
    ("keys", "code"),
    [
        ({"nt_code": 145}, "needs_network"),
        ({"nt_code": 145, "territory": "ssd"}, "none_held"),
        ({"nt_code": 999, "territory": "zsd"}, "unknown"),
        ({"nt_code": 146, "territory": "zsd"}, "second_code"),
        ({"nt_code": 145, "territory": "zsd", "nt_hours": "22-6"}, "code_and_hours"),
    ],
)
def test_a_code_that_gives_no_hours_is_refused(keys, code):
    assert refusal(OWN, keys, meter=week()) == ("nt_code", code)


@pytest.mark.parametrize(("tariff", "hours"), [("DD3", 8), ("DD5", 20)])
def test_the_codes_of_a_tariff_have_its_hours(tariff, hours):
    assert {schedule_of(code).hours_a_day for code in CODES.values() if code.tariff == tariff} == {hours}


@needs_shared
def test_the_codes_are_those_of_the_source():
    rows = list(csv.DictReader((SHARED / "price-lists" / "zsd-nt-codes.csv").read_text().splitlines()))

    assert set(CODES) == {row["code"] for row in rows}
    for row in rows:
        day = 6 if row["days"] == "weekend" else 0
        assert schedule_of(CODES[row["code"]]).windows(day) == parse_schedule(row["nt_local_time"]).windows(
            day
        )
