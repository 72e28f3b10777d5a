"""The regulator's decree: rules that bind every company from a given day, whatever its own documents say."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Annotated

from sadzobnik.days import Span
from sadzobnik.prices import sources
from sadzobnik.prices.rules import Rules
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


@dataclass(frozen=True, slots=True, eq=False, kw_only=True)
class Decree:
    title: Text
    valid_from: date
    valid_to: date | None = None
    checked_on: date
    """Amendments published after this day were not read."""
    url: Url
    tariffs: Mapping[Code, DecreedTariff] = field(default_factory=dict)
    rules: Rules = field(default_factory=Rules)
    span: Span = field(init=False)  # an open-ended decree runs to date.max

    def __post_init__(self) -> None:
        rules = {
            kind: replace(rule, kind=kind, source=self.source_at(rule.clause))
            for kind, rule in self.rules.items()
        }
        fill(self, span=Span(self.valid_from, self.valid_to or date.max), rules=Rules.of(rules))

    def source_at(self, clause: str) -> Source:
        return sources.of_decree(self.title, clause, self.url)
