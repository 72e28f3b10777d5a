import codecs
import csv
import io

from tests.site.altered import amended, shipped


def excel_rows(site):
    content = site.read("api/v1/prices-excel.csv")
    assert content.startswith(codecs.BOM_UTF8)
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"), newline=""), delimiter=";"))


def test_the_file_for_programs_is_what_the_command_prints(cli):
    assert shipped().read("api/v1/prices.csv").decode() == cli("prices", "--csv").out


def test_the_file_for_excel_has_slovak_words_and_decimal_commas():
    assert {
        "Rozhodnutie": "0020/2025/E",
        "IČO a spoločnosť": "36389030 – OFZ, a.s.",
        "Od": "2025-01-01",
        "Do": "2027-12-31",
        "Sadzba": "DMP4",
        "Položka": "Mesačná platba",
        "Cena bez DPH": "1,5000",
        "Jednotka": "€/mesiac",
        "Pôvod ceny": "z rozhodnutia",
    } in excel_rows(shipped())


def test_both_files_have_the_same_prices():
    plain = csv.DictReader(io.StringIO(amended().read("api/v1/prices.csv").decode()))

    assert [
        (row["IČO a spoločnosť"][:8], row["Sadzba"], row["Cena bez DPH"]) for row in excel_rows(amended())
    ] == [(row["entity"], row["tariff"], row["value"].replace(".", ",")) for row in plain]
