import re
from decimal import Decimal
from string import Formatter

import pytest

from sadzobnik.words import wordings
from sadzobnik.words.language import Wording, unaccented
from tests.support import ROOT

FILES = sorted((ROOT / "calculator/sadzobnik/words").glob("*/*.toml"))
SOURCES = [path for folder in ("calculator", "scripts") for path in (ROOT / folder).rglob("*.py")]
TEMPLATES = [path for path in (ROOT / "site_src").rglob("*") if path.suffix in (".html", ".xml", ".svg")]
DAYS = Wording("{n} {n:deň|dni|dní|dňa}", "{n} {n:day|days}", "days")


@pytest.mark.parametrize(
    ("count", "slovak", "english"),
    [
        (0, "0 dní", "0 days"),
        (1, "1 deň", "1 day"),
        (2, "2 dni", "2 days"),
        (4, "4 dni", "4 days"),
        (5, "5 dní", "5 days"),
        (22, "22 dní", "22 days"),
        (Decimal("1.5"), "1,5 dňa", "1.5 days"),
    ],
)
def test_a_noun_agrees_with_its_number(count, slovak, english):
    assert (DAYS(n=count).text("sk"), DAYS(n=count).text("en")) == (slovak, english)


def test_accents_and_case_are_dropped():
    assert unaccented("Špička ĽUBOVŇA") == "spicka lubovna"


def test_no_two_files_have_one_name():
    assert len({path.stem for path in FILES}) == len(FILES)


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_each_plural_has_the_forms_of_its_language(path):
    for name, entry in wordings.entries(path.stem).items():
        for text, allowed in ((entry.sk, (3, 4)), (entry.en, (2,))):
            plurals = [forms for _, _, forms, _ in Formatter().parse(text) if forms]
            assert all(len(forms.split("|")) in allowed for forms in plurals), name


def test_every_entry_that_the_code_names_exists():
    keys = set()
    for path in SOURCES + TEMPLATES:
        code = path.read_text(encoding="utf-8")
        keys |= set(re.findall(r"""\b(?:t|wording)\(["'](\w+\.[\w.-]*\w)["'][,)]""", code))
        for alias, file in re.findall(r'^(\w+) = Wordings\("(\w+)"\)$', code, re.MULTILINE):
            keys |= {f"{file}.{name}" for name in re.findall(rf"\b{alias}\.(?!group\b)(\w+)", code)}

    assert len(keys) > 500
    assert sorted(key for key in keys if not wordings.has_wording(key)) == []


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ('lead.sk = "Ceny"', "lead needs a text under sk and under en"),
        ('lead.sk = "{rok}"\nlead.en = "{year}"', "lead has other blanks"),
        ('lead.sk = "Ceny"\nlead.sk = "Ceny"', "line 2"),
    ],
)
def test_a_malformed_file_is_named_with_the_cause(monkeypatch, content, cause):
    monkeypatch.setattr(wordings, "_read", lambda file: content + "\n")

    with pytest.raises(wordings.WordsError, match=f"made_up.toml: .*{cause}"):
        wordings.wording("made_up.lead")
