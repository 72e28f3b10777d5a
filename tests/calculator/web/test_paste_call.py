import re

import pytest

from tests.calculator.web.visitor import NETWORK, Visitor, words

MONTHS = (
    f"v=2&customer=business&distribution.entity={NETWORK}&distribution.tariff=X2"
    "&from=2022-03-01&to=2022-03-31&usage=months"
)
MARCH = "m.2022-03.kwh"


def test_a_pasted_rk_brings_its_column_into_the_grid():
    visitor = Visitor(MONTHS).paste("Mesiac\tkWh\tRK kW\n3/2022\t42000\t350", MARCH)

    assert visitor.state["m.2022-03.rk_kw"] == "350"
    assert 'name="m.2022-03.rk_kw"' in visitor.layout["grid"]


def test_a_question_fills_nothing_and_shows_the_columns_as_text():
    visitor = Visitor(MONTHS).paste("Mesiac\t<b>Fogyasztás\n3/2022\t42000", MARCH)

    assert MARCH not in visitor.state
    assert "<b>" not in visitor.pasted
    assert "<b>Fogyasztás 42000" in words(visitor.pasted)


@pytest.mark.parametrize(
    ("text", "days", "cell"),
    [
        ("Mesiac\tkWh\n11/2021\t41000\n12/2021\t42000", ("1. 11. 2021", "31. 12. 2021"), "m.2021-12.kwh"),
        ("Mesiac\tkWh\n3/2022\t41000\n4/2022\t42000", ("1. 3. 2022", "30. 4. 2022"), "m.2022-04.kwh"),
        (
            "Dátum\tStav elektromera kWh\n31.12.2020\t500000\n31.1.2021\t541000\n28.2.2021\t583000",
            ("1. 1. 2021", "28. 2. 2021"),
            "m.2021-02.kwh",
        ),
    ],
)
def test_months_outside_the_period_move_it_with_one_tap(text, days, cell):
    visitor = Visitor(MONTHS).paste(text, MARCH)
    assert (visitor.values["to"], cell in visitor.state) == ("31. 3. 2022", False)
    [year] = re.findall(r'data-option="period" value="(\d+)"', visitor.pasted)

    visitor.paste(text, MARCH, {"period": year})

    assert (visitor.values["from"], visitor.values["to"]) == days
    assert visitor.state[cell] == "42000"


@pytest.mark.parametrize("rows", ["3/2022\t1\n3/2022\t2", "apríl\t41000\nmáj\t42000"])
def test_no_other_period_is_offered_for_a_repeated_month_or_one_with_no_year(rows):
    visitor = Visitor(MONTHS).paste(f"Mesiac\tkWh\n{rows}", MARCH)

    assert MARCH not in visitor.state
    assert 'data-option="period"' not in visitor.pasted
