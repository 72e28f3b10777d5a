"""Rows of several hours, of uneven lengths, at odd times, or beside whole days."""

import random
from datetime import date, datetime, timedelta
from fractions import Fraction
from itertools import accumulate, chain, pairwise

import pytest

from sadzobnik.meter.sums import reduce_series
from sadzobnik.request.schedule import parse_schedule
from tests.calculator.meter.exports import codes, export, intervals, read, refusal, table

BOTH = "Od;Do;Wh", "{s:%d.%m.%Y %H:%M};{e:%d.%m.%Y %H:%M};{wh}"
STARTS = "Od;Wh", "{s:%d.%m.%Y %H:%M};{wh}"
ENDS = "Do;Wh", "{e:%d.%m.%Y %H:%M};{wh}"
RANGES = "Dátum;Čas;Wh", "{s:%d.%m.%Y};{s:%H:%M}-{e:%H:%M};{wh}"


def assert_covers(series, readings):
    assert series.kwh == Fraction(sum(wh for *_, wh in readings), 1000)
    assert [moment.replace(tzinfo=None) for moment in (series.first, series.last)] == [
        moment.replace(tzinfo=None) for moment in (readings[0][0], readings[-1][1])
    ]
    assert not series.missing


def by_the_clock(first, minutes):
    edges = [datetime.fromisoformat(first) + timedelta(minutes=n) for n in accumulate(minutes, initial=0)]
    return [(start, end, 100 + 237 * n % 400) for n, (start, end) in enumerate(pairwise(edges))]


@pytest.mark.parametrize("layout", [BOTH, STARTS, ENDS, RANGES])
@pytest.mark.parametrize("minutes", [4, 12, 45, 90, 120, 240, 480, 720])
def test_rows_of_any_one_length_are_read(layout, minutes):
    readings = by_the_clock("2025-01-13", [minutes] * (3 * 1440 // minutes))

    assert_covers(read(export(*layout, readings)), readings)


@pytest.mark.parametrize("layout", [BOTH, STARTS, ENDS])
@pytest.mark.parametrize("first", ["2025-03-28", "2025-10-24"])
@pytest.mark.parametrize("hours", [2, 3, 4, 12])
def test_rows_of_several_hours_follow_the_clock_changes(layout, first, hours):
    readings = by_the_clock(first, [60 * hours] * (5 * 24 // hours))

    assert_covers(read(export(*layout, readings)), readings)


def test_a_power_over_several_hours_is_multiplied_by_them():
    assert read(table("Od;kW", 1, 2, 1, minutes=240)).kwh == 16


def test_rows_of_several_hours_with_no_unit_are_asked_about():
    assert refusal(table("Od;Odber", "0,5", "1,5", "0,5", minutes=240)).option == "unit"


def test_a_row_of_several_hours_is_split_into_bands_by_time_and_that_is_said():
    series = read(table("Od;kWh", 8, 4, 4, 4, 4, 8, minutes=240))

    day = date(2025, 1, 1)
    assert reduce_series(series, parse_schedule("22-6")).nt_kwh(day, day) == 8 + 4 / 2 + 8 / 2
    assert "shared-over-intervals" in codes(series)
    assert reduce_series(series).months()[0].peak_kw is None


def test_a_missing_row_of_several_hours_is_a_gap():
    readings = intervals(days=3, minutes=240)

    [gap] = read(export(*STARTS, readings[:7] + readings[8:])).gaps

    assert (gap.start, gap.end) == readings[7][:2]


@pytest.mark.parametrize("seed", range(10))
def test_uneven_rows_that_state_both_edges_keep_their_total(seed):
    chance = random.Random(seed)
    readings = by_the_clock("2025-01-13 06:07", [chance.randrange(1, 2000) for _ in range(12)])

    assert_covers(read(export(*BOTH, readings)), readings)


def test_a_total_of_uneven_rows_is_named_and_left_out():
    readings = by_the_clock("2025-01-13 06:00", [960, 480] * 3)

    series = read(export(*BOTH, readings, "13.01.2025 06:00;16.01.2025 06:00;9000"))

    assert_covers(series, readings)
    assert "long-rows" in codes(series)


def test_uneven_rows_with_one_edge_are_asked_about():
    content = "Od;kW\n1.1.2025 0:00;6\n1.1.2025 0:10;3\n1.1.2025 0:50;2\n1.1.2025 0:53;20\n1.1.2025 1:00;0"

    assert [choice.value for choice in refusal(content).choices] == ["period"]
    minutes_times_kw = 10 * 6 + 40 * 3 + 3 * 2 + 7 * 20
    series = read(content, interval="period")
    assert Fraction(sum(series.values), series.scale) == Fraction(minutes_times_kw, 60)


@pytest.mark.parametrize("layout", [BOTH, STARTS, ENDS])
def test_quarter_hours_may_start_at_an_odd_minute(layout):
    readings = by_the_clock("2025-01-13 00:07", [15] * 20)

    assert_covers(read(export(*layout, readings)), readings)


@pytest.mark.parametrize("layout", [BOTH, STARTS, ENDS])
@pytest.mark.parametrize("days", [4, 60])
@pytest.mark.parametrize("days_first", [True, False])
def test_days_and_hours_may_share_a_table(layout, days, days_first):
    lengths = [[1440] * days, [60] * 48]
    readings = by_the_clock("2025-01-06", list(chain(*lengths[:: 1 if days_first else -1])))

    assert_covers(read(export(*layout, readings)), readings)


def test_days_with_no_time_beside_other_days_hours_are_readings():
    series = read(table("Od;kWh", *[1, 2] * 12, minutes=60) + "\n02.01.2025;30\n03.01.2025;20\n04.01.2025;10")

    assert (series.kwh, series.last_day, series.missing) == (96, date(2025, 1, 4), ())


def test_a_file_of_months_joins_one_of_quarter_hours():
    quarters = intervals("2025-03-01", 31)

    series = read("Mesiac;kWh\n1/2025;310\n2/2025;280", export(*STARTS, quarters))

    january, february, march = reduce_series(series).months()
    assert (january.kwh, february.kwh) == (310, 280)
    assert march.kwh == Fraction(sum(wh for *_, wh in quarters), 1000)
    assert (january.peak_kw, march.peak_kw) == (None, Fraction(4 * max(wh for *_, wh in quarters), 1000))


def test_a_months_row_among_days_is_a_total_only_if_they_cover_it():
    days = [f"{day}.2.2025;10" for day in range(1, 29)]

    series = read("\n".join(["Dátum;kWh", "01/2025;300", *days, "02/2025;280"]))

    assert (series.kwh, series.first_day, series.missing) == (580, date(2025, 1, 1), ())
    assert refusal("\n".join(["Dátum;kWh", *days[:9], "02/2025;280"])).code == "meter-periods-overlap"
