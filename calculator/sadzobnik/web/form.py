"""The calculator's form: from what is typed to a request, and from a request's faults to their fields."""

from __future__ import annotations

import re
from collections.abc import Collection
from datetime import date
from fractions import Fraction
from typing import Any

from sadzobnik import exact
from sadzobnik.billing.case import BillingCase, make_case
from sadzobnik.billing.usage import shifted
from sadzobnik.days import Span
from sadzobnik.prices.catalogue import Catalogue
from sadzobnik.request.reader import read_request
from sadzobnik.web import fields
from sadzobnik.web.choices import Choices, repicked
from sadzobnik.web.fields import State
from sadzobnik.web.questions import Questions
from sadzobnik.web.store import Store
from sadzobnik.words.language import InputError, Lang
from sadzobnik.words.parsing import parse_number
from sadzobnik.words.wordings import Wordings

say = Wordings("form")

# What the form opens with, by kind of customer or voltage. These are examples to type over, not rules.
_EXAMPLE_KWH = {"household": 2400, "business": 12_000, "VN": 400_000}
_EXAMPLE_NT_SHARE = Fraction(2, 5)
_EXAMPLES = {
    "connection.phases": "3",
    "connection.breaker_a": "25",
    "connection.rk_term": "12-month",
    "own_unit": "EUR/MWh",
    "invoice_unit": "EUR/MWh",
}
_HIGH_VOLTAGE_EXAMPLES = {"connection.rk_kw": "100", "connection.mrk_kw": "120"}
_KEPT_EMPTY_IN_LINKS = (
    "from",
    "to",
    "supply.",
    "distribution.",
    "consumption.",
    *_EXAMPLES,
    *_HIGH_VOLTAGE_EXAMPLES,
)
_NOT_IN_REQUEST = ("usage", "split", "more_columns", "meter", "months", "own_unit", "invoice_unit")
_NOT_PER_KWH = ("fee", "supply_fee", "distribution_fee", "per_ampere", "rk", "vat")
_WAS_SPLIT = "_was_split"  # kept between calls, never in a link


