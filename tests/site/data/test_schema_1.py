"""The frozen files in schema_1/ must open in every later release, with the same meaning."""

import re
from datetime import date
from decimal import Decimal

import pytest

from sadzobnik_site import load_catalogue
from sadzobnik_site.data.load import Loader, load

SUPPLY = "decisions/2023/0020-2023-E.yaml"


def prices_on(catalogue, code, day):
    period = catalogue.period_on("12345679", code, day)
    return period and {name: str(price.value) for name, price in period.tariff.prices.items()}


def test_the_first_format_keeps_its_meaning(tariffs):
    catalogue = load_catalogue(tariffs)

    assert prices_on(catalogue, "DD1", date(2022, 6, 1)) == {"fee": "1.5000", "energy": "60.0000"}
    assert prices_on(catalogue, "DD1", date(2023, 6, 1)) == {"fee": "1.5000", "energy": "80.1000"}
    assert prices_on(catalogue, "DD1", date(2024, 6, 1)) == {"fee": "1.5000", "energy": "0.0700"}
    assert prices_on(catalogue, "DMP9", date(2023, 12, 31)) == {"fee": "2.0000"}
    assert prices_on(catalogue, "DMP9", date(2024, 1, 1)) is None
    assert len(catalogue.decisions["0040/2024/E"].rules) == 17
    assert [value.value for value in catalogue.levies["vat"].rates(household=True)] == [Decimal(10)]


def test_the_first_format_makes_a_site(cli, tariffs, tmp_path):
    assert cli("build", "--tariffs", tariffs, "--out", tmp_path / "site").code == 0

    assert "80,1000" in (tmp_path / "site/decisions/0020-2023-E/index.html").read_text(encoding="utf-8")


def test_no_scalar_is_read_as_octal_minutes_or_a_float(tariffs):
    archive = load(tariffs)
    night = archive.decisions["0020/2023/E"]["tariffs"]["DD7"]

    assert "00151700" in archive.companies
    assert (night["nt_windows"], night["prices"]["fee"]["value"]) == ("22:00-06:00", "1.5000")


SPELLINGS = {
    "Windows line ends": lambda text: text.replace("\n", "\r\n").encode(),
    "byte order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "Windows-1250": lambda text: text.encode("cp1250"),
    "document marks": lambda text: f"---\n# A note.\n{text}\n...\n".encode(),
    "trailing spaces": lambda text: text.replace("\n", "  \n").encode(),
    "no-break spaces": lambda text: text.replace(": ", ":\u00a0").replace("  ", "\u00a0 ").encode(),
    "decimal commas": lambda text: re.sub(r"(?<=\d)\.(?=\d\d)", ",", text).encode(),
    "Slovak dates": lambda text: re.sub(r"(\d{4})-(\d\d)-(\d\d)", r"\3. \2. \1", text).encode(),
    "Slovak units": lambda text: text.replace("EUR", "€").replace("/month", "/mesiac").encode(),
    "grouped digits": lambda text: text.replace("12345679", "12 345 679").replace("30000", "30 000").encode(),
    "other words for true": lambda text: text.replace("true", "Áno").encode(),
}


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_a_file_means_the_same_however_it_was_typed_and_saved(tariffs, spelling):
    plain = load(tariffs).decisions
    (tariffs / SUPPLY).write_bytes(SPELLINGS[spelling]((tariffs / SUPPLY).read_text(encoding="utf-8")))

    assert load(tariffs).decisions == plain


def test_the_leftovers_of_text_editors_are_passed_over(tariffs):
    for name in (".DS_Store", ".a.yaml.swp", "a.yaml~", "#a.yaml#", "README.md", "Thumbs.db", "desktop.ini"):
        (tariffs / "decisions" / name).write_text("{")

    assert len(load(tariffs).decisions) == 3


def test_loading_again_follows_changed_and_removed_files(tariffs):
    loader = Loader(tariffs)
    before = loader.load()
    text = (tariffs / SUPPLY).read_text(encoding="utf-8")
    (tariffs / SUPPLY).write_text(text.replace("2.0000", "2.50"), encoding="utf-8")
    (tariffs / "decisions/2024/0030-2024-E.yaml").unlink()

    after = loader.load()

    assert prices_on(after.catalogue, "DMP9", date(2024, 1, 1)) == {"fee": "2.50"}
    assert after.fingerprint == load(tariffs).fingerprint != before.fingerprint
