"""Random chains of decisions, each with the prices that are true in each year, worked out as it is made."""

import json
import random
from itertools import count

ICO = "12345679"
CODES = ("DD1", "DD2", "DD3")
YEARS = range(2030, 2037)
MAX_KWH = "30000"
KINDS = ("nothing", "whole", "prices", "partial", "one year", "one year, partial", "skipped", "repeal")
_UNITS = {"fee": "EUR/month", "energy": "EUR/MWh"}


class MadeUpChain:
    """`truth` gives each year's prices by code and component. No two prices have the same value."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.values = (f"{n}.{n % 900 + 100}" for n in count(11))
        self.decisions, self.truth, self.kinds = [], {}, []
        self.standing = {}  # what applies once every amendment of one year has run out
        self.unreported = False  # last year had an amendment that we lack
        self._add(YEARS[0], "first")
        for year in YEARS[1:]:
            self._add(year, "whole" if self.unreported else self.random.choice(KINDS))

    def _add(self, year, kind):
        self.kinds.append(kind)
        if kind in ("nothing", "skipped"):
            self.truth[year], self.unreported = self.standing, kind == "skipped"
            return
        given, dropped = self._restated("partial" in kind)
        kept = self.standing if "partial" in kind else {}
        prices = {code: kept.get(code, {}) | given.get(code, {}) for code in {*kept, *given} - {*dropped}}
        decision = self._decision(year, kind, given, dropped)
        if self.unreported:
            self._report(decision, year - 1, [code for code in given if code in self.standing])
        self.decisions.append(decision)
        self.truth[year] = prices
        if "one year" not in kind:
            self.standing = prices

    def _restated(self, partly):
        codes = self.random.sample(CODES, self.random.randint(1, 2 if partly else 3))
        given = {code: {name: next(self.values) for name in _UNITS} for code in codes}
        for code in codes:
            if partly and code in self.standing:
                given[code].pop(self.random.choice(["fee", "energy", None]), None)
        droppable = [code for code in sorted(self.standing) if partly and code not in given]
        return given, droppable[: self.random.randint(0, 1)]

    def _decision(self, year, kind, given, dropped):
        described = {"name": {"sk": "Sadzba", "en": "Tariff"}, "customer": "small_business", "clause": "II"}
        decision = {
            "number": f"9000/{year}/E",
            "date": f"{year - 1}-11-15",
            "company": ICO,
            "activity": "supply",
            "valid_from": f"{year}-01-01",
            "valid_to": f"{year if 'one year' in kind else YEARS[-1]}-12-31",
            "tariffs": {code: {**described, "prices": _entries(prices)} for code, prices in given.items()},
        }
        if self.decisions:
            relation = "repeals" if kind == "repeal" else "amends"
            decision["relations"] = [{"kind": relation, "number": self.decisions[-1]["number"]}]
        if "partial" in kind:
            return decision | {"replaces": "listed", "drops": dropped}
        if kind in ("prices", "one year"):
            return decision | {"replaces": "prices"}
        qualifies = {"small_business": {"sk": "Malé", "en": "Small", "max_kwh": MAX_KWH}}
        return decision | {"customers": qualifies, "rules": {"part_month": {"method": "12/365"}}}

    def _report(self, decision, year, codes):
        reported = {code: {name: next(self.values) for name in _UNITS} for code in codes}
        self.truth[year] = self.truth[year] | reported
        self.unreported = False
        decision["reported"] = {
            "valid_from": f"{year}-01-01",
            "valid_to": f"{year}-12-31",
            "prices": {code: _entries(prices) for code, prices in reported.items()},
        }

    def write(self, folder):
        files = {f"decisions/{d['number'].replace('/', '-')}": d for d in self.decisions}
        for name, data in {f"companies/{ICO}": {"ico": ICO, "name": "Firma"}, **files}.items():
            path = folder / f"{name}.yaml"
            path.parent.mkdir(exist_ok=True)
            path.write_text(json.dumps({"schema": 1, **data}), encoding="utf-8")
        return folder


def _entries(prices):
    return {name: {"value": value, "unit": _UNITS[name], "line": 1} for name, value in prices.items()}
