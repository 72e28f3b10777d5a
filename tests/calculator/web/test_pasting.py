import pytest

from sadzobnik import InputError
from sadzobnik.web.pasting import MAX_PASTE_LENGTH, paste, traction_points

MONTHS = ["2022-01", "2022-02", "2022-03"]
COLUMNS = ["kwh", "peak_kw", "kvarh_inductive"]
FIRST = "m.2022-01.kwh"
FILLED = {
    "m.2022-01.kwh": "1 000,5",
    "m.2022-01.peak_kw": "10",
    "m.2022-02.kwh": "2000",
    "m.2022-02.peak_kw": "20",
    "m.2022-03.kwh": "3000",
    "m.2022-03.peak_kw": "30",
}


@pytest.mark.parametrize(
    "text",
    [
        "1 000,5\t10\n2000\t20\n3000\t30",
        "1 000,5\t10\r\n2000\t20\r\n3000\t30\r\n",
        '"1 000,5";10\n\n2000;20\n3000;30\n\n',
        "Odber 2022\n\nMesiac\tSpotreba (kWh)\tMax. výkon (kW)\n"
        "1\t1 000,5\t10\n2\t2000\t20\n3\t3000\t30\nSpolu\t6000,5\t",
        "peak\tMONTH\tkWh\n10\t2022-01\t1 000,5\n20\t2022-02\t2000\n30\t2022-03\t3000",
        "marec\t3000\t30\nfebruár\t2000\t20\njanuár\t1 000,5\t10",
        "1.1.2022\t1 000,5\t10\n1.2.2022\t2000\t20\n1.3.2022\t3000\t30",
        "\tjan\tfeb\tmar\nkWh\t1 000,5\t2000\t3000\nkW\t10\t20\t30",
        "Rok\tMesiac\tkWh\tkW\n2022\t1\t1 000,5\t10\n2022\t2\t2000\t20\n2022\t3\t3000\t30",
    ],
)
def test_cells_as_people_copy_them_fill_the_same_grid(text):
    assert paste(text, FIRST, MONTHS, COLUMNS) == FILLED


def test_a_bare_column_starts_at_the_cell_that_it_is_pasted_into():
    assert paste("20\n30\n", "m.2022-02.peak_kw", MONTHS, COLUMNS) == {
        "m.2022-02.peak_kw": "20",
        "m.2022-03.peak_kw": "30",
    }


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("a\tb\nc\td", "paste_no_figures"),
        ("5\tspolu", "paste_no_figures"),
        ("mesiac\tMWh\n1\t5", "paste_wrong_unit"),
        ("kWh 2021\tkWh 2022\n5\t6", "paste_two_columns"),
        ("VT kWh\tNT kWh\n5\t6", "paste_no_such_column"),
        ("5\t6\t7\t8\n5\t6\t7\t8", "paste_too_wide"),
        ("5\n6\n7\n8", "paste_too_tall"),
        ("1/2021\t5\n2/2021\t6", "paste_other_month"),
        pytest.param("1\n" * MAX_PASTE_LENGTH, "paste_too_long", id="too long"),
    ],
)
def test_a_paste_that_does_not_fit_names_the_cause(text, code):
    with pytest.raises(InputError) as refusal:
        paste(text, FIRST, MONTHS, COLUMNS)

    assert refusal.value.code == code


def test_traction_rows_are_grouped_by_point():
    rows = "Miesto;MRK;Mesiac;kWh\nA;500;3/2022;100;40\nA;500;4/2022;200;50\nB;300;;;;;;áno"

    first, second = traction_points(rows)

    assert [month["kwh"] for month in first["months"]] == ["100", "200"]
    assert second == {"name": "B", "mrk_kw": "300", "months": [], "wrongly_included": "áno"}
