from datetime import date

import pytest

import sadzobnik
from sadzobnik.prices.effects import effects
from sadzobnik.words.language import NBSP
from tests.calculator.changes.chains import ICO, catalogue_of, decision, prices
from tests.phrases import EN

FIRST = decision(1, "2030-01-01", "2032-12-31", {"DD1": "100", "DD2": "90"})


def said(*decisions):
    catalogue = catalogue_of(*decisions)
    found = effects(catalogue, catalogue.decisions[decisions[-1]["number"]])
    return [effect.message.text("en").replace(NBSP, " ") for effect in found]


def reporting(year, energy):
    days = {"valid_from": f"{year}-01-01", "valid_to": f"{year}-12-31"}
    later = decision(2, f"{year + 1}-01-01", "2032-12-31", {"DD1": "120", "DD2": "90"}, amends=1)
    return {**later, "reported": {**days, "prices": {"DD1": prices(energy=energy)}}}


@pytest.mark.parametrize(
    ("last", "more", "effect"),
    [
        ("2032-12-31", {}, [EN.text("effects.ends", code="DD2", first="1 Jan 2031")]),
        ("2032-12-31", {"replaces": "prices"}, [EN.text("effects.ends", code="DD2", first="1 Jan 2031")]),
        ("2031-12-31", {}, [EN.text("effects.pauses", code="DD2", first="1 Jan 2031", last="31 Dec 2031")]),
        ("2032-12-31", {"replaces": "listed"}, []),
    ],
)
def test_an_amendment_that_leaves_a_tariff_out_says_whether_it_ends(last, more, effect):
    assert said(FIRST, decision(2, "2031-01-01", last, {"DD1": "110"}, amends=1, **more)) == effect


def test_the_next_decision_ends_what_it_does_not_carry_on_but_another_line_of_tariffs_ends_nothing():
    assert said(FIRST, decision(2, "2033-01-01", "2033-12-31", {"DD1": "110"})) == [
        EN.text("effects.ends", code="DD2", first="1 Jan 2033")
    ]
    assert said(FIRST, decision(2, "2033-01-01", "2033-12-31", {"DMP1": "110"})) == []


def test_a_report_of_a_later_year_shows_an_amendment_that_we_lack_and_is_billed():
    catalogue = catalogue_of(FIRST, reporting(2031, "110"))
    [effect] = said(FIRST, reporting(2031, "110"))

    def energy(year):
        request = {"from": f"{year}-01-01", "to": f"{year}-12-31", "consumption": {"kwh": 1000}}
        [line] = sadzobnik.bill({**request, "supply": {"entity": ICO, "tariff": "DD1"}}, catalogue).to_json()[
            "lines"
        ]
        return line["amount"], line["basis"]

    assert EN.pattern(
        "effects.overrules", reported="110 €/MWh", held="100 €/MWh", decision="0001/2030/E"
    ).search(effect)
    assert [energy(2030), energy(2031)] == [("100.00", "held"), ("110.00", "reported")]
    assert catalogue.period_on(ICO, "DD2", date(2031, 6, 1)).source.first_hand


def test_a_report_of_the_held_decisions_own_year_is_a_doubt_and_changes_no_price():
    [effect] = said(FIRST, reporting(2030, "110"))

    assert EN.pattern("effects.contradicts").search(effect)
    assert (
        catalogue_of(FIRST, reporting(2030, "110")).period_on(ICO, "DD1", date(2030, 6, 1)).source.first_hand
    )


def test_a_report_that_agrees_says_nothing():
    assert said(FIRST, reporting(2031, "100.00")) == []


def test_holding_this_years_partial_amendment_we_do_not_doubt_the_tariffs_that_it_leaves():
    second = decision(2, "2031-01-01", "2032-12-31", {"DD1": "110"}, amends=1, replaces="listed")

    assert catalogue_of(FIRST).period_on(ICO, "DD2", date(2031, 1, 1)).uncertain_from == date(2031, 1, 1)
    assert catalogue_of(FIRST, second).period_on(ICO, "DD2", date(2031, 1, 1)).uncertain_from == date(
        2032, 1, 1
    )
