"""The kinds of billing rule that a decision can have, each with the figures that it needs."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, fields
from decimal import Decimal
from typing import Annotated, Any, Literal

from sadzobnik.prices.shapes import (
    ANY_CASE,
    DERIVED,
    Code,
    InFile,
    Positive,
    PositiveQuantity,
    Quantity,
    Voltage,
)
from sadzobnik.prices.sources import INVOICE, Source
from sadzobnik.words.language import Text

Core = Annotated[Literal["old", "new"], ANY_CASE]
Places = Annotated[int, InFile(reads="places")]
QuantityOrNone = Annotated[Decimal | None, InFile(reads="quantity_or_none")]


@dataclass(frozen=True, kw_only=True)
class Rule:
    clause: str = ""
    line: int | None = None
    summary: Text | None = None
    kind: Annotated[str, DERIVED] = ""
    source: Annotated[Source, DERIVED] = INVOICE

    @property
    def citation(self) -> Text | str:
        """A decision's clause, or the whole source of a rule from anywhere else."""
        return self.clause if self.source.decision else self.source.label

    def stated(self) -> dict[str, Any]:
        """The figures that this kind of rule adds, by key."""
        common = {field.name for field in fields(Rule)} | {"assumed"}
        return {field.name: getattr(self, field.name) for field in fields(self) if field.name not in common}


@dataclass(frozen=True, kw_only=True)
class PartMonth(Rule):
    method: Annotated[Literal["12/365", "12/365-or-366", "days-of-month"], ANY_CASE]
    """The share of a monthly price that each day outside a whole calendar month pays."""
    assumed: Annotated[bool, DERIVED] = False  # the source gives no rule, and this is the usual one


@dataclass(frozen=True, kw_only=True)
class Breaker(Rule):
    volts: Positive
    """The voltage between phases, for turning amperes into kW."""
    cos_phi: Positive


@dataclass(frozen=True, kw_only=True)
class RkLimits(Rule):
    min_percent: Mapping[Code, Decimal]
    """By tariff, the least RK as a percentage of MRK."""


@dataclass(frozen=True, kw_only=True)
class RkChange(Rule):
    leave_12_month_after: int
    """Months after which a 12-month RK may give way to a shorter one."""
    to_12_month_per_year: int


@dataclass(frozen=True, kw_only=True)
class Overrun(Rule):
    rk_tariffs: tuple[Code, ...]
    mrk_tariffs: tuple[Code, ...]
    decimals: Places


@dataclass(frozen=True, kw_only=True)
class Floor(Rule):
    floor_percent: Decimal
    """The least capacity billed, as a percentage of MRK."""


@dataclass(frozen=True, kw_only=True)
class Seasonal(Floor):
    tariff: Code
    top_months: int
    min_percent: Decimal
    rebill_as: Code


@dataclass(frozen=True, kw_only=True)
class Producer(Rule):
    percent: Decimal
    exempt_hydro_kw: Quantity


@dataclass(frozen=True, kw_only=True)
class UseBand:
    up_to: Positive
    capacity_percent: Decimal
    distribution_percent: Decimal


@dataclass(frozen=True, kw_only=True)
class ChargingStation(Rule):
    half_year_hours: PositiveQuantity
    bands: Annotated[tuple[UseBand, ...], InFile(least=1)]


@dataclass(frozen=True, kw_only=True)
class ExtraFeeder(Rule):
    step_kw: PositiveQuantity


@dataclass(frozen=True, kw_only=True)
class ReactiveSupply(Rule):
    tariffs: tuple[Code, ...]


@dataclass(frozen=True, kw_only=True)
class Vulnerable(Rule):
    voltage: Voltage


@dataclass(frozen=True, kw_only=True)
class SmallProducer(Rule):
    percent: Decimal
    hours: Quantity


@dataclass(frozen=True, kw_only=True)
class SurchargeBand:
    tg_from: Decimal
    tg_to: Decimal | None = None
    cos: Decimal | None = None
    percent: Decimal
    line: int | None = None


@dataclass(frozen=True, kw_only=True)
class PowerFactor(Rule):
    share_percent: Mapping[Code, Decimal]
    """By tariff, the share of the distribution charge that the surcharge applies to."""
    decimals: Places
    bands: Annotated[tuple[SurchargeBand, ...], InFile(least=1)]


@dataclass(frozen=True, kw_only=True)
class LossColumn:
    core: Core
    kv: tuple[Positive, ...]


@dataclass(frozen=True, kw_only=True)
class LossRow:
    kva: PositiveQuantity
    kvarh: tuple[QuantityOrNone, ...]
    """A month's reactive losses, one for each of `loss_columns`."""
    line: int | None = None


@dataclass(frozen=True, kw_only=True)
class Capacitor:
    core: Core
    kva: Annotated[tuple[PositiveQuantity, ...], InFile(least=1, most=2)]
    kvar: Positive
    older_kvar: Positive | None = None
    amperes: Annotated[tuple[Positive, ...], InFile(least=2, most=2)]
    line: int | None = None


@dataclass(frozen=True, kw_only=True)
class Transformer(Rule):
    max_loss_percent: Decimal
    loss_columns: tuple[LossColumn, ...] = ()
    loss_rows: tuple[LossRow, ...] = ()
    capacitors: tuple[Capacitor, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Rules(Mapping[str, Rule]):
    """A decision's rules, as attributes. For code that lists them, also a mapping of those given, by kind."""

    part_month: PartMonth | None = None
    breaker: Breaker | None = None
    rk_limits: RkLimits | None = None
    rk_change: RkChange | None = None
    overrun: Overrun | None = None
    emergency: Rule | None = None
    seasonal: Seasonal | None = None
    trial: Floor | None = None
    traction: Floor | None = None
    producer: Producer | None = None
    charging_station: ChargingStation | None = None
    extra_feeder: ExtraFeeder | None = None
    reactive_supply: ReactiveSupply | None = None
    vulnerable: Vulnerable | None = None
    small_producer: SmallProducer | None = None
    power_factor: PowerFactor | None = None
    transformer: Transformer | None = None

    def __getitem__(self, kind: str) -> Rule:
        rule: Rule | None = vars(self).get(kind)
        if rule is None:
            raise KeyError(kind)
        return rule

    def __iter__(self) -> Iterator[str]:
        return (kind for kind, rule in vars(self).items() if rule)

    def __len__(self) -> int:
        return sum(1 for _ in self)

    @classmethod
    def of(cls, by_kind: Mapping[str, Any]) -> "Rules":
        return cls(**by_kind)
