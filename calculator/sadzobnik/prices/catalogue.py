"""Everything that we hold, with the look-ups that bills and pages need."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from datetime import date
from functools import cached_property

from sadzobnik.prices import timeline
from sadzobnik.prices.levy import Levy
from sadzobnik.prices.model import Activity, Company, Data, Decision, Relation
from sadzobnik.prices.timeline import Period


class Catalogue:
    """Companies by IČO, decisions by number (oldest first) and levies by charge."""

    def __init__(
        self, companies: Iterable[Company], decisions: Iterable[Decision], levies: Iterable[Levy] = ()
    ) -> None:
        self.companies = {company.ico: company for company in companies}
        self.decisions = {decision.number: decision for decision in timeline.in_order(list(decisions))}
        self.levies = {levy.charge: levy for levy in levies}
        self._decisions_of: dict[str, list[Decision]] = {}
        for decision in self.decisions.values():
            self._decisions_of.setdefault(decision.company, []).append(decision)
        self._codes: dict[tuple[str, Activity], list[str]] = {}
        self._periods: dict[str, dict[str, list[Period]]] = {}

    @classmethod
    def from_data(cls, data: Data) -> Catalogue:
        """Build from lists under `companies`, `decisions` and `levies`, shaped as the tariff files are."""
        return cls(
            map(Company.from_data, data.get("companies", ())),
            map(Decision.from_data, data.get("decisions", ())),
            map(Levy.from_data, data.get("levies", ())),
        )

    def decisions_of(self, ico: str) -> list[Decision]:
        return self._decisions_of.get(ico, [])

    def periods(self, ico: str) -> Mapping[str, list[Period]]:
        """The price history of each of a company's tariffs and add-ons, by code."""
        if ico not in self._periods:
            self._periods[ico] = timeline.resolve(self.decisions_of(ico))
        return self._periods[ico]

    def tariffs(self, ico: str) -> dict[str, list[Period]]:
        """As `periods`, but only the tariffs that a customer can have."""
        return {code: known for code, known in self.periods(ico).items() if known[-1].tariff.customer}

    def codes(self, ico: str, activity: Activity) -> list[str]:
        """The codes of a company's supply or distribution tariffs, in its latest decision's order."""
        if (ico, activity) not in self._codes:
            tariffs = self.tariffs(ico)
            offered = {code for code, known in tariffs.items() if known[-1].decision.activity == activity}
            listed = (code for decision in reversed(self.decisions_of(ico)) for code in decision.tariffs)
            self._codes[ico, activity] = [code for code in dict.fromkeys(listed) if code in offered]
        return self._codes[ico, activity].copy()

    def period_on(self, ico: str, code: str, day: date) -> Period | None:
        return next((period for period in self.periods(ico).get(code, ()) if period.span.has(day)), None)

    @cached_property
    def mentions(self) -> dict[str, list[tuple[Decision, Relation]]]:
        """For each decision number, held or not, the held decisions that name it."""
        found: dict[str, list[tuple[Decision, Relation]]] = {}
        for decision in self.decisions.values():
            for relation in decision.relations:
                found.setdefault(relation.number, []).append((decision, relation))
        return found
