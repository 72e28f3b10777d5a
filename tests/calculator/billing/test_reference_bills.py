import json

import pytest

import sadzobnik
from tests.calculator.requests import catalogue
from tests.support import WORKED

CASES = json.loads((WORKED / "bills.json").read_text(encoding="utf-8"))


def cases(key):
    return pytest.mark.parametrize("case", [case for case in CASES if key in case], ids=lambda c: c["name"])


@pytest.fixture
def command(cli, tmp_path):
    def run(case):
        (tmp_path / "request.json").write_text(json.dumps(case["request"]))
        return cli("bill", tmp_path / "request.json", "--json")

    return run


@cases("subtotals")
def test_a_worked_bill_has_its_lines_in_the_library_and_the_command(case, command):
    bill = sadzobnik.bill(case["request"], catalogue()).to_json()

    lines = [(line["part"], line["amount"]) for line in bill["lines"] if line["part"] in case["subtotals"]]
    assert lines == [(step.partition(":")[0], step.rpartition(" ")[2]) for step in case["working"]]
    assert case["subtotals"].items() <= bill["subtotals"].items()
    assert json.loads(command(case).out) == bill


@cases("refused_naming")
def test_a_refusal_names_its_cause_in_the_library_and_the_command(case, command):
    with pytest.raises(sadzobnik.InputError, match=case["refused_naming"]) as caught:
        sadzobnik.bill(case["request"], catalogue())

    assert command(case) == (2, "", f"{caught.value}\n")
