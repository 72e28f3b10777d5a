"""The calculator form's fields. Their names are the keys of shared links, so none may ever be renamed."""

from __future__ import annotations

import re
from datetime import date

from sadzobnik.prices.components import RK_TERMS
from sadzobnik.request.model import OWN_COMPONENTS, OWN_LEVIES
from sadzobnik.request.reader import STATE_AID
from sadzobnik.words.language import Lang

# What is typed, as text, by field name. A field that is absent takes its default; an empty one stays empty.
State = dict[str, str]

CHECKED = "1"
MAX_GRID_MONTHS = 60

_FLAG = (CHECKED,)
# The fields that offer a fixed choice, with its values. Any of them may also be empty.
CHOICES: dict[str, tuple[str, ...]] = {
    "customer": ("household", "business"),
    "usage": ("total", "months", "meter"),
    "split": _FLAG,
    "more_columns": _FLAG,
    "connection.phases": ("1", "3"),
    "connection.rk_term": RK_TERMS,
    "connection.metering": ("A", "B", "C"),
    "connection.vulnerable": _FLAG,
    "connection.trial": _FLAG,
    "connection.charging_station": _FLAG,
    "connection.transformer_core": ("old", "new"),
    "connection.extra_feeder_term": RK_TERMS,
    "connection.generator_kind": ("hydro", "ancillary"),
    "state_aid": STATE_AID,
    "excise_exempt": _FLAG,
    "own_unit": ("EUR/MWh", "EUR/kWh"),
    "invoice_unit": ("EUR/MWh", "EUR/kWh"),
    "invoice_includes_vat": _FLAG,
}
DATES = ("from", "to", "connection.charging_since")
INVOICE_PRICES = tuple(f"invoice.{name}" for name in OWN_COMPONENTS["supply"].values())
TYPED = (
    "supply.entity",
    "supply.tariff",
    "distribution.entity",
    "distribution.tariff",
    "nt_hours",
    "price_year",
    *(f"consumption.{key}" for key in ("kwh", "vt_kwh", "nt_kwh")),
    *(f"connection.{key}" for key in ("breaker_a", "rk_kw", "mrk_kw", "generator_kw", "traction_points")),
    *(f"connection.transformer_{key}" for key in ("loss_percent", "kva", "kv")),
    *(f"connection.extra_feeder_{key}" for key in ("kw", "mrk_kw")),
    *(f"own_prices.{key}" for keys in (*OWN_COMPONENTS.values(), OWN_LEVIES, ("vat",)) for key in keys),
    *INVOICE_PRICES,
)

GRID_FLAGS = ("emergency", "waive_power_factor", "waive_reactive_supply")
GRID_COLUMNS = (
    "kwh",
    "vt_kwh",
    "nt_kwh",
    "peak_kw",
    "kvarh_inductive",
    "kvarh_capacitive",
    "rk_kw",
    "rk_term",
    "extra_feeder_kwh",
    "extra_feeder_peak_kw",
    "generation_peak_kw",
    *GRID_FLAGS,
)
_CELL = re.compile(r"m\.[0-9]{4}-[0-9]{2}\.(\w+)")


def typed_day(day: date, lang: Lang) -> str:
    return f"{day.day}. {day.month}. {day.year}" if lang == "sk" else day.isoformat()


def cell(month: str, column: str) -> str:
    return f"m.{month}.{column}"


def allowed_values(name: str) -> tuple[str, ...] | None:
    """A field's choices; empty for a field that takes any text, and None for a name that is no field."""
    if found := _CELL.fullmatch(name):
        column = found[1]
        if column not in GRID_COLUMNS:
            return None
        return RK_TERMS if column == "rk_term" else _FLAG if column in GRID_FLAGS else ()
    return CHOICES.get(name, () if name in TYPED or name in DATES else None)