class Form:
    """`changed` names the fields that the visitor has touched since the state was last settled."""

    def __init__(
        self,
        state: State,
        store: Store,
        lang: Lang,
        today: date,
        changed: Collection[str] = (),
        host: str = "",
    ) -> None:
        self.state = state = dict(state)
        self.store = store
        self.lang = lang
        self.mark = "," if lang == "sk" else "."
        self.choices = Choices(state, store, lang, host)
        self.choices.settle(changed)
        if not state.get("usage") or (state["usage"] == "months" and state["customer"] == "household"):
            state["usage"] = "total"
        if state["usage"] == "meter" and store.series:
            self._follow_meter(changed)
        else:
            self.choices.settle_period(changed, today)
        self.questions = Questions(self.choices)
        self._fill_examples(changed)
        self.shown = self.questions.shown()
        if state.get("state_aid", "") not in ("", *self.questions.state_aid):
            state["state_aid"] = ""

    def _follow_meter(self, changed: Collection[str]) -> None:
        """Take the file's days; where the tariff has no prices for them, offer the nearest year's."""
        series, choices = self.store.series, self.choices
        if series and ("meter" in changed or "usage" in changed):
            choices.set_span(Span(series.first_day, series.last_day))
        if (repicked(changed) or "meter" in changed or "usage" in changed) and (span := choices.span):
            nearest = choices.nearest_priced(span.first).first.year
            years = (span.first.year, nearest, nearest - (span.last.year - span.first.year))
            year = next((y for y in years if choices.is_priced(shifted(span, y - span.first.year))), years[0])
            self.state["price_year"] = "" if year == span.first.year else str(year)

    def _fill_examples(self, changed: Collection[str]) -> None:
        state, network = self.state, self.questions.network
        high_voltage = bool(network and network.tariff.voltage not in (None, "NN"))
        for name, value in _EXAMPLES.items():
            state.setdefault(name, value)
        for name, value in _HIGH_VOLTAGE_EXAMPLES.items():
            if high_voltage:
                state.setdefault(name, value)
            elif state.get(name) == value and any(name.startswith("distribution.") for name in changed):
                del state[name]
        self._carry_kwh(changed, _EXAMPLE_KWH["VN" if high_voltage else state["customer"]])

    def _carry_kwh(self, changed: Collection[str], example: int) -> None:
        """Keep the total as the form goes between one band and two; an example follows the customer."""
        state, split = self.state, self.questions.split
        kwh, vt, nt = (self._number(f"consumption.{key}") for key in ("kwh", "vt_kwh", "nt_kwh"))
        in_bands = None if vt is None or nt is None else vt + nt
        typed_kwh, typed_bands = "consumption.kwh" in changed, any("t_kwh" in name for name in changed)
        was_split = state.get(_WAS_SPLIT, "1" if in_bands is not None and kwh is None else "")
        total = in_bands if was_split and not typed_kwh else kwh
        wanted = ("consumption.vt_kwh", "consumption.nt_kwh") if split else ("consumption.kwh",)
        absent = not any(name in state for name in wanted)
        state[_WAS_SPLIT] = "1" if split else ""
        resized = any(name == "customer" or name.startswith("distribution.") for name in changed)
        if (absent and total is None) or (resized and total in _EXAMPLE_KWH.values() and not typed_kwh):
            total = Fraction(example)
        elif total is None or not (absent or (changed and bool(was_split) != split)):
            return
        if not split:
            self._write("consumption.kwh", total)
        elif total != in_bands and not typed_bands:
            nt = Fraction(
                round(total * (nt / in_bands if nt is not None and in_bands else _EXAMPLE_NT_SHARE))
            )
            self._write("consumption.vt_kwh", total - min(nt, total))
            self._write("consumption.nt_kwh", min(nt, total))

    def _number(self, name: str) -> Fraction | None:
        typed = self.state.get(name)
        try:
            return abs(Fraction(parse_number(typed, self.mark))) if typed else None
        except InputError:
            return None

    def _write(self, name: str, value: Fraction) -> None:
        self.state[name] = exact.plain(exact.shown(value, 20)).replace(".", self.mark)

    @property
    def cells(self) -> list[str]:
        return [
            fields.cell(month, column) for month in self.questions.months for column in self.questions.columns
        ]

    def linked_state(self) -> State:
        """All that is shown. An emptied field is kept where it would otherwise come back as an example."""
        return {
            name: self.state[name]
            for name in (*self.shown, *self.cells)
            if self.state.get(name) or (name in self.state and name.startswith(_KEPT_EMPTY_IN_LINKS))
        }

    def case(self, *, invoice: bool = False, catalogue: Catalogue | None = None) -> BillingCase:
        series = self.store.series if "meter" in self.shown else None
        request = read_request(self._request_data(invoice), self.mark)
        if "meter" in self.shown and series is None:
            raise InputError(say.needs_file(), "meter")
        if "months" in self.shown and request.span and not self.questions.months:
            raise InputError(say.grid_too_long(most=fields.MAX_GRID_MONTHS), "to")
        return make_case(request, catalogue or self.choices.catalogue, series)

    def _request_data(self, invoice: bool) -> dict[str, Any]:
        data: dict[str, Any] = {}
        for name in self.shown:
            value = self.state.get(name, "").strip()
            group, _, key = name.rpartition(".")
            if not value or name in _NOT_IN_REQUEST or (name.startswith("invoice") and not invoice):
                continue
            if group in ("own_prices", "invoice") and key not in _NOT_PER_KWH and value[-1].isdigit():
                value += " " + (
                    self.state["own_unit" if group == "own_prices" else "invoice_unit"] or "EUR/MWh"
                )
            (data.setdefault(group, {}) if group else data)[key] = value
        if self.questions.months:
            data["months"] = [
                {"month": month}
                | {
                    c: typed
                    for c in self.questions.columns
                    if (typed := self.state.get(fields.cell(month, c)))
                }
                for month in self.questions.months
            ]
        if typed := data.get("connection", {}).get("traction_points"):
            from sadzobnik.web.pasting import traction_points

            data["connection"]["traction_points"] = traction_points(typed)
        return data

    def field_of(self, error: InputError) -> str:
        """The field or grid cell to show a fault beside; empty where the form shows none for it."""
        field = error.field
        if found := re.fullmatch(r"months\[(\d+)\]\.(\w+)", field):
            name = fields.cell(self.questions.months[int(found[1])], found[2])
            return name if name in self.cells else "months"
        if field.startswith("connection.traction_points"):
            return "connection.traction_points"
        if field in self.shown:
            return field
        if field.startswith("consumption.") or field == "months" or error.code.startswith("meter"):
            given = ("months", "meter", "consumption.kwh", "consumption.vt_kwh")
            return next((name for name in given if name in self.shown), "")
        return ""
