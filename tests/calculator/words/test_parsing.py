from datetime import date
from decimal import Decimal

import pytest

from sadzobnik import InputError
from sadzobnik.parsing import decode, parse_day, parse_month, parse_number


def code(parse, *arguments):
    with pytest.raises(InputError) as caught:
        parse(*arguments)
    return caught.value.code


@pytest.mark.parametrize(
    "text", ["1234.5", "1234,5", "1 234,5", "1\u00a0234,50", "1.234,5", "1,234.5", " +1'234.5 "]
)
def test_a_number_is_read_however_it_is_typed(text):
    assert parse_number(text, ",") == parse_number(text, ".") == Decimal("1234.5")


def test_the_other_languages_mark_before_three_digits_is_ambiguous():
    assert parse_number("1,234", ",") == parse_number("1.234", ".") == Decimal("1.234")
    assert code(parse_number, "1,234", ".") == code(parse_number, "1.234", ",") == "ambiguous_number"


@pytest.mark.parametrize("text", ["", ".", "12 34", "1,2,3", "--1", "1e3", "NaN", "about 5"])
def test_what_is_no_number_is_refused(text):
    assert code(parse_number, text) == "not_a_number"


@pytest.mark.parametrize(
    "text",
    [
        *(
            "2021-12-31",
            "20211231",
            "2021-12-31T00:00:00",
            "31.12.2021",
            "31. 12. 2021",
            "31/12/2021",
            "12/31/2021",
        ),
        *("31\u00a0Dec\u00a02021", "December 31, 2021", "31-DEC-2021", "31. decembra 2021"),
    ],
)
def test_a_date_is_read_however_it_is_typed(text):
    assert parse_day(text) == date(2021, 12, 31)


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("01/02/2021", "ambiguous_date"),
        ("2021-02-29", "no_such_date"),
        ("1989-12-31", "year_out_of_range"),
        ("Dec 2021", "not_a_date"),
        ("31 Dec 21", "not_a_date"),
    ],
)
def test_a_doubtful_date_is_refused(text, why):
    assert code(parse_day, text) == why


@pytest.mark.parametrize("text", ["2022-10", "10/2022", "október 2022", "Oct 2022", "2022-10-15"])
def test_a_month_is_read_however_it_is_typed(text):
    assert parse_month(text) == date(2022, 10, 1)


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1250"]
)
@pytest.mark.parametrize(
    "text",
    [
        '{"price": "0,15 €/kWh"}',
        "Dátum;Odber (kWh)\r\n1.1.2025;5\r\n",
        "Čas;Množstvo;Ľubovňa – štvrťhodina\n",
        "Od;kWh\n01.01.2025 00:00;1\u00a0234,5\n",
        "Date,Energy\n2025-01-01,5\n",
    ],
)
def test_a_short_text_is_read_in_each_encoding(text, encoding):
    assert decode(text.encode(encoding)) == text


@pytest.mark.parametrize("encoding", ["utf-8", "cp1250"])
def test_a_letter_far_down_a_file_counts(encoding):
    text = "2025-01-01 00:00;0,25\n" * 20_000 + "Súčet;5000\n"
    assert decode(text.encode(encoding)) == text


def test_valid_utf_8_is_utf_8_whatever_it_declares():
    text = '<?xml version="1.0" encoding="windows-1250"?><a>Odberné miesto</a>'
    assert decode(text.encode()) == text


def test_an_empty_file_is_empty_text_and_a_binary_one_is_no_text():
    assert decode(b"") == ""
    assert code(decode, bytes(range(256)) * 4) == "not_text"
