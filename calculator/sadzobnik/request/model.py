"""What a customer asks to have billed. `reader.py` makes one from JSON or from the form."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from sadzobnik.days import Span
from sadzobnik.prices.market import MarketPrices
from sadzobnik.request.schedule import Schedule
from sadzobnik.words.language import InputError


class Choice(NamedTuple):
    """A company and its tariff. A ranking may leave the tariff open."""

    entity: str
    tariff: str = ""


class OwnPrice(NamedTuple):
    """A price that the customer gives, with its place in the request and the days that it holds for."""

    value: Decimal
    unit: str
    place: str = ""
    includes_vat: bool | None = None  # None where the request does not say
    span: Span = Span(date.min, date.max)


# Each key's prices, oldest first.
DatedPrices = Mapping[str, Sequence[OwnPrice]]


class Consumption(NamedTuple):
    kwh: Fraction
    nt_kwh: Fraction | None = None


class Interval(NamedTuple):
    """The days between two readings of the dials, and what was used on them."""

    span: Span
    consumption: Consumption


class Advance(NamedTuple):
    """What the customer pays ahead towards the yearly invoice, and how many times they have."""

    amount: Fraction
    paid: int | None = None
    per_year: int | None = None
    yearly_kwh: Fraction | None = None  # for a forecast from a part of a year


class FeedInTerms(NamedTuple):
    """What the customer's own source fed into the network, and what they get for it."""

    kwh: Fraction | None = None
    price: OwnPrice | None = None
    first: date = date.min  # these terms hold until others start
    hours: Schedule | None = None  # None for the hours that no other terms of these days have
    virtual_battery: OwnPrice | None = None  # its monthly fee; with one, nothing is sold
    place: str = "feed_in"


class Storage(NamedTuple):
    """Batteries that the customer does not have, and wants compared."""

    virtual_monthly: OwnPrice | None = None
    battery_kwh: Fraction | None = None
    efficiency_percent: Fraction = Fraction(90)


class PreviousInvoice(NamedTuple):
    """The invoice before this one. Its `total` is with VAT, before advances."""

    span: Span
    kwh: Fraction
    total: Fraction


class DynamicTerms(NamedTuple):
    """A dynamic tariff's prices, without VAT."""

    monthly: OwnPrice
    margin: OwnPrice
    cap: OwnPrice | None = None  # on the whole period's weighted mean, with the margin
    market: MarketPrices | None = None  # comes in a file of its own


@dataclass(frozen=True)
class Month:
    """One month's readings, and what was agreed for that month alone."""

    kwh: Fraction | None = None
    nt_kwh: Fraction | None = None
    peak_kw: Fraction | None = None
    kvarh_inductive: Fraction | None = None
    kvarh_capacitive: Fraction | None = None
    rk_kw: Fraction | None = None
    rk_term: str | None = None
    extra_feeder_kwh: Fraction | None = None
    extra_feeder_peak_kw: Fraction | None = None
    generation_peak_kw: Fraction | None = None
    emergency: bool = False
    waive_power_factor: bool = False
    waive_reactive_supply: bool = False


@dataclass(frozen=True)
class TractionPoint:
    name: str
    mrk_kw: Fraction
    wrongly_included: bool = False
    months: Mapping[date, Month] = field(default_factory=dict)


@dataclass(frozen=True)
class Connection:
    phases: int | None = None
    breaker_a: Fraction | None = None
    rk_kw: Fraction | None = None
    rk_term: str | None = None
    mrk_kw: Fraction | None = None
    metering: str | None = None
    vulnerable: bool = False
    trial: bool = False
    charging_station: bool = False
    charging_since: date | None = None
    transformer_loss_percent: Fraction | None = None
    transformer_kva: Fraction | None = None
    transformer_kv: Fraction | None = None
    transformer_core: str | None = None
    extra_feeder_kw: Fraction | None = None
    extra_feeder_term: str | None = None
    extra_feeder_mrk_kw: Fraction | None = None
    generator_kw: Fraction | None = None
    generator_kind: str | None = None
    traction_points: tuple[TractionPoint, ...] = ()


@dataclass(frozen=True)
class Request:
    span: Span | None = None  # None where a meter file is to give it
    supply: Choice | None = None
    distribution: Choice | None = None
    customer: str | None = None
    consumption: Consumption | None = None
    readings: tuple[Interval, ...] = ()
    months: Mapping[date, Month] = field(default_factory=dict)  # by first day
    connection: Connection = Connection()
    nt_hours: Schedule | None = None
    nt_code: str | None = None  # the network's HDO code, from which the case takes `nt_hours`
    shift_to_nt_percent: Fraction | None = None
    price_year: int | None = None
    state_aid: str | None = None
    excise_exempt: bool = False
    own_prices: DatedPrices = field(default_factory=dict)
    end_prices: DatedPrices = field(default_factory=dict)
    discount: Mapping[str, OwnPrice] = field(default_factory=dict)
    rules_from: Choice | None = None
    territory: str | None = None
    estimate: bool = False
    advance: Advance | None = None
    feed_in: tuple[FeedInTerms, ...] = ()  # oldest first
    storage: Storage = field(default_factory=Storage)
    dynamic: DynamicTerms | None = None
    site_name: str = ""
    equipment: frozenset[str] | None = None  # None where the customer was not asked
    rk_margin_percent: Fraction = Fraction(0)
    invoice: Mapping[str, OwnPrice] = field(default_factory=dict)
    invoice_includes_vat: bool | None = None
    invoiced: Fraction | None = None  # the invoice's sum for the period, with VAT and before advances
    previous: PreviousInvoice | None = None
    last_year_kwh: Fraction | None = None  # at all of the customer's points, in the calendar year before
    implausible: frozenset[str] = frozenset()  # the names of the slips that it accepts, or `accept` for all
    doubts: Sequence[InputError] = field(default=(), compare=False)  # the slips that were accepted

    @property
    def companies(self) -> list[str]:
        """Every company that the request names."""
        named = [choice.entity for choice in (self.supply, self.distribution, self.rules_from) if choice]
        return [*named, self.territory] if self.territory else named


# The prices that a visitor can copy from an invoice, by part of the bill: their key, and its component.
OWN_KEYS = {
    "supply": {"supply_fee": "fee", **{name: name for name in ("energy", "energy_vt", "energy_nt")}},
    "distribution": {
        "distribution_fee": "fee",
        **{name: name for name in ("per_ampere", "rk", "rk_12-month", "rk_3-month", "rk_monthly")},
        **{name: name for name in ("distribution", "distribution_vt", "distribution_nt", "losses")},
        **{name: name for name in ("overrun_rk", "overrun_mrk", "reactive_supply")},
    },
}
HEATING = ("storage_heating", "direct_heating", "heat_pump")
END_KEYS = {"monthly": "end_monthly", "energy": "end_energy", "energy_vt": "end_vt", "energy_nt": "end_nt"}
OWN_LEVIES = ("tps", "tss", "nuclear_levy", "excise")
