"""Which fields the form shows: only what the chosen tariffs, in the chosen period, need."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

from sadzobnik.billing.usage import shifted
from sadzobnik.days import Span
from sadzobnik.prices.levy import STATE_CAPS
from sadzobnik.prices.model import Activity
from sadzobnik.prices.timeline import Period
from sadzobnik.request.model import OWN_LEVIES
from sadzobnik.web.choices import ACTIVITIES, Choices
from sadzobnik.web.fields import GRID_FLAGS, MAX_GRID_MONTHS


class Questions:
    def __init__(self, choices: Choices) -> None:
        self.choices = choices
        self.state = choices.state
        self.business = self.state["customer"] == "business"
        self.usage = self.state["usage"]
        self.supply, self.network = (self._period(activity) for activity in ACTIVITIES)
        periods = [period for period in (self.supply, self.network) if period]
        self.metered = not periods or any(period.tariff.metered for period in periods)
        self.two_rate = any(period.tariff.two_rate for period in periods)
        self.split = self.two_rate or (self.usage != "meter" and bool(self.state.get("split")))

    @cached_property
    def span(self) -> Span | None:
        """The days whose prices apply."""
        span, year = self.choices.span, self.state.get("price_year", "") if self.usage == "meter" else ""
        repriced = span and year.isascii() and year.isdigit() and len(year) == 4 and year.startswith("20")
        return shifted(span, int(year) - span.first.year) if span and repriced else span

    def _period(self, activity: Activity) -> Period | None:
        history = self.choices.history(activity)
        inside = [period for period in history if self.span and period.span.overlap(self.span)]
        return (inside or history)[-1] if history else None

    def shown(self) -> list[str]:
        names = ["customer"]
        for activity, period in zip(ACTIVITIES, (self.supply, self.network), strict=True):
            names += [f"{activity}.entity", f"{activity}.tariff"] if period else [f"{activity}.entity"]
        names += ["from", "to", *self._consumption()]
        names += [f"connection.{key}" for key in self._connection()]
        if self.state_aid:
            names.append("state_aid")
        if self.business and self.metered:
            names.append("excise_exempt")
        if own := [f"own_prices.{key}" for key in self._own_prices()]:
            names += ["own_unit", *own]
        if self.supply:
            invoice = [f"invoice.{name}" for name in self.supply.tariff.prices]
            names += ["invoice_unit", *invoice, "invoice_includes_vat"]
        return names

    def _consumption(self) -> Iterator[str]:
        if not self.metered:
            return
        yield "usage"
        if self.usage == "meter":
            yield from ("meter", "nt_hours", "price_year")
            return
        if self.usage == "months":
            yield "months"
            if self._rules:
                yield "more_columns"
        else:
            yield from ("consumption.vt_kwh", "consumption.nt_kwh") if self.split else ("consumption.kwh",)
        if not self.two_rate:
            yield "split"

    @cached_property
    def _rules(self) -> set[str]:
        """The business rules that can bear on the chosen distribution tariff."""
        network = self.network
        if not (self.business and network and any(name.startswith("rk") for name in network.tariff.prices)):
            return set()
        high_voltage_only = {"traction", "charging_station", "extra_feeder", "transformer"}
        return set(network.rules) - (high_voltage_only if network.tariff.voltage == "NN" else set())

    def _connection(self) -> Iterator[str]:
        state, prices = self.state, self.network.tariff.prices if self.network else {}
        own = {
            key
            for key in ("per_ampere", "rk")
            if state.get(f"own_prices.{key}") and self._open("distribution")
        }
        if "per_ampere" in prices or "per_ampere" in own:
            yield from ("phases", "breaker_a")
        if self.business and ("rk" in own or any(name.startswith("rk") for name in prices)):
            yield "rk_kw"
            if "rk_monthly" in prices:
                yield "rk_term"
            if self._rules and ("per_ampere" not in prices or state.get("connection.rk_kw")):
                yield "mrk_kw"
        rules = self._rules
        if rules and self.network and self.network.tariff.voltage == "NN" and self.usage != "total":
            yield from ("metering", "vulnerable")
        if "trial" in rules and self.usage != "total":
            yield "trial"
        for rule, key, more in (
            ("producer", "generator_kw", ["generator_kind"]),
            ("charging_station", "charging_station", ["charging_since"]),
            ("extra_feeder", "extra_feeder_kw", ["extra_feeder_term", "extra_feeder_mrk_kw"]),
            ("transformer", "transformer_loss_percent", []),
            ("transformer", "transformer_kva", ["transformer_kv", "transformer_core"]),
            ("traction", "traction_points", []),
        ):
            if rule in rules and (self.usage != "total" or key not in ("transformer_kva", "traction_points")):
                yield from [key, *more] if state.get(f"connection.{key}") else [key]
        if (
            self.network
            and "transformer" in self.network.rules
            and not rules
            and self.network.tariff.voltage == "VN"
        ):
            yield "transformer_loss_percent"

    @cached_property
    def state_aid(self) -> list[str]:
        """The kinds of aid that this customer could claim in this period."""
        caps = self.choices.catalogue.levies.get(STATE_CAPS)
        claimable = ("small_business", "selected_vulnerable") if self.business else ("energy_aid",)
        offered = {
            cap.applies_to
            for cap in (caps.values if caps and self.supply else ())
            if cap.kind != "reference" and self.span and cap.span.overlap(self.span)
        }
        return [kind for kind in claimable if kind in offered]

    def _open(self, activity: Activity) -> bool:
        """Whether some day's prices are not held at first hand, so that the visitor may give their own."""
        held = (period.span for period in self.choices.history(activity) if period.basis == "held")
        return bool(self.span and self.span.without(held))

    def _by_band(self, charge: str) -> list[str]:
        """A meter file can be priced at one rate or at two."""
        bands = [f"{charge}_vt", f"{charge}_nt"] if self.metered else []
        return bands if self.split and bands else [charge, *bands] if self.usage == "meter" else [charge]

    def _own_prices(self) -> Iterator[str]:
        if self._open("supply"):
            yield "supply_fee"
            if self.metered:
                yield from self._by_band("energy")
        if self._open("distribution"):
            yield from (
                ("distribution_fee", "per_ampere", "rk")
                if self.business
                else ("distribution_fee", "per_ampere")
            )
            yield from (*self._by_band("distribution"), "losses")
        for key in (*(OWN_LEVIES if self.metered else ()), "vat"):
            levy = self.choices.catalogue.levies.get(key.replace("_", "-"))
            large = self.network and self.network.tariff.voltage != "NN"
            rates = levy.rates(not self.business) if levy else []
            sure = (rate.span for rate in rates if rate.confirmed and not (rate.max_kwh and large))
            if self.span and self.span.without(sure):
                yield key

    @cached_property
    def months(self) -> list[str]:
        """The grid's rows; none for a period too long to type."""
        span = self.choices.span
        if not (span and self.metered and self.usage == "months") or span.days > 31 * MAX_GRID_MONTHS:
            return []
        months = [month.first.isoformat()[:7] for month in span.months()]
        return months if len(months) <= MAX_GRID_MONTHS else []

    @cached_property
    def columns(self) -> list[str]:
        columns = ["vt_kwh", "nt_kwh"] if self.split else ["kwh"]
        if self._rules:
            columns += ["peak_kw", "kvarh_inductive", "kvarh_capacitive"]
        elif self.network and "reactive_supply" in self.network.rules:
            columns.append("kvarh_capacitive")
        if "extra_feeder" in self._rules and self.state.get("connection.extra_feeder_kw"):
            columns += ["extra_feeder_kwh", "extra_feeder_peak_kw"]
        if self._rules and self.state.get("connection.generator_kw"):
            columns.append("generation_peak_kw")
        if self._rules and self.network and self.state.get("more_columns"):
            columns += [
                "rk_kw",
                *(["rk_term"] if "rk_monthly" in self.network.tariff.prices else []),
                *GRID_FLAGS,
            ]
        return columns
