"""A dynamic tariff and an HDO code in the calculator's form."""

from sadzobnik.web.entry import Call
from sadzobnik.web.handlers import market_call
from tests.calculator.markets import export, okte
from tests.calculator.web.visitor import Visitor, words
from tests.phrases import SK

DAYS = ("2026-03-31", "2026-04-01")
METER = ("meter.csv", export(*DAYS, 60, lambda at: "0.5"))
TERMS = {"dynamic.monthly": "0", "dynamic.margin": "10"}


def home():
    return Visitor(today="2026-06-01").set({"distribution.entity": "zsd", "supply.entity": "zse"})


def give_market(visitor, content):
    said = market_call.answer(Call({"lang": "sk"}, visitor.store, [("okte.csv", content)]))["html"]
    visitor.press({})
    return words(said)


def test_neither_is_in_the_way_of_a_household_with_no_meter_file():
    assert {"market", "nt_code", *TERMS}.isdisjoint(home().layout["shown"])


def test_the_terms_ask_for_the_prices_and_then_stand_beside_the_present_tariff():
    visitor = home().drop(METER).set(TERMS)
    assert SK.pattern("dynamic.needs_market").search(visitor.said_at("market"))
    assert SK.pattern("dynamic.not_okte").search(give_market(visitor, METER[1]))

    give_market(visitor, okte(*DAYS, 15, lambda at: 490))

    assert visitor.data["subtotals"]["supply"] == "12.00"  # 24 kWh × 0.50 €
    assert SK.pattern("dynamic.costs_more").search(words(visitor.ask("findings")))
    assert visitor.ask("charts")
    assert "supply" not in visitor.data  # the present tariff does not head a bill that is not its own


def test_the_national_figure_never_stands_for_a_dynamic_bill():
    visitor = home().set({"distribution.entity": "vsd"}).drop(METER)
    assert visitor.data["national"]

    give_market(visitor.set(TERMS), okte(*DAYS, 15, lambda at: 490))

    assert visitor.data["subtotals"]["supply"] == "12.00"
    assert not visitor.data.get("national")


def test_one_button_goes_back_to_the_present_tariff():
    visitor = home().drop(METER)
    before = visitor.data["total"]

    visitor.set(TERMS).take_way_out("market", SK.text("dynamic.leave_out"))

    assert visitor.data["total"] == before


def test_a_picked_code_stands_in_for_typed_hours_on_its_own_network_only():
    visitor = home().drop(METER).set({"supply.tariff": "DD4", "nt_hours": "0-12"})
    assert "145" in visitor.offered("nt_code")
    assert "146" not in visitor.offered("nt_code")

    visitor.set({"nt_code": "145"})

    assert "nt_hours" not in visitor.layout["shown"]
    assert [line["quantity"] for line in visitor.data["lines"] if line["what"] == "energy_nt"] == ["8"]
    shown = visitor.set({"distribution.entity": "ssd"}).layout["shown"]
    assert ("nt_hours" in shown, "nt_code" in shown) == (True, False)
