"""Names that look like markup or a formula, on the pages that scripts fill in."""

import pytest
from playwright.sync_api import expect

from sadzobnik_site.site.build import output
from tests.browser.calculator_page import PATIENCE_MS, CalculatorPage
from tests.browser.conftest import serving
from tests.site.altered import MARKUP, ODD_NAMES, OFZ, oddly_named


@pytest.fixture(scope="module")
def odd(tmp_path_factory):
    folder = tmp_path_factory.mktemp("odd") / "site"
    output.build(oddly_named(""), folder)
    with serving(folder) as url:
        yield url


def expect_as_typed(page, selector, name=MARKUP):
    expect(page.locator(selector).first).to_contain_text(name, timeout=PATIENCE_MS)
    assert "{x}" not in page.locator("body").text_content().replace(MARKUP, "")


@pytest.mark.parametrize(("ico", "name"), ODD_NAMES.items())
@pytest.mark.parametrize(
    ("path", "selector"),
    [
        ("search/?q={}", "#results"),
        ("companies/?q={}", "#matches"),
        ("decisions/?q={}", "#matches"),
        ("for-suppliers/?company={}", "#preview a"),
    ],
)
def test_a_list_and_the_builder_show_the_name(page, odd, ico, name, path, selector):
    page.goto(odd + path.format(ico))

    expect_as_typed(page, selector, name)


def test_the_prices_of_a_day_show_the_name(page, odd):
    page.goto(f"{odd}prices/?on=2028-06-01")

    expect_as_typed(page, "#companies")


@pytest.mark.parametrize(("kind", "attribute"), [("table", "title"), ("badge", "alt")])
def test_a_snippet_keeps_the_name_even_from_a_host_s_templates(page, odd, kind, attribute):
    page.goto(f"{odd}for-suppliers/?company={OFZ}&kind={kind}")

    assert page.locator(f"#preview [{attribute}]").get_attribute(attribute).endswith(MARKUP)
    assert "{{" not in page.locator("#code").input_value()


def test_a_comparison_shows_both_names(page, odd):
    page.goto(f"{odd}diff/?a=0020-2020-E&b=9001-2028-E")

    for name in ODD_NAMES.values():
        expect_as_typed(page, "#diff", name)


def test_the_calculator_and_its_ranking_show_the_name(page, odd):
    link = f"#v=1&supply.entity={OFZ}&supply.tariff=DMP4&from=2028-01-01&to=2028-12-31"

    CalculatorPage.open(page, f"{odd}calculator/{link}")

    expect_as_typed(page, "#bill")
    expect_as_typed(page, "#ranking")
    expect_as_typed(page, '[name="supply.entity"]', "=1+1")
