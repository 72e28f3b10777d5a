"""A likely slip stops the import until its row is confirmed, and a company is founded only on purpose."""

import pytest

from sadzobnik_site.data.load import load
from tests.phrases import EN
from tests.site.importer.spreadsheets import confirmed, editors, printed
from tests.support import files_of

WIDE = (
    "Spoločnosť;Sadzba;Platí od;Platí do;fee (€/mesiac bez DPH);VT (€/kWh bez DPH);NT (€/kWh bez DPH)\n"
    "ZSE;DD3;1. 1. 2027;31. 12. 2027;1,50;0,1400;0,0900"
)
LEVY = "Položka;Cena;Jednotka;Platí od;Platí do\nTPS;15;€/MWh;1. 1. 2027;31. 12. 2027"


@pytest.mark.parametrize(
    ("sheet", "said"),
    [
        (editors("cents-as-eur"), ["row 3", "12.34 €/kWh", "0.1233 €/kWh", "cents"]),
        (editors("dist-small-mwh-as-kwh"), ["row 4", "3.4273 €/kWh", "0.011466 €/kWh", "per MWh typed"]),
        (editors("from-2017"), ["rows 2–3", "1 Jan 2017", "31 Dec 2027"]),
        (editors("network-under-supplier"), ["rows 2–4", "ZSE is a supplier"]),
        (editors("ow-other-network"), ["rows 2–4", "SSD D5", "ZSD D5"]),
        (WIDE.replace("0,1400", "0,2742"), ["row 2", "0.2742 €/kWh", "0.1371 €/kWh"]),  # twice as much
        (WIDE.replace("0,0900", "0,0090"), ["0.0090 €/kWh", "0.0885 €/kWh", "decimal point"]),
        (WIDE.replace("1,50", "18"), ["18 €/month", "1.50 €/month"]),
        (WIDE.replace("0,0900", "0"), ["is 0"]),
        (WIDE.replace("0,1400;0,0900", "0,0900;0,1400"), ["NT (0.1400 €/kWh)", "VT (0.0900 €/kWh)"]),
        (WIDE.replace("1. 1. 2027", "1. 1. 2026"), ["1 Jan 2026", "31 Dec 2027"]),  # over held prices
        (WIDE.replace("ZSE", "ZSD"), ["ZSD is a network"]),
        (WIDE.replace("DD3", "D3"), ["D3 is a network's code"]),
        (WIDE.replace("DD3", "DD33"), ["household tariff DD33"]),
        (LEVY.replace(";15;", ";0,015;"), ["0.015 €/MWh", "14.071 €/MWh", "per kWh typed"]),
        (LEVY.replace(";15;", ";0;"), ["0 €/MWh", "14.071 €/MWh"]),
        (LEVY.replace("1. 1. 2027", "1. 1. 2017"), ["1 Jan 2017"]),
    ],
    ids=lambda value: value[-1] if isinstance(value, list) else "",
)
def test_a_likely_slip_stops_the_import_until_it_is_confirmed(import_, folder, sheet, said):
    before = files_of(folder)

    ran = import_(sheet, "--overwrite")

    assert (ran.code, files_of(folder)) == (2, before)
    assert [words for words in said if words not in ran.err] == []
    assert EN.pattern("sheet.confirmed").search(import_(confirmed(sheet)).out)
    assert files_of(folder) != before
    assert EN.pattern("importing.totals", present=1).search(
        import_(sheet).out
    )  # what is held is not doubted again


def test_confirming_one_row_does_not_confirm_the_next(import_):
    dear = WIDE.replace("0,1400", "0,30")

    ran = import_(confirmed(dear) + "\n" + dear.splitlines()[1].replace("DD3", "DD4"))

    assert (ran.code, "row 2" in ran.err, "row 3" in ran.err) == (2, False, True)


def test_a_company_is_known_by_its_full_name(import_, folder):
    companies = files_of(folder / "companies")

    assert import_(editors("full-name")).code == 0

    assert printed(folder, "zse", "DD2") == {"fee": "1.50", "energy": "0.1234"}
    assert files_of(folder / "companies") == companies


@pytest.mark.parametrize(
    ("typed", "key"),
    [("Slovenský plynárenský priemysel, a. s.", "spp"), ("VYCHODOSLOVENSKA ENERGETIKA a.s.", "vse")],
)
def test_a_company_is_known_by_its_other_names(import_, folder, typed, key):
    assert import_(WIDE.replace("ZSE", typed)).code == 0
    assert printed(folder, key, "DD3")["energy_nt"] == "0.0900"


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("Energetika Slovensko, a.s.", "vse, zse"),
        ("Pow-en", "'name' or 'ico'"),
        ("SPP Elektrina", "write spp"),
    ],
)
def test_an_unknown_or_shared_name_founds_nothing(import_, folder, typed, said):
    before = files_of(folder)

    assert said in import_(WIDE.replace("ZSE", typed)).err
    assert files_of(folder) == before


def test_a_new_company_named_like_a_held_one_needs_confirming(import_, folder):
    sheet = WIDE.replace("\nZSE", ";Názov spoločnosti\nZSE Plus") + ";ZSE Plus, s. r. o."

    assert "write zse" in import_(sheet).err
    assert import_(confirmed(sheet)).code == 0
    assert load(folder).catalogue.companies["zse-plus"].name == "ZSE Plus, s. r. o."
