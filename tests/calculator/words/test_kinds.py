"""Logic tells messages apart by kind and severity, and never by the name of a wording."""

import ast
import re

import pytest

from sadzobnik.words.language import InputError
from sadzobnik.words.wordings import Wordings, entries
from tests.support import ROOT

WORDS = ROOT / "calculator/sadzobnik/words"
SOURCES = [path for folder in ("calculator", "scripts") for path in (ROOT / folder).rglob("*.py")]
CODES = {entry.code for path in WORDS.glob("*/*.toml") for entry in entries(path.stem).values()}
# A tariff has a `code` too, so a message is known by what the code calls it.
A_MESSAGE = re.compile(
    r"(error|fault|note|message|reason|doubt|question|warning|slip|verdict)$|^(say\w*|refuse|ask|\w+_words)\."
)


def lines_that_read_names(source):
    tree = ast.parse(source)
    nodes = list(ast.walk(tree))
    passed_on = [node.value for node in nodes if isinstance(node, ast.keyword) and node.arg == "code"]
    passed_on += [value for node in nodes if isinstance(node, ast.Dict) for value in node.values]
    for node in nodes:
        if isinstance(node, ast.Attribute) and node not in passed_on:
            if node.attr == "wording" or (node.attr == "code" and A_MESSAGE.search(ast.unparse(node.value))):
                yield node.lineno
        elif isinstance(node, ast.Compare) and re.search(
            r"(?<!tariff)\.code\b|'code'", ast.unparse(node.left)
        ):
            compared = (part for side in node.comparators for part in ast.walk(side))
            if any(isinstance(part, ast.Constant) and part.value in CODES for part in compared):
                yield node.lineno


def test_no_logic_reads_the_name_of_a_wording():
    found = [
        f"{path.relative_to(ROOT)}:{line}"
        for path in SOURCES
        if path != WORDS / "language.py"
        for line in lines_that_read_names(path.read_text(encoding="utf-8"))
    ]

    assert len(SOURCES) > 100
    assert found == []


@pytest.mark.parametrize(
    ("source", "is_caught"),
    [
        ("note.code in WARNINGS", True),
        ("TOPICS.get(reason.code)", True),
        ("each.code == say.frozen.code", True),
        ('each.code in ("reported", "frozen")', True),
        ("each.wording is say.frozen", True),
        ('tariff.code == "D2"', False),
        ('{"code": error.code}', False),
    ],
)
def test_the_check_tells_a_wording_from_a_tariff_and_from_output(source, is_caught):
    assert bool(list(lines_that_read_names(source))) == is_caught


def test_an_error_keeps_its_kind_and_its_public_code():
    error = InputError(Wordings("request").needs_part().of_kind("no_prices"), "supply.entity")

    assert (error.code, error.kind, error.message.severity) == ("needs_part", "no_prices", "error")
