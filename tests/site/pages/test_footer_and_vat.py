from datetime import date

import pytest

from tests.phrases import EN
from tests.site.altered import first_five
from tests.site.pages.sites import markup, text, words


@pytest.mark.parametrize(
    ("path", "day"),
    [
        ("decisions/0020-2025-E/", date(2024, 11, 4)),
        ("companies/36389030/DMP1/", date(2024, 11, 4)),
        ("companies/zse/", date(2026, 1, 1)),
        ("levies/excise/", date(2026, 4, 10)),
    ],
)
def test_a_page_gives_the_date_of_its_own_newest_data(path, day):
    page = words(first_five().read(f"en/{path}index.html").decode())

    assert words(EN.text("site.newest_data", day=day)) in page


@pytest.mark.parametrize(
    ("path", "checked"),
    [
        ("companies/zse/DD2/", "with"),
        ("tariffs/DD2/", "with"),
        ("prices/", "with"),
        ("companies/36389030/DMP1/", "without"),
    ],
)
def test_households_prices_open_with_vat_and_firms_without(path, checked):
    assert f'id="vat-{checked}" checked' in markup(path)


def test_a_price_with_vat_added_has_four_decimals():
    assert "0.0467 €/kWh" in text("en/companies/35823542/D1/")  # 0.038904 × 1.2 = 0.0466848
