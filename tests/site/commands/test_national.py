"""`sadzobnik bill` gives every household a figure."""

import json

import pytest

from tests.phrases import EN

HOME = {"customer": "household", "from": "2026-01-01", "to": "2026-12-31", "consumption": {"kwh": 2400}}


@pytest.fixture
def bill(cli, tmp_path):
    def run(changes, *flags):
        file = tmp_path / "request.json"
        file.write_text(json.dumps(HOME | changes), encoding="utf-8")
        return cli("bill", file, *flags)

    return run


@pytest.mark.parametrize(
    ("supply", "flags", "code"),
    [
        ({}, ["--estimate"], 0),
        ({}, [], 2),
        ({"supply": {"entity": "vse", "tariff": "DD2"}}, ["--estimate"], 0),
        ({"supply": {"entity": "vse", "tariff": "DD2"}}, [], 2),
        ({"supply": {"entity": "sse"}}, ["--estimate"], 2),
        ({"supply": {"entity": "nobody", "tariff": "DD2"}}, [], 2),
    ],
)
def test_it_leads_with_what_such_homes_pay(bill, supply, flags, code):
    ran = bill(supply, *flags)

    assert ran.code == code
    assert EN.pattern("national.homes_pay").match(ran.out)
    assert all(amount in ran.out for amount in ("€510", "€600", "€430", "€580", "2026"))
    assert EN.text("bill.partial_total") not in ran.out


@pytest.mark.parametrize(
    "changes",
    [{"customer": "business"}, {"from": "2090-01-01", "to": "2090-12-31"}],
    ids=["a firm", "too late"],
)
def test_there_is_no_figure_for(bill, changes):
    ran = bill(changes, "--estimate")

    assert (ran.code, ran.out) == (2, "")
