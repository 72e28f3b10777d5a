"""The keys of a company's, a decision's and a levy's file. Docstrings become the editors' JSON Schema."""

from typing import Annotated, Literal

from pydantic import AfterValidator, BeforeValidator, Field, WithJsonSchema

from sadzobnik.prices.components import COMPONENTS
from sadzobnik_site.data.base_schema import Both, Entry, File
from sadzobnik_site.data.rule_schema import Rules, Voltage
from sadzobnik_site.data.scalars import (
    Amount,
    Code,
    CodeOrAddon,
    Count,
    Day,
    DecisionNumber,
    FileName,
    Flag,
    Ico,
    Lower,
    Positive,
    PositiveQuantity,
    Quantity,
    Sha256,
    Signed,
    Slug,
    Unit,
    Url,
    Windows,
    Words,
)


def _known_component(name: str) -> str:
    if name not in COMPONENTS:
        raise ValueError(f"unknown key '{name}'; a price is one of {', '.join(COMPONENTS)}")
    return name


Component = Annotated[
    str, AfterValidator(_known_component), WithJsonSchema({"type": "string", "enum": list(COMPONENTS)})
]
Customer = Annotated[Literal["household", "small_business", "business"], Lower]


class CompanyFile(File):
    ico: Ico
    name: Words
    address: Words | None = None


class Source(Entry):
    file: FileName
    """The name of the decision's text in the folder given to `check --sources`."""
    sha256: Sha256
    ocr: Flag = False
    url: Url | None = None
    """Where the regulator publishes the decision."""


class Relation(Entry):
    kind: Annotated[Literal["amends", "repeals", "cites"], Lower]
    number: DecisionNumber
    date: Day | None = None
    """Needed where the other decision is not held."""
    valid_from: Day | None = None
    valid_to: Day | None = None
    ends_on: Day | None = None
    """The other decision's last day, where this one cuts it short."""
    company_name: Words | None = None
    """Given where the other decision is another company's."""
    note: Both | None = None


class Condition(Both):
    clause: Words | None = None


class Qualification(Condition):
    max_kwh: PositiveQuantity | None = None


class Price(Entry):
    value: Amount
    """Without VAT, in the printed digits."""
    unit: Unit
    clause: Words | None = None
    """Defaults to the tariff's clause."""
    line: Count
    """The line of the text that prints the price."""
    printed: Words | None = None
    """The characters on that line, where a misread scan spells the value otherwise."""


class Addon(Entry):
    name: Both
    clause: Words
    conditions: Both | None = None
    prices: dict[Component, Price] = {}


class Tariff(Addon):
    customer: Customer
    voltage: Voltage | None = None
    needs_distribution: list[Code] = []
    """The distribution tariffs that this supply tariff may be paired with."""
    or_nearest: Flag = False
    """The nearest distribution tariff will do where the network offers none of those."""
    nt_min_hours: Positive | None = None
    nt_windows: Windows | None = None
    """NT hours, where the decision prints them: `Fri 15:00 - Mon 06:00`."""
    above_kwh: Quantity | None = None
    up_to_kwh: Quantity | None = None
    max_days: Count | None = None
    special_use: Flag = False
    """For one purpose only, such as street lighting, so not offered in rankings."""


class ReportedPrice(Entry):
    value: Amount | None = None
    unchanged: Flag = False
    """In place of `value`, where the text says only that the price stayed."""
    unit: Unit | None = None
    """Defaults to the new price's unit."""
    difference: Signed | None = None
    percent: Signed | None = None
    line: Count
    printed: Words | None = None


class Reported(Entry):
    valid_from: Day
    valid_to: Day
    prices: dict[CodeOrAddon, dict[Component, ReportedPrice]]


class Mark(Entry):
    """A doubt of the importer's. The site is not built until an editor has settled and removed it."""

    doubt: Words
    place: Words | None = None
    """The key in this file that is in doubt, such as `tariffs.DD1.prices.fee`."""
    line: Count | None = None


class DecisionFile(File):
    number: DecisionNumber
    date: Day
    file_number: Words | None = None
    company: Ico
    activity: Annotated[Literal["supply", "distribution"], Lower]
    valid_from: Day
    valid_to: Day
    starts_on_delivery: Flag = False
    """The decision applies from its delivery, and `valid_from` is the earliest that this can be."""
    review: Annotated[list[Mark], BeforeValidator(lambda marks: marks or [])] = []  # the key may stay behind
    legal_basis: list[Words] = []
    source: Source | None = None
    relations: list[Relation] = []
    replaces: Annotated[Literal["all", "listed"], Lower] = "all"
    """`listed` for an amendment that leaves the tariffs, prices and rules that it omits as they were."""
    drops: list[Code] = []
    """Tariffs that such an amendment ends."""
    customers: dict[Customer, Qualification] = {}
    tariffs: dict[Code, Tariff] = {}
    addons: dict[Literal["extra-feeder", "producer", "other"], Addon] = {}
    """Prices that belong to no one tariff."""
    rules: Rules | None = None
    conditions: dict[Slug, Condition] = {}
    """By topic. A topic keeps its name from one decision to the next, so that changes to it show."""
    reason: Both | None = None
    reported: Reported | None = None
    remarks: list[Both] = []


class LevyValue(Entry):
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
    valid_from: Day
    valid_to: Day | None = None
    value: Amount | None = None
    unit: Literal["percent", "factor", "EUR/MWh", "EUR/month"] | None = None
    applies_to: Literal[
        "all", "household", "non_household", "small_business", "selected_vulnerable", "energy_aid"
    ] = "all"
    max_kwh: PositiveQuantity | None = None
    """The value is not for customers who use more than this in a year."""
    components: list[Component] = []
    base_day: Day | None = None
    """The day whose prices a cap starts from."""
    unless_lower: Flag = False
    """The frozen price is only a ceiling, not the price itself."""
    act: Words | None = None
    provision: Words | None = None
    grade: Literal["statute", "regulator", "statute+third_party", "third_party"]
    url: Url | None = None
    note: Both | None = None


class LevyFile(File):
    charge: Slug
    name: Both
    about: Both
    checked_on: Day
    """Law published after this day was not read."""
    values: list[LevyValue] = Field(min_length=1)
