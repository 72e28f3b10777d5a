import shutil
from datetime import date

from sadzobnik_site import load_catalogue, paths
from sadzobnik_site.data.calculator_data import BuildStore
from sadzobnik_site.data.load import load

LATER = """\
schema: 1
title: {sk: vyhláška 1/2030, en: decree 1/2030}
valid_from: 2030-01-01
checked_on: 2030-01-01
url: https://example.org/1-2030
rules:
  trial: {clause: § 2, floor_percent: 40}
"""


def test_a_folder_with_no_decrees_takes_the_shipped_ones(tariffs):
    catalogue = load_catalogue(tariffs)

    assert catalogue.decree_on(date(2024, 12, 31)) is None
    assert catalogue.decree_on(date(2025, 1, 1)).tariffs["DD3"].appliances == ("ordinary",)


def test_a_later_decree_replaces_the_earlier_and_reaches_the_browser(tariffs):
    shutil.copytree(paths.TARIFFS / "decrees", tariffs / "decrees")
    (tariffs / "decrees/1-2030.yaml").write_text(LATER, encoding="utf-8")
    catalogue = BuildStore(load(tariffs)).catalogue([])

    assert catalogue.decree_on(date(2029, 12, 31)).valid_from == date(2025, 1, 1)
    assert catalogue.decree_on(date(2030, 1, 1)).rules.trial.source.label.en == "decree 1/2030, § 2"


def test_a_decree_that_ends_before_it_starts_is_a_fault(cli, tariffs):
    (tariffs / "decrees").mkdir()
    (tariffs / "decrees/1-2030.yaml").write_text(f"{LATER}valid_to: 2029-01-01\n", encoding="utf-8")
    ran = cli("check", "--tariffs", tariffs)

    assert ran.code == 2
    assert "1-2030.yaml:8:" in ran.out + ran.err
