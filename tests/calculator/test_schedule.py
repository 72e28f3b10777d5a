from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sadzobnik.request.schedule import Schedule, parse_schedule
from sadzobnik.words.language import InputError


@pytest.mark.parametrize(
    "text",
    [
        "22:00-06:00",
        "22-6",
        " 22.00 – 6.00 ",
        "od 22:00 do 06:00 hod.",
        "2200-0600",
        "2200-600",
        "10pm to 6 am",
        "0-6, 22-24",
        "00:00-06:00 a 22:00-23:59",
        "Po-Ne 22:00:00-06:00:00",
        "pracovné dni 22-6\nvíkend: 22-6;",
    ],
)
def test_spellings_of_a_night_window_agree(text):
    schedule = parse_schedule(text)

    assert [schedule.windows(day) for day in range(7)] == [[(0, 360), (1320, 1440)]] * 7
    assert schedule.hours_a_day == 8
    assert hash(schedule) == hash(parse_schedule("22-6"))


def test_a_window_over_midnight_belongs_to_the_day_it_starts_on():
    schedule = parse_schedule("Mon-Fri 22:00-06:00; So-Ne 0-24")

    assert schedule.windows(0) == [(1320, 1440)]
    assert schedule.windows(5) == [(0, 1440)]
    assert schedule.hours_a_day == Fraction(4 * 8 + 2 + 48, 7)


def test_a_span_of_several_days_wraps_round_the_week():
    schedule = parse_schedule("Fri 15:00 - Mon 06:00")

    assert schedule == parse_schedule("od piatka 15:00 do pondelka 6:00")
    assert [schedule.nt_minutes(day) // 60 for day in range(7)] == [6, 0, 0, 0, 9, 24, 24]
    assert schedule.windows(4) == [(900, 1440)]
    assert schedule.windows(0) == [(0, 360)]


def test_the_accent_tells_thursday_from_wednesday():
    assert parse_schedule("St 1-2, Št 3-4") == parse_schedule("Wed 1-2; Thu 3-4")


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("", "unreadable"),
        ("22", "unreadable"),
        ("Mon", "unreadable"),
        ("22-6 sometimes", "unreadable"),
        ("22-6 Mon", "unreadable"),
        ("25-6", "bad-time"),
        ("22:60-6", "bad-time"),
        ("6-6", "empty-window"),
        ("1-2," * 600, "too-long"),
    ],
)
def test_bad_text_is_refused_with_its_cause(text, code):
    with pytest.raises(InputError) as caught:
        parse_schedule(text)

    assert caught.value.code == f"schedule-{code}"


@given(st.lists(st.sampled_from(["Po", "fri", "-", "0", "24", "6:30", ";", ",", "²", "pm"])).map(" ".join))
def test_any_text_gives_a_schedule_or_an_input_error(text):
    try:
        assert isinstance(parse_schedule(text), Schedule)
    except InputError as error:
        assert error.text("sk")
