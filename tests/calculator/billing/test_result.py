import csv
import io
from decimal import Decimal

from sadzobnik.billing.result import bill_csv
from tests.calculator.requests import OFZ, bands, bill, march, network, supply, year
from tests.phrases import EN, SK

SHOP = year(2025) | supply(OFZ, "DMP4") | bands(9000, 4000)


def rows(found, lang):
    text = bill_csv(found, lang)
    assert text.startswith("\ufeff")
    return list(csv.reader(io.StringIO(text[1:]), delimiter=";" if lang == "sk" else ","))


def test_json_has_two_place_amounts_and_a_price_for_one_unit():
    data = bill(SHOP).to_json()

    assert data["subtotals"] == {
        "supply": "1546.78",
        "distribution": "0.00",
        "levies": "59.67",
        "state": "0.00",
    }
    assert (data["net"], data["vat"], data["total"], data["partial"]) == (
        "1606.45",
        "305.23",
        "1911.68",
        True,
    )
    assert {
        "part": "supply",
        "what": "energy_vt",
        "from": "2025-01-01",
        "to": "2025-12-31",
        "quantity": "9000",
        "unit": "kWh",
        "price": "0.1250028",
        "printed_price": "125.0028",
        "printed_unit": "EUR/MWh",
        "amount": "1125.03",
    }.items() <= data["lines"][1].items()


def test_csv_has_the_lines_the_totals_and_what_is_missing():
    table = rows(bill(SHOP), "en")

    assert {len(row) for row in table} == {9}
    assert table[2][1:8] == [
        EN.text("component.energy_vt"),
        "2025-01-01",
        "2025-12-31",
        "9000",
        "kWh",
        "0.1250028",
        "1125.03",
    ]
    assert sum(Decimal(row[7]) for row in table[1:6]) == Decimal(table[6][7]) == Decimal("1606.45")
    assert table[8][1::6] == [EN.text("bill.partial_total"), "1911.68"]
    assert table[9][:2] == [EN.text("bill.missing"), EN.text("bill.part_names.distribution")]


def test_slovak_csv_has_semicolons_and_decimal_commas():
    assert rows(bill(SHOP), "sk")[2][6:8] == ["0,1250028", "1125,03"]


def test_a_name_that_looks_like_a_formula_stays_text_in_csv():
    point = {"name": '=SUM(1;"2")', "mrk_kw": 10, **march(peak_kw=11)}

    table = rows(bill(network("X2", traction_points=[point]), march(kwh=0, peak_kw=11)), "sk")

    assert table[2][1] == '\'=SUM(1;"2") – ' + SK.text("component.overrun_mrk")
