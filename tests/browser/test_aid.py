"""The energy aid and the advance, as a visitor meets them. tests/calculator/web/test_form_aid.py has more."""

from playwright.sync_api import expect

from tests.browser.calculator_page import CalculatorPage

HOME = (
    "calculator/#v=3&supply.entity=zse&supply.tariff=DD2&distribution.entity=zsd&consumption.kwh=2400"
    "&from=2026-01-01&to=2026-12-31"
)


def test_a_home_sees_its_total_with_the_aid_and_then_both_for_the_next_year(page, site_url):
    calculator = CalculatorPage.open(page, site_url + HOME)
    totals = page.locator("#summary .total strong")
    expect(totals).to_have_text(["501 €"])
    expect(calculator.field("advance.per_year")).to_have_value("11")

    page.get_by_role("button", name="2027", exact=True).click()
    expect(totals).to_have_text(["501 €", "590 €"])

    page.locator("#summary .aid").get_by_role("button").click()
    expect(totals).to_have_text(["590 €"])
    expect(calculator.field("state_aid")).to_have_value("none")
