"""The library and the command give the worked answers. browser/runtime/ has the browser's turn."""

import json

import sadzobnik
from tests.answers import check, each_case
from tests.calculator.requests import catalogue


@each_case
def test_the_library_gives_the_worked_answer(case):
    check(case, getattr(sadzobnik, case["command"])(case["request"], catalogue()).to_json())


@each_case
def test_the_command_gives_the_worked_answer(case, cli, tmp_path):
    file = tmp_path / "request.json"
    file.write_text(json.dumps(case["request"]), encoding="utf-8")

    ran = cli(case["command"], file, "--json")

    assert ran.code == 0, ran.err
    check(case, json.loads(ran.out))
