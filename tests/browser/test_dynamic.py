from playwright.sync_api import expect

from tests.browser.calculator_page import PATIENCE_MS, CalculatorPage
from tests.calculator import markets
from tests.support import needs_shared


@needs_shared
def test_the_worked_day_on_a_dynamic_tariff(page, site_url):
    calculator = CalculatorPage.open(page, site_url + "en/calculator/#v=2&customer=business&usage=meter")
    calculator.drop("meter.csv", markets.WORKED_METER)

    page.locator("[data-group=dynamic] summary").click()
    page.locator("#market-file").set_input_files(markets.REAL_DAY)
    calculator.set({"dynamic.monthly": "0", "dynamic.margin": "12"})

    expect(calculator.sum("supply")).to_contain_text(markets.WORKED_SUPPLY, timeout=PATIENCE_MS)
