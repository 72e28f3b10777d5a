import random
import re

import pytest

from sadzobnik_site.data.load import load
from sadzobnik_site.editing.decisions.reader import decision_file, read_decision
from tests.site.importer.samples import NAMES, TYPED, changed, marked, prices_of, sample, score
from tests.site.importer.variations import LAYOUTS, repriced, with_slips
from tests.support import SHARED, needs_shared

pytestmark = needs_shared

PROSE = ("sk", "en", "name", "conditions", "summary", "note", "clause", "line")


def facts(entry):
    if isinstance(entry, dict):
        unordered = {key: set(value) for key, value in entry.items() if key.endswith("tariffs")}
        return {key: facts(value) for key, value in entry.items() if key not in PROSE} | unordered
    if isinstance(entry, list) and entry and "kind" in entry[0]:
        return {relation["number"]: facts(relation) for relation in entry}
    return [facts(item) for item in entry] if isinstance(entry, list) else entry


def test_the_five_texts_give_the_shipped_prices_and_terms(cli, tmp_path):
    assert cli("import", SHARED / "decisions", "--out", tmp_path).code == 0

    assert cli("check", "--tariffs", tmp_path, "--sources", SHARED / "decisions").code == 0
    assert set(cli("prices", "--csv", "--tariffs", tmp_path).out.split()) <= set(
        cli("prices", "--csv").out.split()
    )
    imported = load(tmp_path).decisions
    for name in NAMES:
        shipped = sample(name).data
        for key in shipped.keys() - {"legal_basis", "conditions", "reason", "remarks"}:
            assert facts(imported[shipped["number"]][key]) == facts(shipped[key]), (name, key)


def test_only_the_scan_with_no_table_of_changes_has_marks():
    marks = {name: [doubt.line for doubt in read_decision(sample(name).text).doubts] for name in NAMES}

    assert {name: lines for name, lines in marks.items() if lines} == {
        "0002-2015-E": [132, 143, 144, 191, 200]
    }


@pytest.mark.parametrize("name", NAMES)
def test_the_layout_changes_no_price_rule_or_mark(name):
    plain = read_decision(sample(name).text)
    for layout, vary in LAYOUTS.items():
        draft = read_decision(vary(sample(name).text, random.Random(1)))

        assert prices_of(decision_file(draft)) == sample(name).prices, layout
        assert facts(draft.data["rules"]) == facts(plain.data["rules"]), layout
        assert marked(draft) == marked(plain), layout


@pytest.mark.parametrize("name", NAMES)
def test_another_company_year_and_prices_are_read_as_printed(name):
    text, expected = repriced(sample(name), random.Random(7))
    shipped = sample(name).data
    text = re.sub(" ?".join(shipped["company"]), "12 345 679", text)
    text = re.sub(r"(?<![\d,])20[12]\d(?!,?\d)", lambda year: str(int(year[0]) + 8), text)
    company = read_decision(sample(name).text).company["name"]
    draft = read_decision(re.sub(re.escape(company).replace("o", "[o0]"), "Iná firma, spol. s r. o.", text))

    assert prices_of(decision_file(draft)) == expected != sample(name).prices
    assert (draft.company["ico"], draft.company["name"]) == ("12345679", "Iná firma, spol. s r. o.")
    assert draft.data["valid_to"] == f"{int(shipped['valid_to'][:4]) + 8}-12-31"
    assert name not in TYPED or draft.doubts == []


def test_another_set_of_tariffs_is_read():
    lines = sample("0020-2020-E").text.split("\n")
    without_dd3_and_dd4 = "\n".join(lines[:242] + lines[272:494] + lines[496:])
    draft = read_decision(without_dd3_and_dd4.replace("DMP4", "DMP5"))

    assert " ".join(draft.tariffs) == "DD1 DD2 DD5 DD6 DD7 DD8 DMP1 DMP5 DMP7 DMP8 DMP9 DMP10"
    assert draft.doubts == []


@pytest.mark.parametrize("name", NAMES)
def test_no_ocr_slip_leaves_a_wrong_price_unmarked(name):
    for seed in range(4):
        draft = read_decision(with_slips(sample(name).text, random.Random(seed)))

        assert score(draft, sample(name).prices)["wrong"] == 0, seed


@pytest.mark.parametrize(
    ("old", "new", "place"),
    [
        ("61,868 %", "asi polovice", "rules.power_factor"),
        ("0,499 - 0,526\t0,89\t19,15\n", "", "rules.power_factor.bands"),
        ("najviac 4 %", "podľa dohody", "rules.transformer"),
        ("175 %", "celej", "rules.charging_station"),
        ("\t5,3583", "", "tariffs.X2"),
        ("0,0166 €", "0,0186 €", "addons.other.prices.reactive_supply"),
        ("VI. Tabuľky", "V noci platí zľava 10 %.\nVI. Tabuľky", "rules"),
    ],
)
def test_a_distribution_rule_or_price_that_cannot_be_read_is_marked(old, new, place):
    assert place in marked(read_decision(changed(old, new, sample("0194-2022-E").text)))
