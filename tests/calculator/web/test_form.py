import json
import random

import pytest

from sadzobnik.web import fields
from tests.calculator.web.visitor import BCF, NETWORK, OFZ, Visitor, words
from tests.support import SHARED, needs_shared


def household():
    return Visitor().set({"customer": "household", "distribution.entity": NETWORK})


def factory():
    return Visitor(f"v=1&distribution.entity={NETWORK}&distribution.tariff=X2&from=2022-03-01&to=2022-03-31")


def test_the_form_opens_with_a_bill_of_the_newest_decision():
    visitor = Visitor()

    assert (visitor.state["supply.entity"], visitor.state["from"]) == (OFZ, "1. 1. 2025")
    assert visitor.sum("supply") == "1 426,06 €"  # 12 × 1.50 + 12 MWh × 117.3382


def test_a_household_opens_with_the_tariffs_of_an_ordinary_flat():
    visitor = household()

    assert [visitor.state[f"{part}.tariff"] for part in ("supply", "distribution")] == ["DD2", "D2"]
    assert visitor.answer["headline"].replace("\u00a0", " ") == "Spolu s DPH: 408,04 €"


def test_only_what_the_tariff_needs_is_asked():
    def asked(values):
        shown = household().set(values).layout["shown"]
        return {name for name in shown if name.startswith(("consumption", "connection", "months"))}

    assert asked({}) == {"consumption.kwh"}
    assert asked({"supply.tariff": "DD4", "distribution.tariff": "D4"}) == {
        "consumption.vt_kwh",
        "consumption.nt_kwh",
        "connection.phases",
        "connection.breaker_a",
    }
    assert asked({"distribution.entity": "", "customer": "business", "supply.tariff": "DMP9"}) == set()


def test_a_household_never_gets_the_grid():
    visitor = Visitor(f"v=1&supply.entity={BCF}&supply.tariff=DD2&usage=months")

    assert "months" not in visitor.layout["shown"]
    assert visitor.layout["grid"] == ""


def test_the_total_survives_a_change_between_one_band_and_two():
    visitor = Visitor().set({"consumption.kwh": "1 000", "supply.tariff": "DMP4"})
    assert (visitor.state["consumption.vt_kwh"], visitor.state["consumption.nt_kwh"]) == ("600", "400")

    visitor.set({"consumption.nt_kwh": "0,5", "supply.tariff": "DMP1"})
    assert visitor.state["consumption.kwh"] == "600,5"


def test_picking_a_company_moves_the_period_to_a_year_that_it_has_prices_for():
    visitor = Visitor().set({"supply.entity": "35743565"})

    assert (visitor.state["from"], visitor.state["to"]) == ("1. 1. 2016", "31. 12. 2016")


@pytest.mark.parametrize(
    ("lang", "name", "value", "said"),
    [
        ("sk", "consumption.kwh", "veľa", "nie je číslo"),
        ("en", "consumption.kwh", "lots", "not a number"),
        ("sk", "consumption.kwh", "9.000", "9000"),
        ("en", "to", "2028-01-31", "2028"),
        ("sk", "from", "31. 2. 2025", "31. 2. 2025"),
    ],
)
def test_an_error_stands_beside_its_field_in_the_language_of_the_page(lang, name, value, said):
    answer = Visitor(lang=lang).set({name: value}).answer

    assert list(answer["errors"]) == [name]
    assert said in answer["errors"][name]
    assert not answer["billed"]


def test_own_prices_complete_a_partial_bill_and_are_marked():
    own = {"distribution_fee": "5", "distribution": "20", "losses": "10", "tps": "15", "tss": "6"}
    visitor = Visitor(lang="en").set({"consumption.kwh": "1000"})
    assert visitor.answer["headline"].startswith("Partial")

    visitor.set({f"own_prices.{key}": value for key, value in own.items()})

    assert visitor.sum("distribution") == "€90.00"  # 12 × 5 + 20 + 10
    assert visitor.answer["headline"].startswith("Total")
    assert visitor.answer["bill"].count('class="badge"') == len(own)


def test_a_price_typed_again_with_more_digits_is_shown_with_them():
    visitor = Visitor(lang="en").set({"own_prices.losses": "10.5"})
    assert "× 10.5 €/MWh" in visitor.bill

    assert "× 10.50 €/MWh" in visitor.set({"own_prices.losses": "10.50"}).bill


def test_a_customer_of_companies_that_we_do_not_hold_can_bill_from_their_invoice():
    visitor = Visitor().set({"customer": "household", "supply.entity": ""})
    assert 'data-go="own_prices.supply_fee' in visitor.answer["bill"]
    assert visitor.answer["errors"] == {}

    visitor.set({"own_unit": "EUR/kWh", "own_prices.supply_fee": "1,5", "own_prices.energy": "0,08"})

    assert visitor.sum("supply") == "210,00 €"  # 12 × 1.50 + 2 400 × 0.08


