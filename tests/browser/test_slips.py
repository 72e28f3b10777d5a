"""An odd figure on the home page and in the calculator, on a phone."""

from playwright.sync_api import expect

from sadzobnik.words.wordings import Wordings
from tests.browser.calculator_page import PATIENCE_MS, CalculatorPage
from tests.phrases import SK

RIGHT = Wordings("slip").it_is_right.text("sk")


def test_one_tap_mends_or_accepts_and_the_answer_goes_along_to_the_calculator(new_page, site_url):
    page = new_page(viewport={"width": 360, "height": 640})
    page.clock.set_fixed_time("2026-12-27T12:00:00Z")
    page.goto(site_url)
    page.get_by_label("západné Slovensko").check()
    page.get_by_label("ZSE", exact=True).check()
    field, fixes = page.locator("#kwh"), page.locator("#kwh-fixes button")
    figure = page.locator("#answer .figure")

    field.fill("2.400")
    expect(fixes).to_have_count(2, timeout=PATIENCE_MS)
    expect(page.locator("#answer")).to_be_empty()
    fixes.first.click()
    expect(field).to_have_value("2400")
    expect(figure.first).to_be_visible()

    field.fill("5")
    page.get_by_role("button", name=RIGHT).click()
    expect(figure.first).to_be_visible()
    page.get_by_role("link", name=SK.text("home.itemised")).click()

    calculator = CalculatorPage(page).started()
    expect(calculator.sum("net")).to_be_attached()
    calculator.set({"consumption.kwh": "312000"})
    expect(calculator.sum("net")).not_to_be_attached()
    page.locator("#summary").get_by_role("button", name=RIGHT).click()
    expect(calculator.sum("net")).to_be_attached()
