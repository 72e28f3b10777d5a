"""A visitor who changes their mind about the tariff, on the home page and in the calculator."""

from playwright.sync_api import expect

from tests.browser.calculator_page import PATIENCE_MS, CalculatorPage
from tests.phrases import SK

SMALL_FLAT = "v=3&supply.entity=zse&distribution.entity=zsd&from=2023-01-01&to=2023-12-31&consumption.kwh=900"


def test_after_the_home_page_the_network_tariff_follows_the_supply_tariff(new_page, site_url):
    page = new_page()
    page.clock.set_fixed_time("2026-12-27T12:00:00Z")
    page.goto(site_url)
    for answer in ("západné Slovensko", SK.text("typical.home.flat")):
        page.get_by_label(answer).check()
    page.get_by_label("ZSE", exact=True).check()
    page.get_by_role("link", name=SK.text("home.itemised")).click()
    calculator = CalculatorPage(page).started()

    calculator.set({"supply.tariff": "DD4"})
    expect(page.locator("#summary")).not_to_contain_text(" D2")
    calculator.set({"supply.tariff": "DD3"})
    expect(page.locator("#summary")).to_contain_text(" D3")
    calculator.set({"supply.tariff": "DD2"})
    expect(page.locator("#summary")).to_contain_text(" D2")


def test_a_click_in_the_ranking_shows_that_bill_and_leaves_the_visitors_row_theirs(new_page, site_url):
    page = new_page()
    calculator = CalculatorPage.open(page, f"{site_url}calculator/#{SMALL_FLAT}")
    own_row = page.locator("#ranking tr", has=page.locator(".badge:not(.warning)"))
    expect(own_row).to_contain_text("DD2 + D2", timeout=PATIENCE_MS)

    page.locator("#ranking button", has_text="DD1 + D1").click()

    expect(page.locator("#ranking tr", has=page.locator(".badge.warning"))).to_contain_text("DD1 + D1")
    expect(own_row).to_contain_text("DD2 + D2")
    page.locator("#assumed .trying button").click()
    expect(calculator.field("supply.tariff")).to_have_value("DD2")
    expect(page.locator("#assumed .trying")).to_have_count(0)