def test_an_own_price_in_a_doubtful_unit_is_pointed_out_above_the_lines():
    bill = Visitor(lang="en").set({"own_prices.losses": "0.0114"}).bill

    assert bill.index("per MWh or per kWh") < bill.index("Monthly fee")


def test_a_tariff_with_no_rival_is_not_called_the_cheapest():
    assert "no other tariff to compare" in Visitor(lang="en").ask("ranking")


def test_an_invoice_above_the_maximum_is_told_in_euros():
    visitor = Visitor().set({"invoice.energy": "127,3382"})

    assert "120,00 €" in words(visitor.answer["invoice"])  # 12 MWh × 10 €


def test_a_fault_in_the_invoice_does_not_stop_the_bill():
    answer = Visitor().set({"invoice.energy": "?"}).answer

    assert answer["billed"]
    assert list(answer["errors"]) == ["invoice.energy"]


def test_a_fault_in_the_grid_names_its_month_and_column():
    answer = factory().set({"usage": "months", "m.2022-03.kwh": "1", "m.2022-03.peak_kw": "x"}).answer

    assert answer["errors"]["m.2022-03.peak_kw"].startswith("3/2022, Najvyšší výkon")


def test_an_embed_offers_and_ranks_its_own_company_alone():
    visitor = Visitor(host=BCF, today="2021-01-01")

    assert [ico for ico, _ in visitor.layout["options"]["supply.entity"]] == [BCF, ""]
    assert "BIOELEKTRO" not in visitor.ask("ranking")
    assert "BIOELEKTRO" in household().ask("ranking")


def test_the_break_even_of_2022_is_drawn_near_the_limit_in_the_decision():
    link = f"v=1&distribution.entity={NETWORK}&distribution.tariff=D1&from=2022-02-01&to=2022-12-31"

    charts = Visitor(link).ask("charts")

    assert "1 510 kWh" in words(charts)
    assert 'role="img"' in charts


def _link(request):
    """A request as a link that someone writes by hand."""
    values = {"v": "1", "from": request["from"], "to": request["to"]}
    for group in ("supply", "distribution", "consumption", "connection"):
        values |= {f"{group}.{key}": 1 if v is True else v for key, v in request.get(group, {}).items()}
    for month in request.get("months", ()):
        values["usage"] = "months"
        values |= {fields.cell(month["month"], key): v for key, v in month.items() if key != "month"}
    return "&".join(f"{name}={value}" for name, value in values.items())


@needs_shared
def test_the_form_can_express_every_worked_bill():
    cases = json.loads((SHARED / "reference/bills.json").read_text(encoding="utf-8"))
    for case in (case for case in cases if "subtotals" in case):
        visitor = Visitor(_link(case["request"]))

        subtotals = json.loads(visitor.ask("json"))["subtotals"]

        assert visitor.answer["notice"] == ""
        assert {part: subtotals[part] for part in case["subtotals"]} == case["subtotals"], case["name"]


_TEXTS = ["", "0", "1", "4", "25", "100", "120", "1,234", "1.234", "2 400,5", "-1", "x&=#%+", "9" * 12]
_DAYS = [
    "",
    "1. 1. 2021",
    "2022-02-01",
    "31.12.2022",
    "2023-06-30",
    "1.1.2025",
    "2026-12-31",
    "1.1.1990",
    "?",
]


def _any_change(visitor, options, chance):
    cells = [name for name in visitor.layout["grid"].split('"') if name.startswith("m.")]
    name = chance.choice(
        [name for name in visitor.layout["shown"] if name not in ("months", "meter")] + cells[:8]
    )
    if name in options:
        return {name: chance.choice(options[name])[0]}
    if allowed := fields.allowed_values(name):
        return {name: chance.choice([*allowed, ""] if len(allowed) == 1 else allowed)}
    return {name: chance.choice(_DAYS if name in fields.DATES else _TEXTS)}


@pytest.mark.parametrize("seed", range(30))
def test_any_state_gives_an_answer_and_a_link_that_restores_it(seed):
    chance = random.Random(seed)
    visitor, options = [Visitor, household, factory][seed % 3](), {}
    for _ in range(12):
        options |= Visitor(visitor.answer["link"]).layout["options"]
        before = dict(visitor.state)
        visitor.set(_any_change(visitor, options, chance))

        restored = Visitor(visitor.answer["link"])

        assert restored.answer["notice"] == ""
        assert {**restored.layout, "options": None} == {**visitor.layout, "options": None}
        assert restored.answer["link"] == visitor.answer["link"]
        assert restored.answer["invoice"] == visitor.answer["invoice"]
        assert restored.bill == visitor.bill
        if visitor.answer["billed"]:
            assert "<table" in visitor.answer["bill"]
            visitor.ask("ranking"), visitor.ask("charts")
        else:  # go back, so that most of the walk is among states that bill
            visitor.state = before
            visitor.paste("", "")
