"""Units that change from row to row."""

from fractions import Fraction

import pytest

from tests.calculator.meter.exports import codes, read, refusal, table


@pytest.mark.parametrize(
    ("content", "wh"),
    [
        (table("Od;Odber", "800 Wh", "2 kWh"), 2800),
        (table("Od;Odber kWh", 3, "800 Wh", 2), 5800),
        (table("Od;Odber", "800 W", "2 kW"), 700),
        (table("Od;Odber", "8 kW", "1 kWh"), 3000),
        (table("Od;Odber;MJ", "800;Wh", "2;kWh"), 2800),
        (table("Od;Odber;MJ", "800;Wh", "200;", "2;kWh", "1;"), 4000),
        (table("Od;MJ;Odber", *["kWh;2", "kWh;1"] * 50, "MWh;0,5", "kWh;1"), 651_000),
        (table("Od;kWh", 2, 1) + "\n;kW\n01.01.2025 00:30;8", 5000),
        (table("Od;kWh", 2, 1) + "\nJednotka:;Wh\n01.01.2025 00:30;800\n01.01.2025 00:45;100", 3900),
    ],
)
def test_each_row_is_read_in_its_own_unit(content, wh):
    series = read(content)

    assert (series.kwh, "units-by-row" in codes(series)) == (Fraction(wh, 1000), True)


def test_a_unit_given_for_the_column_does_not_overrule_rows_that_differ():
    content = table("Od;Odber", "800 Wh", "2 kWh")

    assert read(content, unit="kWh").kwh == read(content, units={"Odber": "Wh"}).kwh == Fraction(28, 10)


def test_rows_that_name_no_unit_among_others_are_asked_about():
    content = table("Od;Odber", 3, "800 Wh", "2 kWh")

    assert refusal(content).option == "unit"
    assert read(content, unit="kWh").kwh == Fraction(58, 10)


def test_each_column_has_the_units_beside_it():
    series = read(table("Od;Odber;MJ;Dodávka;MJ", "800;Wh;3;kWh", "2;kWh;500;Wh"))

    assert (series.kwh, series.fed_in.kwh) == (Fraction(28, 10), Fraction(35, 10))


def test_a_row_for_each_day_may_have_its_own_unit():
    header = ";".join(["Dátum", "MJ", *map(str, range(1, 25))])

    assert read(f"{header}\n1.1.2025;Wh{';500' * 24}\n2.1.2025;kWh{';2' * 24}").kwh == 12 + 48


def test_a_power_among_a_months_energies_is_refused():
    assert refusal("Mesiac;Odber\n1/2025;300 kWh\n2/2025;4 kW").code == "meter-units-vary"
