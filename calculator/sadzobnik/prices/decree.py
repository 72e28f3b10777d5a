"""The regulator's decree: rules that bind every company from a given day, whatever its own documents say."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from typing import Annotated, Any

from sadzobnik.days import Span
from sadzobnik.prices import sources
from sadzobnik.prices.rules import Floor, Rule, Rules
from sadzobnik.prices.shapes import Code, InFile, Url, fill
from sadzobnik.prices.sources import Source
from sadzobnik.prices.tariff import Appliance
from sadzobnik.words.language import Text


@dataclass(frozen=True, slots=True)
class DecreedTariff:
    """Who may have the tariff of this code, at any company."""

    clause: str
    appliances: Annotated[tuple[Appliance, ...], InFile(least=1)]
    """Any one of these opens it to a home. `ordinary` opens it to every home."""


@dataclass(frozen=True, kw_only=True)
class LeastRk(Rule):
    percent: Decimal
    """The least RK, as a percentage of MRK."""
    seasonal_percent: Decimal


@dataclass(frozen=True, kw_only=True)
class SeasonalUse(Floor):
    top_months: int
    min_percent: Decimal


@dataclass(frozen=True, kw_only=True)
class FirmRules:
    """Rules for firms that only a decree has, since they name no network's tariff."""

    least_rk: LeastRk | None = None
    seasonal_use: SeasonalUse | None = None
    """A year that fails this test has its other months rebilled, on the year's highest peak."""
    one_overrun: Rule | None = None
    """At low voltage, a point whose RK equals its MRK pays only for going above MRK."""
    vulnerable: Rule | None = None
    """At low voltage, a vulnerable customer pays nothing for reactive energy or the power factor."""
    charging_tariff: Rule | None = None
    """A charging station at high voltage has a tariff of its own, and no bands of another."""


@dataclass(frozen=True, slots=True)
class Advances:
    """How many advances a household pays between two yearly settlements, unless it agreed on fewer."""

    clause: str
    per_year: int


@dataclass(frozen=True, slots=True)
class Deadline:
    """The days that the law gives for something, with the provision and its text."""

    days: int
    label: Text
    url: Url


@dataclass(frozen=True, slots=True)
class Complaints:
    """The deadlines that follow a doubt about an invoice."""

    check: Deadline
    """For the supplier to check an invoice and correct it."""
    network_working_days: int
    """Added to `check` where the supplier needs the network."""
    refund: Deadline
    advance: Deadline
    """For the supplier to answer a proposed advance."""
    meter: Deadline
    """For the network to have the meter tested."""
    dispute: Deadline
    """For a firm to turn to the regulator, from the answer to its complaint."""


@dataclass(frozen=True, slots=True)
class ModelHomes:
    """The kWh a year of the homes by which the regulator illustrates its prices."""

    small: int
    ordinary: int
    heated: int
    source: Text


@dataclass(frozen=True, slots=True, eq=False, kw_only=True)
class Decree:
    title: Text
    valid_from: date
    valid_to: date | None = None
    checked_on: date
    """Amendments published after this day were not read."""
    url: Url
    tariffs: Mapping[Code, DecreedTariff] = field(default_factory=dict)
    advances: Advances | None = None
    complaints: Complaints | None = None
    model_homes: ModelHomes | None = None
    rules: Rules = field(default_factory=Rules)
    firms: FirmRules = field(default_factory=FirmRules)
    span: Span = field(init=False)  # an open-ended decree runs to date.max

    def __post_init__(self) -> None:
        fill(
            self,
            span=Span(self.valid_from, self.valid_to or date.max),
            rules=Rules.of(self._cited(self.rules)),
            firms=FirmRules(**self._cited(vars(self.firms))),
        )

    def _cited(self, rules: Mapping[str, Rule | None]) -> dict[str, Any]:
        return {
            kind: replace(rule, kind=kind, source=self.source_at(rule.clause))
            for kind, rule in rules.items()
            if rule
        }

    def source_at(self, clause: str) -> Source:
        return sources.of_decree(self.title, clause, self.url)
