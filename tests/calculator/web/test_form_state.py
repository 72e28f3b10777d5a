"""The form's state as a structure, and the switches that follow from it."""

from fractions import Fraction

import pytest

from sadzobnik.web.form.state import FormState, Switches


def test_only_filled_fields_count_and_unknown_names_are_dropped():
    state = FormState(
        {
            "own_prices.energy": "0,15",
            "own_prices.per_ampere": "",
            "m.2022-03.kwh": "1 200,5 kWh",
            "m.2022-04.kwh": "",
            "colour": "red",
        },
        "sk",
    )

    assert (state.own_prices, state.priced_sides) == ({"energy"}, {"supply"})
    assert state.columns_by_month == {"2022-03": {"kwh"}}
    assert state.number("m.2022-03.kwh") == Fraction(2401, 2)
    assert "colour" not in state


@pytest.mark.parametrize(
    ("texts", "equipment"),
    [
        ({"equipment.boiler": ""}, None),
        ({"equipment.heating": "none"}, []),
        ({"equipment.heating": "heat_pump", "equipment.solar": "1"}, ["heat_pump", "solar"]),
    ],
)
def test_no_equipment_differs_from_no_answer(texts, equipment):
    assert FormState(texts).equipment == equipment


@pytest.mark.parametrize(
    ("texts", "customer", "expected"),
    [
        ({}, "household", ("listed", "end", "total")),
        ({"prices": "invoice"}, "household", ("invoice", "end", "readings")),
        ({"prices": "invoice"}, "business", ("invoice", "items", "total")),
        ({"end_prices.energy": "0.2", "from": "2025-01-01"}, "business", ("invoice", "end", "total")),
        ({"own_prices.energy": "0.2", "m.2025-01.kwh": "9"}, "household", ("invoice", "items", "months")),
        ({"own_prices.energy": "0.2", "prices": "listed"}, "household", ("listed", "items", "total")),
    ],
)
def test_an_untouched_switch_follows_the_filled_fields(texts, customer, expected):
    switches = Switches.of(FormState(texts), customer)

    assert (switches.prices, switches.invoice_form, switches.usage) == expected
