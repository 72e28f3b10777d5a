"""The worked answers in answers.json, which every interface must give. They were worked apart from the code.

A case has a `topic`, a `name`, the `command` and its `request`. `expect` maps a dotted path in the answer's
JSON to its value, or to null where it must be absent. Figures may be off by `within`.
"""

import json
from decimal import Decimal
from pathlib import Path

import pytest

CASES = json.loads(Path(__file__).with_suffix(".json").read_text(encoding="utf-8"))

each_case = pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case['topic']}: {case['name']}")


def check(case, answer):
    for path, expected in case["expect"].items():
        found = answer
        for key in path.split("."):
            found = (found or {}).get(key)
        told = f"{case['name']}: {path} is {found}, not {expected}"
        if Decimal(case["within"]) and is_figure(expected) and is_figure(found):
            assert abs(Decimal(found) - Decimal(expected)) <= Decimal(case["within"]), told
        else:
            assert found == expected, told


def is_figure(value):
    return isinstance(value, str) and value.lstrip("-").replace(".", "").isdigit()
