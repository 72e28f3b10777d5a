"""What the chosen tariffs, in the chosen period, need to know. The table of fields asks this."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property

from sadzobnik.billing.aid import supposed_aid
from sadzobnik.billing.statement import NEARLY_A_YEAR
from sadzobnik.billing.usage import shifted
from sadzobnik.days import Span
from sadzobnik.prices.levy import ENERGY_AID, NO_AID, STATE_CAPS
from sadzobnik.prices.shapes import Activity
from sadzobnik.prices.timeline import Period
from sadzobnik.web.choices import ACTIVITIES, Choices
from sadzobnik.web.field import State
from sadzobnik.web.fields import CELL, FIELDS, GRID_COLUMNS, GRID_FLAGS, MAX_GRID_MONTHS

_HIGH_VOLTAGE_RULES = {"traction", "charging_station", "extra_feeder", "transformer"}


class Questions:
    """`days` is the period of consumption, if it can be read."""

    def __init__(self, choices: Choices, days: Span | None) -> None:
        self.choices = choices
        self.days = days
        self.state: State = choices.state
        self.values = values = choices.values
        self.business: bool = values["customer"] == "business"
        self.usage = values["usage"]
        self.by_month: bool = self.usage in ("months", "meter")
        invoice_form = values["invoice_form"] if values["prices"] == "invoice" else ""
        self.itemised = invoice_form == "items"
        self.end_prices = invoice_form == "end" and not any(map(self.is_set_aside, ACTIVITIES))
        self.supply, self.network = (self._period(activity) for activity in ACTIVITIES)
        self.borrowed: Period | None = (
            self._period("rules_from") if self.may_borrow_rules and self.itemised else None
        )
        periods = [period for period in (self.supply, self.network) if period]
        per_kwh = any(
            text and name in FIELDS and FIELDS[name].unit == "own_unit" for name, text in self.state.items()
        )
        self.metered: bool = per_kwh or not periods or any(period.tariff.metered for period in periods)
        self.two_rate: bool = any(period.tariff.two_rate for period in periods)
        self.split: bool = self.two_rate or (self.usage != "meter" and bool(values["split"]))

    @cached_property
    def span(self) -> Span | None:
        """The days whose prices apply."""
        span, year = self.days, self.values.get("price_year", "") if self.usage == "meter" else ""
        repriced = span and year.isascii() and year.isdigit() and len(year) == 4 and year.startswith("20")
        return shifted(span, int(year) - span.first.year) if span and repriced else span

    def _period(self, side: str) -> Period | None:
        history = self.choices.history(side)
        inside = [period for period in history if self.span and period.span.overlap(self.span)]
        return (inside or history)[-1] if history else None

    def is_set_aside(self, side: str) -> bool:
        return bool(self.values.get(f"set_aside.{side}"))

    # Tariffs

    def offers_tariffs(self, activity: Activity) -> bool:
        return bool(self.choices.offered(activity))

    @property
    def asks_network_tariff(self) -> bool:
        """A household's follows from its supply tariff, so it is asked only on request."""
        follows = not self.business and self.supply and self.supply.tariff.needs_distribution
        return self.offers_tariffs("distribution") and (not follows or "distribution.tariff" in self.state)

    @cached_property
    def _ruling(self) -> Period | None:
        """The distribution tariff whose rules apply. End prices leave nothing for them to charge."""
        return None if self.end_prices else self.borrowed or self.network

    @cached_property
    def _components(self) -> set[str]:
        """What the network charges for, by its tariff or by the visitor's own prices."""
        held = {price.component for price in self._ruling.tariff.charges} if self._ruling else set()
        typed = (name for name, value in self.state.items() if name.startswith("own_prices.") and value)
        return held | {name.removeprefix("own_prices.") for name in typed if self.itemised}

    @property
    def high_voltage(self) -> bool:
        return bool(self._ruling and self._ruling.tariff.voltage not in (None, "NN"))

    @property
    def is_small(self) -> bool:
        return not self.high_voltage

    # The connection. What the ranking asks for is revealed by being put, empty, into the state.

    @property
    def needs_breaker(self) -> bool:
        tariffs = (period.tariff for period in (self.supply, self._ruling) if period and not self.end_prices)
        return "per_ampere" in self._components or any("breaker" in tariff.depends_on for tariff in tariffs)

    @property
    def asks_breaker(self) -> bool:
        return self.needs_breaker or (self.is_small and "connection.breaker_a" in self.state)

    @property
    def has_rk_price(self) -> bool:
        return self.business and any(name.startswith(("rk", "overrun")) for name in self._components)

    @property
    def asks_rk(self) -> bool:
        revealed = "connection.rk_kw" in self.state and self.is_open("distribution")
        return self.has_rk_price or (self.business and revealed)

    @property
    def asks_rk_term(self) -> bool:
        return self.asks_rk and (
            self.high_voltage or any(name.startswith("rk_") for name in self._components)
        )

    @property
    def asks_mrk(self) -> bool:
        """At low voltage the breaker gives MRK, unless an RK is agreed."""
        agreed = self.state.get("connection.rk_kw") or "connection.mrk_kw" in self.state
        return self.asks_rk and bool(agreed or "per_ampere" not in self._components)

    @property
    def asks_metering(self) -> bool:
        decree = self.span and self.choices.catalogue.decree_on(self.span.last)
        has_rules = self.rules or (decree and self.business and not self.end_prices)
        return bool(has_rules) and self.by_month and not self.high_voltage

    @cached_property
    def rules(self) -> set[str]:
        """The business rules that can bear on the distribution tariff."""
        ruling = self._ruling
        if not (self.business and ruling and any(name.startswith("rk") for name in ruling.tariff.prices)):
            return set()
        return set(ruling.rules) - (set() if self.high_voltage else _HIGH_VOLTAGE_RULES)

    @property
    def has_transformer(self) -> bool:
        return bool(self.high_voltage and self._ruling and "transformer" in self._ruling.rules)

    def has(self, key: str) -> bool:
        """Whether this key of the connection is asked and given."""
        name = f"connection.{key}"
        return bool(self.state.get(name) and FIELDS[name].asked(self))

    @cached_property
    def state_aid(self) -> list[str]:
        """What this customer could say of state aid. A claim stays in sight in a year without it."""
        catalogue, span = self.choices.catalogue, self.span
        caps = catalogue.levies.get(STATE_CAPS)
        if not (caps and span and self.supply) or self.end_prices:
            return []
        if self.state.get("advance.amount"):  # the suggested advance is for the year after the period
            span = Span(span.first, shifted(span, 1).last)
        values = filter(None, (*caps.values, supposed_aid(catalogue)))
        offered = {cap.applies_to for cap in values if cap.kind != "reference" and cap.span.overlap(span)}
        claimable = ("small_business", "selected_vulnerable") if self.business else (ENERGY_AID,)
        kinds = [kind for kind in claimable if kind in offered or kind == self.state.get("state_aid")]
        return [*kinds, NO_AID] if ENERGY_AID in kinds else kinds

    @property
    def asks_yearly_kwh(self) -> bool:
        is_part = self.days and self.days.days < NEARLY_A_YEAR
        return bool(is_part and self.state.get("advance.amount")) and not self.business

    # Prices from an invoice

    def is_open(self, part: str) -> bool:
        """Whether some day lacks a first-hand price for `supply`, `distribution` or a levy."""
        if part in ACTIVITIES:
            sure = [period.span for period in self.choices.history(part) if period.source.first_hand]
        else:
            levy = self.choices.catalogue.levies.get(part.replace("_", "-"))
            rates = levy.rates(not self.business) if levy else []
            sure = [r.span for r in rates if r.source.confirmed and not (r.max_kwh and self.high_voltage)]
        return bool(self.span and self.span.without(sure))

    def has_two_prices(self, name: str) -> bool:
        """A meter file can be priced at one rate or at two. A network may have one price for both."""
        if name.endswith("distribution") and self.network:
            return self.network.tariff.two_rate
        return self.metered and (self.split or self.usage == "meter")

    def has_one_price(self, name: str) -> bool:
        return not self.has_two_prices(name) or (self.usage == "meter" and not self.two_rate)

    @property
    def may_borrow_rules(self) -> bool:
        held = (period.span for period in self.choices.history("distribution") if period.source.regulated)
        return self.business and bool(self.span and self.span.without(held))

    @property
    def asks_discount(self) -> bool:
        return bool(self.supply) and not self.end_prices

    @property
    def has_maxima(self) -> bool:
        """Whether the regulator approved the supply prices that we hold for some of these days."""
        approved = (period.span for period in self.choices.history("supply") if period.source.regulated)
        return any(self.span and span.overlap(self.span) for span in approved)

    @property
    def to_test(self) -> list[str]:
        """A stored link's keys of `invoice`, as far as the tariff has such prices."""
        held = self.supply.tariff.prices if self.supply else ()
        return [key for key in held if f"invoice.{key}" in self.state]

    @property
    def asks_last_year(self) -> bool:
        """Last year's use decides whether the maxima bind a firm."""
        who = self.supply.customers.get(self.supply.tariff.customer or "") if self.supply else None
        return bool(who and who.max_kwh and (self.choices.has_own_supply_price or self.to_test))

    # The grid of months

    @cached_property
    def months(self) -> list[str]:
        """The grid's rows; none for a period too long to type."""
        span = self.days
        if not (span and self.metered and self.usage == "months") or span.days > 31 * MAX_GRID_MONTHS:
            return []
        months = [month.first.isoformat()[:7] for month in span.months()]
        return months if len(months) <= MAX_GRID_MONTHS else []

    @cached_property
    def typed_cells(self) -> Mapping[str, set[str]]:
        """The columns that hold something, by month."""
        typed: dict[str, set[str]] = {}
        for name, value in self.state.items():
            if value and (found := CELL.fullmatch(name)):
                typed.setdefault(found[1], set()).add(found[2])
        return typed

    @cached_property
    def needed_columns(self) -> set[str]:
        columns = {"vt_kwh", "nt_kwh"} if self.split else {"kwh"}
        if self.rules:
            columns |= {"peak_kw", "kvarh_inductive", "kvarh_capacitive"}
        elif self._ruling and "reactive_supply" in self._ruling.rules:
            columns.add("kvarh_capacitive")
        if self.has("extra_feeder_kw"):
            columns |= {"extra_feeder_kwh", "extra_feeder_peak_kw"}
        if self.has("generator_kw"):
            columns.add("generation_peak_kw")
        if self.rules and self.values.get("more_columns"):
            columns |= {"rk_kw", *GRID_FLAGS, *(["rk_term"] if "rk_monthly" in self._components else [])}
        return columns

    @cached_property
    def columns(self) -> list[str]:
        """A total that was typed stays beside VT and NT, and a firm on its own prices can give its peaks."""
        columns = set(self.needed_columns)
        if any("kwh" in self.typed_cells.get(month, ()) for month in self.months):
            columns.add("kwh")
        if self.business and not self.end_prices and self.is_open("distribution"):
            columns |= {"peak_kw", "kvarh_inductive", "kvarh_capacitive"}
        return [column for column in GRID_COLUMNS if column in columns]
