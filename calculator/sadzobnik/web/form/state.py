"""What the visitor typed or picked, parsed once, and the switches that follow from it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction

from sadzobnik.parsing import parse_number
from sadzobnik.prices.catalogue import ACTIVITIES
from sadzobnik.request.model import OWN_KEYS
from sadzobnik.web.form import fields
from sadzobnik.web.form.field import CHECKED, State
from sadzobnik.web.form.fields import APPLIANCES, CELL, FIELDS, FITTED, LATER, READINGS, REMOVED
from sadzobnik.words.language import InputError, Lang


class FormState(Mapping[str, str]):
    """Text by field name, with no default in it. It never changes, so no choice can alter what was typed."""

    def __init__(self, texts: Mapping[str, str], lang: Lang = "en") -> None:
        self._texts = {name: text for name, text in texts.items() if fields.allowed_values(name) is not None}
        self.decimal_mark = "," if lang == "sk" else "."
        filled = [name for name, text in self._texts.items() if text]
        # The keys of a request's `own_prices` that have a price.
        self.own_prices = {name.partition(".")[2] for name in filled if name.startswith("own_prices.")}
        self.has_price_per_kwh = any(name in FIELDS and FIELDS[name].unit == "own_unit" for name in filled)
        self.priced_sides = {side for name in filled for side in fields.sides_of(name)}
        # The sides whose typed prices are kept, but not billed, while the visitor looks at another tariff.
        self.sides_set_aside = {side for side in ACTIVITIES if f"set_aside.{side}" in filled}
        self.columns_by_month: dict[str, set[str]] = {}  # the grid's filled cells
        for cell in filter(None, map(CELL.fullmatch, filled)):
            self.columns_by_month.setdefault(cell[1], set()).add(cell[2])
        # None until the visitor has answered a question about equipment.
        self.equipment: list[str] | None = None
        if any(name.startswith("equipment.") for name in filled):
            heating = self._texts.get("equipment.heating") or "none"
            appliances = [name for name in APPLIANCES if f"equipment.{name}" in filled]
            self.equipment = appliances if heating == "none" else [heating, *appliances]

    def __getitem__(self, name: str) -> str:
        return self._texts[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._texts)

    def __len__(self) -> int:
        return len(self._texts)

    def has_any(self, *prefixes: str) -> bool:
        """Whether a field whose name begins so was touched, even if it is empty now."""
        return any(name.startswith(prefixes) for name in self._texts)

    def is_set_aside(self, name: str) -> bool:
        return not self.sides_set_aside.isdisjoint(fields.sides_of(name))

    def number(self, name: str) -> Fraction | None:
        """None for a field that is empty, negative or no number."""
        text = self._texts.get(name, "").strip().lower().removesuffix("kwh")
        try:
            number = Fraction(parse_number(text, self.decimal_mark))
        except InputError:
            return None
        return number if number >= 0 else None


@dataclass(frozen=True)
class Switches:
    """The fields that decide which others are shown. Each is named as in the table of fields."""

    prices: str
    invoice_form: str
    usage: str
    own_unit: str
    invoice_unit: str
    split: bool
    meter_replaced: bool
    price_change: bool
    middle_reading: bool

    @classmethod
    def of(cls, state: FormState, customer: str) -> Switches:
        """Default each switch from the fields that are filled."""

        def is_ticked(name: str, default: bool) -> bool:
            return bool(state.get(name, default))

        has_items, has_end_prices = state.has_any("own_prices."), state.has_any("end_prices.")
        prices = state.get("prices") or ("invoice" if has_items or has_end_prices else "listed")
        is_itemised = (has_items or customer == "business") and not has_end_prices
        invoice_form = state.get("invoice_form") or ("items" if is_itemised else "end")
        usage = state.get("usage") or _default_usage(state, (prices, invoice_form) == ("invoice", "end"))
        dials = {"total": "consumption.", "readings": "readings."}.get(usage, "m.")
        has_bands = any(name.startswith(dials) and name.endswith(("vt_kwh", "nt_kwh")) for name in state)
        price_change = is_ticked("price_change", state.has_any(LATER))
        return cls(
            prices,
            invoice_form,
            usage,
            own_unit=state.get("own_unit") or FIELDS["own_unit"].default,
            invoice_unit=state.get("invoice_unit") or FIELDS["invoice_unit"].default,
            split=is_ticked("split", has_bands),
            meter_replaced=is_ticked("meter_replaced", state.has_any(REMOVED, FITTED)),
            price_change=price_change,
            middle_reading=is_ticked("middle_reading", price_change or state.has_any(READINGS[1])),
        )

    @property
    def from_invoice(self) -> bool:
        return self.prices == "invoice"

    @property
    def itemised(self) -> bool:
        return self.from_invoice and self.invoice_form == "items"

    def as_fields(self) -> State:
        return {name: CHECKED if value is True else value or "" for name, value in vars(self).items()}


def has_own_supply_price(state: FormState, switches: Switches) -> bool:
    """Whether an itemised price of supply is typed, and not set aside."""
    is_typed = not state.own_prices.isdisjoint(OWN_KEYS["supply"])
    return is_typed and switches.itemised and "supply" not in state.sides_set_aside


def _default_usage(state: FormState, on_end_prices: bool) -> str:
    """An invoice with end prices gives readings, and their dates are the period."""
    for usage, prefix in (("readings", "readings."), ("months", "m."), ("total", "consumption.")):
        if state.has_any(prefix):
            return usage
    return "readings" if on_end_prices and not ("from" in state or "to" in state) else "total"
