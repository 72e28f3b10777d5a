"""The form's tariffs stay a pair that exists and is open, however the visitor changes their mind."""

import re

import pytest

from tests.calculator.web.visitor import BCF, NETWORK, Visitor, buttons, words

HOME = "customer=household&supply.entity=zse&distribution.entity=zsd"
SMALL_FLAT = f"v=3&{HOME}&from=2023-01-01&to=2023-12-31&consumption.kwh=900"


def visit(year, more="", version=3):
    return Visitor(link=f"v={version}&{HOME}&from={year}-01-01&to={year}-12-31{more}", lang="en")


def pair(visitor):
    return visitor.values["supply.tariff"], visitor.values["distribution.tariff"]


def own_row(visitor):
    rows = re.findall(r'<th scope="row">(.*?)<span class="how"', visitor.ask("ranking"))
    [row] = [words(row) for row in rows if 'class="badge"' in row]
    return row


def click_row(visitor, name):
    return visitor.press(dict(buttons(visitor.ask("ranking")))[name], in_form=False)


@pytest.mark.parametrize(
    ("year", "more", "expected"),
    [
        (2026, "", ("DD2", "D2")),
        (2026, "&equipment.heating=heat_pump", ("DD2", "D2")),  # open to it, so an answer moves nothing
        (2026, "&equipment.solar=1", ("DD3", "D3")),
        (2026, "&equipment.solar=1&equipment.heating=heat_pump", ("DD6", "")),
        (2024, "&equipment.solar=1", ("DD2", "D2")),
        (2026, "&distribution.tariff=D3", ("DD3", "D3")),
    ],
)
def test_the_default_is_open_to_the_home(year, more, expected):
    assert pair(visit(year, more)) == expected


def test_ticking_solar_panels_says_why_the_default_moved():
    visitor = visit(2026).set({"equipment.solar": "1"})

    assert all("ZSD" in visitor.said_at(name) for name in ("supply.tariff", "equipment.solar"))
    assert "ZSD" not in visitor.set({"equipment.solar": ""}).said_at("supply.tariff")


def test_a_closed_tariff_that_is_picked_is_billed_with_the_reason_beside_the_total():
    visitor = visit(2026, "&equipment.solar=1&consumption.kwh=2400").set({"supply.tariff": "DD2"})

    assert pair(visitor) == ("DD2", "D2")
    assert "ZSD" in re.search(r'"note warning">D2 ([^<]*)', visitor.answer["regions"]["summary"])[1]


def test_a_homes_network_tariff_follows_each_change_of_its_supply_tariff():
    visitor = visit(2026, "&supply.tariff=DD2&distribution.tariff=D2")
    changes = ("DD4", "DD3", "DD6", "DD2")

    assert [pair(visitor.set({"supply.tariff": code}))[1] for code in changes] == ["", "D3", "", "D2"]
    assert "distribution.tariff" not in visitor.state


def test_a_home_is_offered_only_the_network_tariffs_that_go_with_its_supply_tariff():
    link = f"v=3&supply.entity={BCF}&supply.tariff=DD3&distribution.entity={NETWORK}&distribution.tariff=D3"

    assert Visitor(link=link).offered("distribution.tariff") == ["D3", "D4", ""]


@pytest.mark.parametrize("version", [1, 2])
def test_an_old_link_keeps_its_unfitting_pair_until_the_supply_tariff_changes(version):
    tariffs = f"supply.entity={BCF}&supply.tariff=DD1&distribution.entity={NETWORK}&distribution.tariff=D2"
    visitor = Visitor(link=f"v={version}&{tariffs}&from=2021-01-01&to=2021-12-31&consumption.kwh=2400")

    assert (pair(visitor), visitor.answer["notice"]) == (("DD1", "D2"), "")
    assert pair(Visitor(link=visitor.answer["link"])) == ("DD1", "D2")
    assert pair(visitor.set({"supply.tariff": "DD5"})) == ("DD5", "D5")


def test_an_old_link_of_a_solar_home_keeps_the_ordinary_tariffs():
    assert pair(visit(2026, "&equipment.solar=1", version=2)) == ("DD2", "D2")


def test_a_row_on_show_is_not_called_the_visitors_own():
    visitor = Visitor(link=SMALL_FLAT, lang="en")
    own, total = own_row(visitor), visitor.sum("total")

    click_row(visitor, "DD1 + D1")

    assert pair(visitor) == ("DD1", "D1")
    assert own_row(visitor) == own_row(Visitor(link=visitor.answer["link"], lang="en")) == own
    assert (pair(click_row(visitor, "DD2 + D2")), visitor.sum("total")) == (("DD2", "D2"), total)
    assert not {"tried", "present"} & visitor.state.keys()


def test_the_note_on_a_row_on_show_leads_back_to_the_typed_prices():
    typed = "&prices=invoice&usage=total&includes_vat=0&end_prices.monthly=9&end_prices.energy=0.21"
    visitor = click_row(Visitor(link=SMALL_FLAT + typed, lang="en"), "DD1 + D1")
    [(_, back)] = buttons(visitor.answer["regions"]["assumed"])

    assert visitor.press(back, in_form=False).sum("total") == "€356.40"  # (108 + 189) × 1.2


def test_a_tariff_picked_after_a_click_is_the_visitors_own():
    visitor = click_row(Visitor(link=SMALL_FLAT, lang="en"), "DD1 + D1")

    assert pair(visitor.set({"supply.tariff": "DD2"})) == ("DD2", "D2")
    assert own_row(visitor.set({"supply.tariff": "DD1"})).startswith("DD1 + D1")
