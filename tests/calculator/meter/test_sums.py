from collections import Counter
from datetime import UTC, date, datetime, timedelta
from fractions import Fraction
from zoneinfo import ZoneInfo

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sadzobnik.meter.heat_map import heat_map
from sadzobnik.meter.series import Series
from sadzobnik.meter.sums import reduce_series
from sadzobnik.meter.time import clock
from sadzobnik.request.schedule import parse_schedule
from sadzobnik.words.language import InputError

ZONE = ZoneInfo("Europe/Bratislava")
SPRING, AUTUMN = date(2025, 3, 30), date(2025, 10, 26)


def series(day, values, step=15, skip=0, **more):
    start = clock.midnight(day.toordinal()) + skip * step
    return Series(range(start, start + (len(values) + 1) * step, step), values, 100, **more)


def test_the_clock_agrees_with_the_time_zone_database():
    for year in range(1996, 2100):
        for instant in (change + nudge for change in clock.summer_time(year) for nudge in (-1, 0)):
            moment = clock.local(instant)
            assert moment.isoformat() == moment.astimezone(ZONE).isoformat()
            day = moment.date() + timedelta(days=instant % 2)
            start = datetime(day.year, day.month, day.day, tzinfo=ZONE)
            assert clock.local(clock.midnight(day.toordinal())) == start


def test_the_repeated_hour_is_nt_twice():
    sums = reduce_series(series(AUTUMN, [25] * 100), parse_schedule("22-6"))

    assert (sums.kwh(AUTUMN, AUTUMN), sums.nt_kwh(AUTUMN, AUTUMN)) == (25, 9)
    assert sums.missing(AUTUMN, AUTUMN) == (0, 0)


@given(
    st.sampled_from([SPRING, AUTUMN]),
    st.sampled_from([15, 30, 60]),
    st.integers(0, 20),
    st.sampled_from(["22-6", "2:10-2:20, 13:30-15:45", "Sat 23:30 - Sun 2:30", "So 0-24; Ne 1:45-3:15"]),
)
def test_nt_sums_equal_a_count_minute_by_minute(day, step, skip, text):
    schedule = parse_schedule(text)
    values = [n * 7 % 31 for n in range(2400 // step)]
    readings = series(day - timedelta(days=1), values, step, skip)
    expected = Counter()
    for minute in range(2400):
        moment = (readings.first.astimezone(UTC) + timedelta(minutes=minute)).astimezone(ZONE)
        of_day = moment.hour * 60 + moment.minute
        if any(start <= of_day < end for start, end in schedule.windows(moment.weekday())):
            expected[moment.date()] += values[minute // step]

    sums = reduce_series(readings, schedule)

    for each in (day - timedelta(days=1), day, day + timedelta(days=1)):
        assert sums.nt_kwh(each, each) == Fraction(expected[each], 100 * step)


def test_cutting_an_hour_is_said_and_hours_give_no_peak():
    sums = reduce_series(series(date(2025, 1, 1), [100] * 24, 60), parse_schedule("22:30-6:00"))

    assert [note.code for note in sums.notes] == ["meter-nt-shared-in-interval", "meter-no-peaks"]
    assert [(month.nt_kwh, month.peak_kw) for month in sums.months()] == [(Fraction(15, 2), None)]


def test_months_have_their_own_peak_and_reactive_energy():
    values = [10] * 95 + [50] + [75] + [10] * 95
    sums = reduce_series(series(date(2025, 1, 31), values, inductive=[25] * 192))

    months = sums.months(date(2025, 1, 1), date(2025, 3, 31))

    assert [(m.peak_kw, m.kvarh_inductive, m.kvarh_capacitive) for m in months] == [
        (2, 24, None),
        (3, 24, None),
        (None, 0, None),
    ]


def test_a_month_is_shared_over_its_days_without_rounding():
    edges = [clock.midnight(date(2025, month, 1).toordinal()) for month in (2, 3, 4)]
    sums = reduce_series(Series(edges, [100, 200], 1, "month", nt=[10, 20]))

    assert sums.kwh(date(2025, 2, 28), date(2025, 3, 2)) == Fraction(100, 28) + Fraction(400, 31)
    assert sums.nt_kwh(date(2025, 1, 1), date(2025, 12, 31)) == 30


def test_gaps_part_days_and_days_outside_are_all_missing():
    readings = series(date(2025, 1, 1), [1] * 90 + [0] * 4 + [1] * 190, skip=4, missing=((90, 94),))
    sums = reduce_series(readings)

    assert sums.missing(date(2025, 1, 1), date(2025, 1, 1)) == (1, 90)
    assert sums.missing(date(2025, 1, 2), date(2025, 1, 4)) == (2, 1470)
    assert heat_map(readings).rows[0] == [None, *[4] * 22, None]


def test_the_heat_map_keeps_clock_hours_on_clock_change_days():
    assert heat_map(series(SPRING, [1] * 92)).rows == [[4, 4, None, *[4] * 21]]
    assert heat_map(series(AUTUMN, [1] * 100)).rows == [[4, 4, 8, *[4] * 21]]


def test_feed_in_is_never_billed():
    with pytest.raises(InputError) as caught:
        reduce_series(series(SPRING, [1] * 92, feed_in=True))

    assert caught.value.code == "meter-feed-in-not-billed"
