"""Text is handed to `csv` in pieces; it must come out as if it were read whole."""

import csv
import io
from itertools import zip_longest

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sadzobnik.tables import delimited
from tests.calculator.meter.exports import assert_holds, export, intervals, read, refusal

ROW = "{s:%d.%m.%Y %H:%M};{kwh}"


@given(st.text("a; \n\r", max_size=60), st.integers(1, 20))
def test_no_row_is_lost_or_cut_between_pieces(tail, piece):
    text = "1.1.2025;1\n" * 3 + tail
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(delimited, "_PIECE", piece)
        table = delimited.read_csv(text, separator=";")

    rows = csv.reader(io.StringIO(text, newline=""), delimiter=";", skipinitialspace=True)
    assert table.columns == [list(column) for column in zip_longest(*rows, fillvalue="")]


@pytest.mark.parametrize("stamp", ["Od", "Do"])
def test_a_year_over_both_clock_changes_is_read_whole(stamp):
    readings = intervals("2025-01-01", 365)

    assert_holds(
        read(export(f"{stamp};kWh", ROW if stamp == "Od" else ROW.replace("s:", "e:"), readings)), readings
    )


def test_a_cell_past_the_limit_names_its_row():
    text = export("Od;kWh", ROW, intervals(), "9" * 200_000)

    assert "194" in refusal(text).text("en")


def test_a_long_run_of_digits_is_no_date():
    assert refusal(f"{'9' * 99_000}x;1\n" * 20).code == "meter-no-readings"
