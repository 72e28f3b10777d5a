"""The worked household bills, in the library and in the command."""

import json
from decimal import Decimal
from functools import reduce

import pytest

import sadzobnik
from tests.calculator.requests import catalogue
from tests.support import WORKED

CASES = json.loads((WORKED / "households.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_a_worked_household_bill_has_its_figures(case, cli, tmp_path):
    (tmp_path / "request.json").write_text(json.dumps(case["request"]))

    bill = sadzobnik.bill(case["request"], catalogue()).to_json()

    for path, expected in case["expect"].items():
        found = reduce(dict.get, path.split("."), bill)
        if isinstance(expected, bool):
            assert found is expected
        else:
            assert abs(Decimal(found) - Decimal(expected)) <= Decimal(case.get("within", 0))
    assert json.loads(cli("bill", tmp_path / "request.json", "--json").out) == bill
