"""The short cuts that a keystroke takes must end where the long way does."""

import random

from playwright.sync_api import expect

from sadzobnik.web.markup import filled, join, tag
from tests.browser.calculator_page import PATIENCE_MS, CalculatorPage

MONTHS = (
    "calculator/#v=1&supply.entity=36389030&supply.tariff=DMP1&from=2025-01-01&to=2025-02-28&usage=months"
    "&m.2025-01.kwh=1000&m.2025-02.kwh=10"
)
TEXTS = ("1\u00a0426,06\u00a0€", "<b>&amp;</b>", "\"a\" 'b' = c", " ", "{}", "x")

# For each markup in turn: whether refilling gives the nodes that the browser's parser does.
REFILL = """async ([module, markups]) => {
  const { refill } = await import(module);
  const [shown, parsed] = [document.createElement("div"), document.createElement("div")];
  shown.innerHTML = markups[0];
  return markups.map((html) => (refill(shown, html), (parsed.innerHTML = html), shown.isEqualNode(parsed)));
}"""

# Run in the worker: the messages that it gets and sends until its warm-up has begun and come to rest.
MESSAGES_UNTIL_WARM = """(patience) => new Promise((resolve, reject) => {
  const [types, post, later] = [[], postMessage.bind(self), setTimeout.bind(self)];
  let resting;
  addEventListener("message", ({ data }) => types.push(data.type));
  self.postMessage = (report) => (types.push(report.type), post(report));
  self.setTimeout = (...given) => {
    if (new Error().stack.includes("warmUp")) {
      clearTimeout(resting);
      resting = later(resolve, 1000, types);
    }
    return later(...given);
  };
  later(reject, patience, new Error("The warm-up did not begin, or does not end."));
})"""


def _any_markup(chance, depth=3):
    def some(make, most=3):
        return [make() for _ in range(chance.randint(0, most))]

    def text():
        return chance.choice(TEXTS)

    def inner():
        return _any_markup(chance, depth - 1) if depth else text()

    def row():
        return tag("tr", some(lambda: filled('<td title="{}">{}</td>', text(), inner()), 2))

    kinds = (
        text,
        lambda: tag("input", value=text(), disabled=chance.random() < 0.5),
        lambda: tag(chance.choice(("div", "section")), inner(), class_=chance.choice((None, *TEXTS[:3]))),
        lambda: tag("table", tag("tbody", some(row))),
        lambda: tag("svg", some(lambda: tag("rect", width=f"{chance.randint(0, 2)}%"))),
    )
    return join(some(lambda: chance.choice(kinds)()))


def test_refilling_gives_what_parsing_would(page, site_url):
    chance = random.Random(7)
    markups = [_any_markup(chance) for _ in range(500)]
    page.goto(site_url + "method/")

    same = page.evaluate(REFILL, [site_url + "assets/js/calculator/refilling.js", markups])

    assert [html for html, is_same in zip(markups, same, strict=True) if not is_same] == []


def test_keys_anywhere_in_a_field_bill_what_the_field_holds(page, site_url):
    calculator = CalculatorPage.open(page, site_url + "en/calculator/")
    field = calculator.field("consumption.kwh")
    field.focus()

    for keys, kwh, supply in (  # 18 + 117.3382 for each MWh
        (["Home", "Backspace", "ArrowRight", "Backspace"], "2000", "€252.68"),
        (["End", "ArrowLeft", "5"], "20050", "€2,370.63"),
        (["Shift+Home", "3"], "30", "€21.52"),
        (["Shift+End", "Backspace", "1", "Home", "Delete"], "1", "€18.12"),
    ):
        for key in keys:
            page.keyboard.press(key)

        expect(calculator.answered().sum("supply")).to_have_text(supply)
        expect(field).to_have_value(kwh)


def test_a_bill_that_the_browser_has_translated_still_follows_the_form(page, site_url):
    calculator = CalculatorPage.open(page, site_url + "en/calculator/")
    page.evaluate("""() => {
      for (const cell of document.querySelectorAll("#bill td")) cell.innerHTML = "<font>1</font>";
      document.querySelector("#bill .total strong").append(" euros");
    }""")

    calculator.set({"consumption.kwh": "1000"})

    expect(calculator.sum("supply")).to_have_text("€135.34")
    expect(page.locator("#bill .total strong")).to_have_text(calculator.sum("total").inner_text())


def test_enter_in_the_grid_sends_nothing(page, site_url):
    calculator = CalculatorPage.open(page, site_url + MONTHS)

    calculator.field("m.2025-02.kwh").press("End")
    for key in ("0", "Enter", "0"):
        page.keyboard.press(key)

    expect(calculator.sum("supply")).to_have_text("237,68 €")  # 2 × 1.50 + 2 MWh × 117.3382
    assert "?" not in page.url


def test_the_warm_up_ends_unseen_and_leaves_python_billing_right(page, site_url):
    with page.expect_worker() as started:
        page.goto(site_url + "en/calculator/")

    messages = started.value.evaluate(MESSAGES_UNTIL_WARM, PATIENCE_MS)
    calculator = CalculatorPage(page).started().set({"consumption.kwh": "1000"})

    assert messages.count("result") == messages.count("call") > 0
    expect(calculator.sum("supply")).to_have_text("€135.34")
