"""Which fields the chosen tariffs call for in the chosen period. The table of fields asks this.

What a tariff must know of the connection comes from the biller. The rest is offered where it can change
the bill.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

from sadzobnik.billing.aid import supposed_aid
from sadzobnik.billing.needs import needed_of_connection
from sadzobnik.billing.network.connection import allowed_options
from sadzobnik.billing.statement import NEARLY_A_YEAR
from sadzobnik.billing.usage import shifted
from sadzobnik.days import Span
from sadzobnik.prices.catalogue import ACTIVITIES
from sadzobnik.prices.levy import ENERGY_AID, NO_AID, STATE_CAPS
from sadzobnik.prices.period import Period
from sadzobnik.web.form.choices import Choices, Side
from sadzobnik.web.form.fields import FIELDS, GRID_COLUMNS, GRID_FLAGS, MAX_GRID_MONTHS
from sadzobnik.web.form.period import FormPeriod
from sadzobnik.web.form.state import FormState, Switches, has_own_supply_price

_COLUMNS_OF_SURCHARGES = {"peak_kw", "kvarh_inductive", "kvarh_capacitive"}


class Questions:
    def __init__(self, choices: Choices, switches: Switches, period: FormPeriod) -> None:
        state = choices.state
        self.state: FormState = state
        self.choices: Choices = choices
        self.switches = switches
        self.period = period
        self.business: bool = choices.customer == "business"
        self.by_month: bool = switches.usage in ("months", "meter")
        self.end_prices = switches.from_invoice and not switches.itemised and not state.sides_set_aside
        self.supply, self.network = self._terms("supply"), self._terms("distribution")
        self.borrowed: Period | None = (
            self._terms("rules_from") if switches.itemised and self.may_borrow_rules else None
        )
        # The network tariff whose rules apply. End prices leave nothing for them to charge.
        self._ruling = None if self.end_prices else self.borrowed or self.network
        self.high_voltage: bool = bool(self._ruling and self._ruling.tariff.voltage not in (None, "NN"))
        tariffs = [terms.tariff for terms in (self.supply, self.network) if terms]
        self.metered: bool = (
            state.has_price_per_kwh or not tariffs or any(tariff.metered for tariff in tariffs)
        )
        self.two_rate: bool = any(tariff.two_rate for tariff in tariffs)
        self.split: bool = self.two_rate or (switches.split and switches.usage != "meter")

    def _terms(self, side: Side) -> Period | None:
        """The chosen tariff as it last stood on the priced days, or else as we last know it."""
        history, days = self.choices.history(side), self.period.priced_days
        inside = [period for period in history if days and period.span.overlap(days)]
        return (inside or history)[-1] if history else None

    # Tariffs

    @property
    def asks_network_tariff(self) -> bool:
        """A household's network tariff follows from its supply tariff, so it is asked only on request."""
        follows = not self.business and self.supply and self.supply.tariff.needs_distribution
        return bool(self.choices.offered("distribution")) and (
            not follows or "distribution.tariff" in self.state
        )

    # The connection. A field that only the ranking asks for is revealed by being put, empty, into the state.

    @cached_property
    def _needed(self) -> set[str]:
        """The fields without which the biller refuses the chosen tariffs."""
        billed = () if self.end_prices else filter(None, (self.supply, self._ruling))
        return {name for terms in billed for name in needed_of_connection(self.choices.catalogue, terms)}

    @cached_property
    def _charged(self) -> set[str]:
        """What the network charges for, by its tariff or by the visitor's own prices."""
        held = {price.component for price in self._ruling.tariff.charges} if self._ruling else set()
        return held | self._own_prices

    @property
    def _own_prices(self) -> set[str]:
        return self.state.own_prices if self.switches.itemised else set()

    @property
    def needs_breaker(self) -> bool:
        return "connection.breaker_a" in self._needed or "per_ampere" in self._own_prices

    @property
    def asks_breaker(self) -> bool:
        return self.needs_breaker or ("connection.breaker_a" in self.state and not self.high_voltage)

    @property
    def has_rk_price(self) -> bool:
        """At low voltage, a firm may have agreed an RK in place of paying by the breaker."""
        return self.business and any(name.startswith(("rk", "overrun")) for name in self._charged)

    @property
    def asks_rk(self) -> bool:
        revealed = "connection.rk_kw" in self.state and self.lacks_price("distribution")
        return "connection.rk_kw" in self._needed or self.has_rk_price or (self.business and revealed)

    @property
    def asks_rk_term(self) -> bool:
        has_terms = self.high_voltage or any(name.startswith("rk_") for name in self._charged)
        return "connection.rk_term" in self._needed or (self.asks_rk and has_terms)

    @property
    def asks_mrk(self) -> bool:
        """At low voltage the breaker gives MRK, unless an RK is agreed."""
        agreed = self.state.get("connection.rk_kw") or "connection.mrk_kw" in self.state
        return self.asks_rk and bool(agreed or "per_ampere" not in self._charged)

    @property
    def asks_metering(self) -> bool:
        days = self.period.priced_days
        decree = days and self.choices.catalogue.decree_on(days.last)
        has_rules = self.has_capacity_rules or (decree and self.business and not self.end_prices)
        return bool(has_rules) and self.by_month and not self.high_voltage

    @cached_property
    def has_capacity_rules(self) -> bool:
        """Whether a firm's tariff prices RK, and we hold the rules that go with it."""
        ruling = self._ruling
        prices = ruling.tariff.prices if self.business and ruling and ruling.rules else ()
        return any(name.startswith("rk") for name in prices)

    @cached_property
    def options(self) -> set[str]:
        """The keys of `connection` that the biller allows on this tariff, such as `trial`."""
        if not (self.business and self._ruling):
            return set()
        return allowed_options(self._ruling.rules, self._ruling.tariff.voltage, self.has_capacity_rules)

    def has_given(self, key: str) -> bool:
        """Whether this key of the connection is asked and given."""
        name = f"connection.{key}"
        return bool(self.state.get(name) and FIELDS[name].asked(self))

    # Advances and state aid

    @cached_property
    def state_aid(self) -> list[str]:
        """The answers on offer. One that is already given stays, even in a year without that aid."""
        catalogue, span = self.choices.catalogue, self.period.priced_days
        caps = catalogue.levies.get(STATE_CAPS)
        if not (caps and span) or self.end_prices or (self.business and not self.supply):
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
        days = self.period.days
        is_part = days and days.days < NEARLY_A_YEAR
        return bool(is_part and self.state.get("advance.amount")) and not self.business

    # Prices from an invoice

    def lacks_price(self, part: str) -> bool:
        """Whether some day lacks a first-hand price for `supply`, `distribution` or a levy."""
        if part in ACTIVITIES:
            sure = [period.span for period in self.choices.history(part) if period.source.first_hand]
        else:
            levy = self.choices.catalogue.levies.get(part.replace("_", "-"))
            rates = levy.rates(not self.business) if levy else []
            sure = [r.span for r in rates if r.source.confirmed and not (r.max_kwh and self.high_voltage)]
        return self._has_day_outside(sure)

    def _has_day_outside(self, spans: Iterable[Span]) -> bool:
        return bool(self.period.priced_days and self.period.priced_days.without(spans))

    def has_two_prices(self, name: str) -> bool:
        """A meter file can be priced at one rate or at two. A network may have one price for both."""
        if name.endswith("distribution") and self.network:
            return self.network.tariff.two_rate
        return self.metered and (self.split or self.switches.usage == "meter")

    def has_one_price(self, name: str) -> bool:
        return not self.has_two_prices(name) or (self.switches.usage == "meter" and not self.two_rate)

    @property
    def may_borrow_rules(self) -> bool:
        held = (period.span for period in self.choices.history("distribution") if period.source.regulated)
        return self.business and self._has_day_outside(held)

    @property
    def asks_discount(self) -> bool:
        return bool(self.supply) and not self.end_prices

    @property
    def has_maxima(self) -> bool:
        """Whether the regulator approved the supply prices that we hold for some of these days."""
        approved = (period.span for period in self.choices.history("supply") if period.source.regulated)
        days = self.period.priced_days
        return any(days and span.overlap(days) for span in approved)

    @property
    def to_test(self) -> list[str]:
        """The tariff's prices that a stored link gives as invoiced, to test against the maxima."""
        held = self.supply.tariff.prices if self.supply else ()
        return [key for key in held if f"invoice.{key}" in self.state]

    @property
    def asks_last_year(self) -> bool:
        """Last year's use decides whether the maxima bind a firm."""
        who = self.supply.customers.get(self.supply.tariff.customer or "") if self.supply else None
        return bool(who and who.max_kwh and (has_own_supply_price(self.state, self.switches) or self.to_test))

    # The grid of months

    @cached_property
    def months(self) -> list[str]:
        """The grid's rows; none for a period too long to type."""
        span = self.period.days
        if (
            not (span and self.metered and self.switches.usage == "months")
            or span.days > 31 * MAX_GRID_MONTHS
        ):
            return []
        months = [month.first.isoformat()[:7] for month in span.months()]
        return months if len(months) <= MAX_GRID_MONTHS else []

    @cached_property
    def needed_columns(self) -> set[str]:
        columns = {"vt_kwh", "nt_kwh"} if self.split else {"kwh"}
        if self.has_capacity_rules:
            columns |= _COLUMNS_OF_SURCHARGES
        elif self._ruling and "reactive_supply" in self._ruling.rules:
            columns.add("kvarh_capacitive")
        if self.has_given("extra_feeder_kw"):
            columns |= {"extra_feeder_kwh", "extra_feeder_peak_kw"}
        if self.has_given("generator_kw"):
            columns.add("generation_peak_kw")
        if self.has_capacity_rules and self.state.get("more_columns"):
            columns |= {"rk_kw", *GRID_FLAGS, *(["rk_term"] if "rk_monthly" in self._charged else [])}
        return columns

    @cached_property
    def columns(self) -> list[str]:
        """The needed columns, a total that was typed, and the peaks of a firm on its own prices."""
        columns = set(self.needed_columns)
        if any("kwh" in self.state.columns_by_month.get(month, ()) for month in self.months):
            columns.add("kwh")
        if self.business and not self.end_prices and self.lacks_price("distribution"):
            columns |= _COLUMNS_OF_SURCHARGES
        return [column for column in GRID_COLUMNS if column in columns]
