"""Taxes, levies, system tariffs and state caps: dated values that come from acts, not from decisions."""

from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from typing import Annotated, Literal

from sadzobnik.days import Span
from sadzobnik.prices import sources
from sadzobnik.prices.shapes import DERIVED, ComponentName, InFile, PositiveQuantity, Slug, Url, fill
from sadzobnik.prices.sources import Source
from sadzobnik.words.language import Text

VAT = "vat"
STATE_CAPS = "state-caps"
# What a request's `state_aid` says of a household.
ENERGY_AID, NO_AID = "energy_aid", "none"


@dataclass(frozen=True, slots=True, kw_only=True)
class LevyValue:
    kind: Literal[
        "rate",
        "reference",
        "network_freeze",
        "energy_ceiling",
        "energy_factor",
        "energy_reduction",
        "fee_ceiling",
    ] = "rate"
    """`rate` is billed, `reference` only shown, and the others are state caps."""
    valid_from: date
    valid_to: date | None = None
    value: Decimal | None = None
    unit: Annotated[str, InFile(reads="levy_unit")] = ""
    applies_to: Literal[
        "all", "household", "non_household", "small_business", "selected_vulnerable", "energy_aid"
    ] = "all"
    max_kwh: PositiveQuantity | None = None
    """The value is not for customers who use more than this in a year."""
    unasked: bool = False
    """Most households get this aid without applying, so pages count it until told otherwise."""
    lookup_url: Url = ""
    """Where a household can look up whether it gets this aid."""
    components: tuple[ComponentName, ...] = ()
    base_day: date | None = None
    """The day whose prices a cap starts from."""
    unless_lower: bool = False
    """The frozen price is only a ceiling, not the price itself."""
    act: str = ""
    provision: str = ""
    grade: Literal["statute", "regulator", "statute+third_party", "third_party"]
    url: Url = ""
    note: Text | None = None
    charge: Annotated[str, DERIVED] = ""
    span: Span = field(init=False)  # an open-ended value runs to date.max
    source: Source = field(init=False, compare=False)

    def __post_init__(self) -> None:
        official = self.grade in ("statute", "regulator")
        source = sources.of_act(self.charge, self.act, self.provision, self.url, confirmed=official)
        fill(self, span=Span(self.valid_from, self.valid_to or date.max), source=source)

    @property
    def open_ended(self) -> bool:
        return self.valid_to is None


@dataclass(frozen=True, slots=True, eq=False)
class Levy:
    charge: Slug
    name: Text
    about: Text
    checked_on: date
    """Law published after this day was not read."""
    values: Annotated[tuple[LevyValue, ...], InFile(least=1)]
    price_pages: tuple[Url, ...] = ()
    """Where an editor can get its next value."""

    def __post_init__(self) -> None:
        by_date = sorted(self.values, key=lambda value: value.span)
        fill(self, values=tuple(replace(value, charge=self.charge) for value in by_date))

    def rates(self, household: bool) -> list[LevyValue]:
        """The rates that this kind of customer pays, oldest first."""
        payers = ("all", "household" if household else "non_household")
        return [value for value in self.values if value.kind == "rate" and value.applies_to in payers]
