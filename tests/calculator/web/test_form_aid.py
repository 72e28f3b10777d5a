"""The page leads with what most homes pay: 500.53 € for 2400 kWh with the aid, and 589.75 € without."""

import re

from sadzobnik.words.wordings import Wordings
from tests.calculator.web.visitor import Visitor, buttons, words

say, say_aid = Wordings("advance"), Wordings("aid")

HOME = "v=3&supply.entity=zse&supply.tariff=DD2&distribution.entity=zsd&consumption.kwh=2400"


def home(first, last=None, more=""):
    return Visitor(f"{HOME}&from={first}-01-01&to={last or f'{first}-12-31'}{more}", lang="en")


def totals(visitor):
    return re.findall(r"<strong>(.*?)</strong>", visitor.answer["regions"]["summary"])


def press(visitor, wording):
    offered = dict(buttons("".join(visitor.answer["regions"].values())))
    return visitor.press(offered[wording.en], in_form=False)


def test_2026_leads_with_the_aid_and_one_tap_takes_it_away():
    visitor = home(2026)
    summary = visitor.answer["regions"]["summary"]
    assert (totals(visitor), visitor.sum("estimate")) == (["€501"], "€500.53")
    assert "€590" in summary
    assert 'href="https://www.energopomoc.sk"' in summary

    press(visitor, say_aid.have_none)

    assert (totals(visitor), visitor.sum("estimate")) == (["€590"], "€589.75")
    assert totals(press(visitor, Wordings("result").claim_aid)) == ["€501"]


def test_the_ranking_and_the_spreadsheet_agree_with_the_total_that_leads():
    visitor = home(2026)

    (present,) = (o for g in visitor.data["comparison"]["groups"] for o in g["options"] if o["current"])

    assert present["total"] == "500.53"
    assert "500.53" in visitor.ask("csv")
    assert "589.75" not in visitor.ask("csv")


def test_2027_gives_both_as_equals_and_a_claim_is_kept_on_moving_there():
    visitor = home(2026).set({"state_aid": "energy_aid"})

    visitor.set({"to": "2027-12-31", "from": "2027-01-01"})

    assert totals(visitor) == totals(home(2027)) == ["€501", "€590"]
    assert visitor.values["state_aid"] == "energy_aid"


def test_a_claim_in_a_year_with_no_aid_is_said_to_take_nothing_off():
    visitor = home(2025, more="&state_aid=energy_aid")

    assert Wordings("bill").no_state_aid.en in words(visitor.answer["regions"]["summary"])


def test_the_number_of_advances_is_in_sight_and_the_settlement_leads_with_the_aid():
    visitor = home(2026)
    assert "advance.per_year" in visitor.layout["shown"]
    assert visitor.values["advance.per_year"] == "11"

    visitor.set({"advance.amount": "50"})

    assert re.search(r"€550\.00.*€49\b.*€40\b.*€54\b", visitor.bill)
    assert "€600.00" in visitor.set({"advance.per_year": "12"}).bill


def test_a_part_of_a_year_gets_no_forecast_until_we_know_of_the_heating():
    def forecasts(visitor):
        return say.suggested.en.partition("{")[0] in visitor.bill

    asked, heated = (home(2026, "2026-09-30", "&advance.amount=50") for _ in range(2))
    assert say.is_it_heated.en in asked.bill
    assert not forecasts(asked)

    assert forecasts(press(asked, say.not_heated))
    assert press(heated, say.heated).answer["focus"] == "advance.yearly_kwh"
    assert forecasts(heated.set({"advance.yearly_kwh": "9000"}))


def test_an_old_link_keeps_twelve_advances_and_no_aid():
    visitor = Visitor(
        f"{HOME.replace('v=3', 'v=2')}&from=2026-01-01&to=2026-12-31&advance.amount=50", lang="en"
    )

    assert totals(visitor) == ["€590"]
    assert visitor.data["settlement"]["balance"] == "-10.25"
