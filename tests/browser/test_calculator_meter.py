from playwright.sync_api import expect

from tests.browser.calculator_page import PATIENCE_MS, CalculatorPage

DROP = """text => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], "export.csv"));
  document.querySelector("h1").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
}"""


def one_day(heading, value="1"):
    rows = (f"03.02.2025 {minute // 60:02}:{minute % 60:02};{value}" for minute in range(0, 1440, 15))
    return "\n".join([f"Začiatok;{heading}", *rows])


def test_a_file_dropped_anywhere_is_explained_billed_and_ranked(page, site_url):
    calculator = CalculatorPage.open(page, site_url + "calculator/")

    page.evaluate(DROP, one_day("Odber kWh", "0,25"))

    expect(page.locator("#meter-result")).to_contain_text("24 kWh", timeout=PATIENCE_MS)
    expect(calculator.sum("supply")).to_have_text("2,87 €")  # 1.50 × 12/365 + 24 × 0.1173382
    calculator.set({"nt_hours": "22:00-6:00"}).answered("charts")
    expect(page.locator("#ranking tbody tr")).to_have_count(2)
    expect(page.locator("#charts .heat svg[role=img] .nt")).to_be_attached()

    page.locator("#meter-remove").click()
    expect(page.locator("#bill")).to_contain_text("Vyberte súbor")


def test_a_file_with_no_unit_asks_before_it_is_billed(page, site_url):
    calculator = CalculatorPage.open(page, site_url + "en/calculator/").set({"usage": "meter"})

    calculator.drop("export.csv", one_day("Odber").encode("cp1250"))
    expect(calculator.sum("supply")).to_have_count(0)
    page.locator('[data-option="unit"][value="kW"]').click()

    expect(calculator.sum("supply")).to_have_text("€2.87")  # 0.05 + 24 × 0.1173382


def test_a_file_past_the_limit_is_refused_before_it_is_read(page, site_url):
    calculator = CalculatorPage.open(page, site_url + "en/calculator/").set({"usage": "meter"})
    page.locator("#meter-file").evaluate("input => input.dataset.mostMegabytes = '0.001'")

    calculator.drop("export.csv", one_day("Odber kWh").encode())

    expect(page.locator("#meter-result")).to_contain_text("over our limit")


def test_nothing_typed_or_dropped_is_in_any_request(new_page, serve, built_site):
    heard = []

    class Listening(serve.handler):
        def parse_request(self):
            parsed = super().parse_request()
            heard.append(f"{self.requestline}\n{self.headers}")
            return parsed

    page = new_page(service_workers="allow")
    calculator = CalculatorPage.open(page, serve(built_site, Listening) + "calculator/")
    calculator.set({"consumption.kwh": "7654321"}).field("consumption.kwh").press("Enter")
    calculator.set({"usage": "meter"}).drop("secret-name.csv", one_day("Odber kWh", "0,9876543").encode())
    calculator.set({"nt_hours": "21:45-5:15"}).answered("charts")
    page.get_by_role("link", name="English").click()
    page.wait_for_url("**/en/calculator/**")
    calculator.started()

    assert any("/runtime/" in request for request in heard)
    for request in heard:
        assert request.startswith("GET ")
        assert "?" not in request.splitlines()[0]
        assert "content-length" not in request.lower()
        assert not any(
            secret in request for secret in ("7654321", "secret-name", "9876543", "5%3A15", "45-5")
        )
