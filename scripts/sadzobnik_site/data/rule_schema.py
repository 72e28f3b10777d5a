"""The kinds of billing rule that a decision can have, each with the figures that it needs."""

from typing import Annotated, Literal

from pydantic import Field

from sadzobnik_site.data.base_schema import Both, Entry
from sadzobnik_site.data.scalars import (
    Amount,
    Code,
    Count,
    Lower,
    Places,
    Positive,
    PositiveQuantity,
    Quantity,
    QuantityOrNone,
    Upper,
    Words,
)

Voltage = Annotated[Literal["NN", "VN", "VVN"], Upper]
Core = Annotated[Literal["old", "new"], Lower]


class Rule(Entry):
    clause: Words | None = None
    line: Count | None = None
    summary: Both | None = None


class PartMonth(Rule):
    method: Annotated[Literal["12/365", "12/365-or-366", "days-of-month"], Lower]
    """The share of a monthly price that each day outside a whole calendar month pays."""


class Breaker(Rule):
    volts: Positive
    """The voltage between phases, for turning amperes into kW."""
    cos_phi: Positive


class RkLimits(Rule):
    min_percent: dict[Code, Amount]
    """By tariff, the least RK as a percentage of MRK."""


class RkChange(Rule):
    leave_12_month_after: Count
    """Months after which a 12-month RK may give way to a shorter one."""
    to_12_month_per_year: Count


class Overrun(Rule):
    rk_tariffs: list[Code]
    mrk_tariffs: list[Code]
    decimals: Places


class Floor(Rule):
    floor_percent: Amount
    """The least capacity billed, as a percentage of MRK."""


class Seasonal(Floor):
    tariff: Code
    top_months: Count
    min_percent: Amount
    rebill_as: Code


class Producer(Rule):
    percent: Amount
    exempt_hydro_kw: Quantity


class UseBand(Entry):
    up_to: Positive
    capacity_percent: Amount
    distribution_percent: Amount


class ChargingStation(Rule):
    half_year_hours: PositiveQuantity
    bands: list[UseBand] = Field(min_length=1)


class ExtraFeeder(Rule):
    step_kw: PositiveQuantity


class ReactiveSupply(Rule):
    tariffs: list[Code]


class Vulnerable(Rule):
    voltage: Voltage


class SmallProducer(Rule):
    percent: Amount
    hours: Quantity


class SurchargeBand(Entry):
    tg_from: Amount
    tg_to: Amount | None = None
    cos: Amount | None = None
    percent: Amount
    line: Count | None = None


class PowerFactor(Rule):
    share_percent: dict[Code, Amount]
    """By tariff, the share of the distribution charge that the surcharge applies to."""
    decimals: Places
    bands: list[SurchargeBand] = Field(min_length=1)


class LossColumn(Entry):
    core: Core
    kv: list[Positive]


class LossRow(Entry):
    kva: PositiveQuantity
    kvarh: list[QuantityOrNone]
    """A month's reactive losses, one for each of `loss_columns`."""
    line: Count | None = None


class Capacitor(Entry):
    core: Core
    kva: list[PositiveQuantity] = Field(min_length=1, max_length=2)
    kvar: Positive
    older_kvar: Positive | None = None
    amperes: list[Positive] = Field(min_length=2, max_length=2)
    line: Count | None = None


class Transformer(Rule):
    max_loss_percent: Amount
    loss_columns: list[LossColumn] = []
    loss_rows: list[LossRow] = []
    capacitors: list[Capacitor] = []


class Rules(Entry):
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
