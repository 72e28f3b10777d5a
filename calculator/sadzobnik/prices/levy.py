"""Taxes, levies, system tariffs and state caps: dated values that come from acts, not from decisions."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from sadzobnik.days import Span
from sadzobnik.prices.model import Data, day_of, decimal_of, text_of
from sadzobnik.words.language import Text

VAT = "vat"
STATE_CAPS = "state-caps"


@dataclass(frozen=True, slots=True)
class LevyValue:
    """One dated value. `kind` is `rate` for a tax or levy, and says how a state cap works otherwise."""

    kind: str
    span: Span  # an open-ended value runs to date.max
    value: Decimal | None
    unit: str
    applies_to: str
    max_kwh: Decimal | None
    components: tuple[str, ...]
    base_day: date | None
    unless_lower: bool
    act: str
    provision: str
    grade: str
    url: str
    note: Text | None

    @classmethod
    def from_data(cls, data: Data) -> LevyValue:
        return cls(
            kind=data.get("kind", "rate"),
            span=Span.from_iso(data["valid_from"], data.get("valid_to", date.max.isoformat())),
            value=decimal_of(data.get("value")),
            unit=data.get("unit", ""),
            applies_to=data.get("applies_to", "all"),
            max_kwh=decimal_of(data.get("max_kwh")),
            components=tuple(data.get("components", ())),
            base_day=day_of(data.get("base_day")),
            unless_lower=data.get("unless_lower", False),
            act=data.get("act", ""),
            provision=data.get("provision", ""),
            grade=data["grade"],
            url=data.get("url", ""),
            note=text_of(data.get("note")),
        )

    @property
    def open_ended(self) -> bool:
        return self.span.last == date.max

    @property
    def confirmed(self) -> bool:
        return "third_party" not in self.grade


@dataclass(frozen=True, slots=True, eq=False)
class Levy:
    charge: str
    name: Text
    about: Text
    checked_on: date  # law published after this day was not read
    values: tuple[LevyValue, ...]

    @classmethod
    def from_data(cls, data: Data) -> Levy:
        values = sorted(map(LevyValue.from_data, data["values"]), key=lambda value: value.span)
        name, about = (Text(data[key]["sk"], data[key]["en"]) for key in ("name", "about"))
        return cls(data["charge"], name, about, date.fromisoformat(data["checked_on"]), tuple(values))

    def rates(self, household: bool) -> list[LevyValue]:
        """The rates that this kind of customer pays, oldest first."""
        payers = ("all", "household" if household else "non_household")
        return [value for value in self.values if value.kind == "rate" and value.applies_to in payers]
