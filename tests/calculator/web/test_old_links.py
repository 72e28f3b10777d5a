"""Links of earlier versions, with the bills that the last release to write version 2 gave for them.

Add to old_links.json, but never change a row: visitors keep such links, and they must open on these bills.
"""

import json
from pathlib import Path

import pytest

from sadzobnik.addresses import LINK_VERSION
from tests.calculator.web.visitor import Visitor

OLD_LINKS = json.loads(Path(__file__).with_name("old_links.json").read_text(encoding="utf-8"))


def opened(link):
    return Visitor(link, lang="en", today="2026-12-27")


def figures(visitor):
    bill = visitor.data
    if "per_month" in bill:  # an incomplete bill has no total to lead with, and gives the national figure
        assert not bill.get("with_aid")  # which a page would lead with, in place of the total
    return {
        "tariffs": [visitor.values["supply.tariff"], visitor.values["distribution.tariff"]],
        "total": (bill.get("estimate") or bill)["total"],
        "balance": (bill.get("settlement") or {}).get("balance"),
    }


@pytest.mark.parametrize("old", OLD_LINKS, ids=lambda old: old["name"])
def test_an_old_link_keeps_its_bill_and_so_does_the_link_that_it_becomes(old):
    visitor = opened(old["link"])

    assert visitor.answer["notice"] == ""
    assert figures(visitor) == {key: old.get(key) for key in ("tariffs", "total", "balance")}
    assert visitor.answer["link"].startswith(f"v={LINK_VERSION}&")
    assert figures(opened(visitor.answer["link"])) == figures(visitor)
