import csv
import re
from decimal import Decimal

import pytest

from sadzobnik import addresses
from tests.calculator.changes.chains import ICO, NAME
from tests.phrases import EN, SK
from tests.site.altered import amended, first_five
from tests.site.pages.sites import chain, in_order, markup, text, words
from tests.support import WORKED

OFZ, NETWORK = "decisions/0020-2025-E/", "decisions/0194-2022-E/"


def test_a_decision_opens_with_who_and_when_and_then_its_prices():
    assert in_order(
        text(OFZ), "OFZ, a.s.", "Od 1. 1. 2025 do 31. 12. 2027", "117,3382 €/MWh 11,73 centa/kWh", "Podmienky"
    )


def test_numbers_and_dates_follow_the_language():
    assert in_order(text("en/" + OFZ), "From 1 Jan 2025 to 31 Dec 2027", "117.3382 €/MWh 11.73 cents/kWh")


def test_every_price_stands_with_its_clause():
    for decision in first_five().catalogue.decisions.values():
        page = markup(f"en/decisions/{addresses.slug(decision.number)}/")
        for code, tariff in decision.priced.items():
            section = re.search(rf'(?s)id="{code}">.*?<tbody>(.*?)</tbody>', page)[1]
            rows = [words(row) for row in section.split("</tr>")[:-1]]
            for row, price in zip(rows, tariff.prices.values(), strict=True):
                assert f"{price.value} €/" in row and price.clause and row.endswith(price.clause)


def test_abbreviations_are_explained_where_they_stand():
    x2 = words(re.search(r'(?s)id="X2">(.*?)</section>', markup(NETWORK))[1])

    assert "RK – rezervovaná kapacita" in x2 and "VN – vysoké napätie" in x2
    assert "Elektrina v NT NT – nízka tarifa" in text(OFZ)


def test_printed_nt_hours_name_their_days_in_the_language():
    assert "Čas NT: piatok 15:00 – pondelok 06:00" in text("decisions/0020-2020-E/")


def test_every_rule_has_its_place_and_clause():
    page = markup(NETWORK)

    for kind, rule in first_five().catalogue.decisions["0194/2022/E"].rules.items():
        assert f"bod {rule.clause}" in words(re.search(rf'(?s)id="rule-{kind}">(.*?)</section>', page)[1])
    assert "C2-X3 – 133,043 %" in words(page)


def test_the_table_of_surcharges_has_every_band():
    with (WORKED / "power-factor.csv").open(encoding="utf-8") as file:
        bands = list(csv.DictReader(file))
    column = next(name for name in bands[0] if "percent" in name)

    table = re.search(r'(?s)id="rule-power_factor">.*?<tbody>(.*?)</tbody>', markup("en/" + NETWORK))[1]

    assert [Decimal(x) for x in re.findall(r"([\d.]+) %", words(table))] == [
        Decimal(b[column]) for b in bands
    ]


def test_a_later_amendment_may_exist_only_past_the_first_calendar_year():
    assert EN.pattern("decision.uncertain", day="1 Jan 2026").search(text("en/" + OFZ))
    assert not any(
        EN.pattern(key).search(text("en/" + NETWORK)) for key in ("decision.uncertain", "status.uncertain")
    )


def test_a_decision_that_is_only_cited_says_what_others_say_of_it():
    said = text("en/decisions/0227-2017-E/")

    assert in_order(said, "is not held", "Repealed by 0209/2018/E", "Ended on 31 Dec 2017")


def test_a_decision_that_was_cut_short_gives_both_ends():
    said = text("en/" + OFZ, amended())

    assert in_order(said, "From 1 Jan 2025 to 31 Dec 2025", "issued for 1 Jan 2025 – 31 Dec 2027")
    assert EN.text("decision.never_applied") in text("en/decisions/9003-2026-E/", amended())


def test_an_amended_decision_names_its_amendments_above_its_prices():
    said = text("en/decisions/9001-2030-E/", chain())

    assert in_order(
        said, "amended by: 9002/2031/E (from 1 Jan 2031), 9003/2032/E (from 1 Jul 2032).", "100 €"
    )


def test_the_changes_lead_with_euros_a_year():
    assert in_order(
        text("decisions/0020-2020-E/changes/"),
        SK.text("changes.typical.household"),
        "DD2 Jednopásmová sadzba pre vyššiu spotrebu 2 400 kWh ročne 139,44 158,09 +18,65 +13,37 %",
        "Elektrina vo VT, €/MWh 54,3495 85,7965 +31,4470 +57,86 %",
        "Elektrina v NT, €/MWh 54,3495 50,2857 −4,0638 −7,48 %",
        "Ako ÚRSO odôvodnil",
    )


def test_the_changes_say_when_nothing_earlier_is_held():
    page = markup("en/decisions/0002-2015-E/changes/")

    assert EN.pattern("changes.nothing_earlier").search(words(page)) and "<table" not in page


def test_the_changes_show_tariffs_and_terms():
    assert in_order(text("en/decisions/9003-2032-E/changes/", chain()), "added: DD4.", "dropped: DD2.")
    assert "DD3: NT hours Before NT for at least 8 h" in text("en/decisions/9002-2031-E/changes/", chain())


@pytest.mark.parametrize(
    "path",
    [
        "decisions/",
        "decisions/9002-2031-E/",
        "decisions/9002-2031-E/changes/",
        "companies/",
        f"companies/{ICO}/",
        f"companies/{ICO}/DD1/",
        "tariffs/DD1/",
    ],
)
def test_text_from_yaml_stays_text(path):
    page = markup(path, chain())

    assert NAME in words(page) and "<b>A" not in page and "<i>" not in page
