"""The page that checks an invoice."""

import re

from playwright.sync_api import expect

from tests.browser.calculator_page import CalculatorPage

FILLED = (
    "#v=3&from=2025-01-01&to=2025-12-31&consumption.kwh=2400&invoiced=700&includes_vat=0"
    "&end_prices.monthly=6&end_prices.energy=0.15&previous.kwh=1500&previous.total=400&advance.amount=30"
)


class InvoicePage(CalculatorPage):
    def answered(self, part="answer-basics"):
        return super().answered(part)


def pages_in(pdf):
    return len(re.findall(rb"/Type\s*/Page\b", pdf))


def test_three_figures_give_a_verdict_that_outlives_a_reload_and_a_change_of_language(new_page, site_url):
    page = new_page(viewport={"width": 390, "height": 800})
    invoice = InvoicePage.open(page, site_url + "invoice/")

    invoice.set({"from": "1. 1. 2025", "consumption.kwh": "2400", "invoiced": "514,08"})
    invoice.field("invoiced").blur()
    page.reload()
    invoice.started()
    page.locator("a[data-language-switch]").click()
    page.wait_for_url("**/en/invoice/*")
    invoice.started()

    expect(invoice.field("to")).to_have_value("2025-12-31")
    expect(page.locator("#result .verdict")).to_have_attribute("data-outcome", "fine")


def test_a_whole_verdict_is_accessible_and_prints_on_one_page(page, site_url, axe):
    InvoicePage.open(page, site_url + "invoice/" + FILLED)

    expect(page.locator("#answer-prices")).to_contain_text("185,92")  # 700 less (72 + 360) × 1.19
    expect(page.locator("#letter")).to_be_visible()
    expect(page.locator("#assumed")).to_be_empty()
    assert axe(page) == []
    assert pages_in(page.pdf(format="A4")) == 1
