"""Requests as links that someone writes by hand, and the reference households."""

import json
from decimal import Decimal
from functools import reduce
from urllib.parse import urlencode

from sadzobnik.addresses import LINK_VERSION
from sadzobnik.web.form import fields
from tests.support import WORKED


def link_of(request):
    values = {"v": LINK_VERSION, "supply.entity": "", "distribution.entity": ""}
    for key, given in request.items():
        if key == "months":
            for month in given:
                values |= {fields.cell(month["month"], k): v for k, v in month.items() if k != "month"}
        elif key == "readings":
            names = fields.READINGS if len(given) == 3 else fields.READINGS[::2]
            for name, reading in zip(names, given, strict=True):
                values |= {f"{name}.{k}": v for k, v in reading.items()}
        elif key == "end_prices":
            first, later = given
            values |= {"includes_vat": first["includes_vat"], "later.from": later["from"]}
            for k in ("monthly", "energy"):
                values |= {f"end_prices.{k}": first[k], f"later.end_prices.{k}": later[k]}
        elif isinstance(given, dict):
            values |= {f"{key}.{k}": v for k, v in given.items()}
        else:
            values[key] = given
    for question, prices in fields.VAT_QUESTIONS.items():
        if any(name.startswith(prices) for name in values):
            values.setdefault(question, False)  # as in a request
    return urlencode({name: int(v) if isinstance(v, bool) else v for name, v in values.items()})


def households():
    return json.loads((WORKED / "households.json").read_text(encoding="utf-8"))


def assert_as_expected(case, bill):
    """`bill` is the downloaded JSON."""
    for path, expected in case["expect"].items():
        found = reduce(dict.get, path.split("."), bill)
        if isinstance(expected, str):
            assert abs(Decimal(found) - Decimal(expected)) <= Decimal(case.get("within", 0)), (
                case["name"],
                path,
            )
        else:
            assert found == expected, (case["name"], path)
