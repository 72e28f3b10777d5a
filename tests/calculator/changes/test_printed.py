"""Diffs of the real decisions, against the differences and percentages that they print."""

import re
from decimal import Decimal

import pytest

import sadzobnik
from tests.phrases import EN
from tests.site.altered import first_five
from tests.support import SHARED, needs_shared

# Each with the number of differences and of percentages that it prints.
PRINTING = {"0209/2018/E": (2, 2), "0020/2020/E": (22, 22), "0194/2022/E": (0, 25), "0020/2025/E": (5, 3)}


def diff(number, other=None):
    return sadzobnik.diff(number, first_five().catalogue, other=other).to_json()


def price_rows(number):
    return {(t["tariff"], p["component"]): p for t in diff(number)["tariffs"] for p in t["prices"]}


def tariff(number, code):
    return next(entry for entry in diff(number)["tariffs"] if entry["tariff"] == code)


def test_dd5_rose_in_vt_and_fell_in_nt():
    rows = price_rows("0020/2020/E")

    figures = [
        [rows["DD5", band][key] for key in ("old", "new", "difference", "percent")]
        for band in ("energy_vt", "energy_nt")
    ]
    assert figures == [["54.3495", "85.7965", "31.4470", "57.86"], ["54.3495", "50.2857", "-4.0638", "-7.48"]]


@pytest.mark.parametrize("number", PRINTING)
def test_every_transcribed_difference_and_percentage_is_reproduced(number):
    rows, reported = price_rows(number), first_five().archive.decisions[number]["reported"]["prices"]
    entries = {(code, name): entry for code, prices in reported.items() for name, entry in prices.items()}

    for key, count in zip(("difference", "percent"), PRINTING[number], strict=True):
        printed = {place: Decimal(entry[key]) for place, entry in entries.items() if key in entry}
        assert {place: Decimal(rows[place][key]) for place in printed} == printed
        assert len(printed) == count


@needs_shared
@pytest.mark.parametrize("number", PRINTING)
def test_every_figure_on_the_texts_lines_of_changes_is_in_the_diff(number):
    """Apart from the transcription. Prose gives a fall without its sign, so only sizes are compared."""
    lines = (SHARED / "decisions" / f"{number.replace('/', '-')}.txt").read_text("utf-8").split("\n")
    computed = {}
    for row in price_rows(number).values():
        if row["old_source"]:
            figures = computed.setdefault(row["old_source"]["line"], set())
            figures |= {abs(Decimal(row[key])) for key in ("old", "new", "difference", "percent")}

    printed = {
        n: {Decimal(x.replace(",", ".")) for x in re.findall(r"\d+,\d+", lines[n - 1])} for n in computed
    }

    assert {n: figures - computed[n] for n, figures in printed.items() if figures - computed[n]} == {}
    assert sum(map(len, printed.values())) >= 8


def test_the_yearly_cost_states_its_consumption():
    # Before: 12 × 1.68 + 7.2 × 180.4573 + 4.8 × 144.9860 = 20.16 + 1299.29 + 695.93
    # After: 12 × 1.5 + 7.2 × 125.0028 + 4.8 × 100.9375 = 18.00 + 900.02 + 484.50
    assert tariff("0020/2025/E", "DMP4")["yearly"] == {
        "old": "2015.38",
        "new": "1402.52",
        "difference": "-612.86",
        "percent": "-30.41",
        "assumes": {"months": "12", "kwh": "12000", "nt_kwh": "4800"},
    }


@pytest.mark.parametrize(
    ("number", "side", "year"),
    [("0020/2020/E", "new", 2020), ("0020/2020/E", "old", 2019), ("0194/2022/E", "old", 2021)],
)
def test_the_yearly_cost_is_what_the_calculator_bills(number, side, year):
    catalogue = first_five().catalogue
    decision = catalogue.decisions[number]
    for entry in diff(number)["tariffs"]:
        assumes = (entry["yearly"] or {}).get("assumes", {})
        if assumes.get("months") != "12" or entry["tariff"] == "X2-S":  # even use would lose it its tariff
            continue
        kwh, nt = int(assumes.get("kwh", 0)), int(assumes.get("nt_kwh", 0))
        connection = {key: assumes[key] for key in ("phases", "breaker_a", "rk_kw") if key in assumes}
        request = {
            "from": f"{year}-01-01",
            "to": f"{year}-12-31",
            decision.activity: {"entity": decision.company, "tariff": entry["tariff"]},
            "consumption": {"vt_kwh": kwh - nt, "nt_kwh": nt},
            "connection": connection | ({"rk_term": "12-month"} if "rk_kw" in connection else {}),
        }

        assert str(sadzobnik.bill(request, catalogue).subtotals[decision.activity]) == entry["yearly"][side]


def test_a_typical_customer_keeps_to_the_tariffs_limits():
    low, high = (int(tariff("0194/2022/E", code)["yearly"]["assumes"]["kwh"]) for code in ("D1", "D2"))

    assert low <= 1510 < high


def test_a_price_that_is_not_reported_is_unknown_and_not_added():
    changes = diff("0194/2022/E")

    assert tariff("0194/2022/E", "other")["status"] == "unknown"
    assert (changes["added"], changes["dropped"], changes["terms"]) == ([], [], [])
    assert changes["old"]["basis"] == "reported"


def test_a_decision_with_nothing_earlier_says_so():
    changes = diff("0002/2015/E")

    assert (changes["old"], changes["added"]) == (None, [])
    assert EN.pattern("changes.nothing_earlier").search(changes["notes"][0])
    assert "PXE" in changes["reason"]


def test_two_companies_compare_with_the_earlier_as_old_in_either_order():
    changes = diff("0020/2025/E", "0020/2020/E")

    assert changes == diff("20/2020", "0020-2025-E")
    assert (changes["old"]["entity"], changes["new"]["entity"]) == ("51966255", "36389030")
    assert changes["tariffs"][0]["prices"][1]["difference"] == "51.1517"  # 117.3382 − 66.1865
    assert "DD1" in changes["dropped"]


def test_a_decision_does_not_differ_from_itself():
    changes = diff("0194/2022/E", "0194/2022/E")

    assert ({t["status"] for t in changes["tariffs"]}, changes["terms"]) == ({"unchanged"}, [])


def test_supply_against_distribution_is_explained():
    assert EN.pattern("changes.other_activity").search(diff("0194/2022/E", "0020/2025/E")["notes"][0])
