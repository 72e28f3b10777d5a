"""The components that a tariff can be made of, and the units that their prices come in."""

from __future__ import annotations

from typing import Literal, NamedTuple

from sadzobnik.language import Text

Kind = Literal["month", "kwh", "ampere", "kw", "overrun", "kvarh"]
Band = Literal["all", "vt", "nt"]

RK_TERMS = ("12-month", "3-month", "monthly")

UNITS_OF_KIND: dict[Kind, tuple[str, ...]] = {
    "month": ("EUR/month",),
    "kwh": ("EUR/MWh", "EUR/kWh"),
    "ampere": ("EUR/A/month",),
    "kw": ("EUR/kW/month", "EUR/MW/month"),
    "overrun": ("EUR/kW", "EUR/MW"),
    "kvarh": ("EUR/kVArh", "EUR/MVArh"),
}

# A price in a mega unit is divided by 1 000 to give the price in the unit beside it.
KILO_UNIT = {
    "EUR/MWh": "EUR/kWh",
    "EUR/MW/month": "EUR/kW/month",
    "EUR/MW": "EUR/kW",
    "EUR/MVArh": "EUR/kVArh",
}


def unit_label(unit: str) -> Text:
    """A unit as pages print it: €/kW/mesiac for EUR/kW/month."""
    english = unit.replace("EUR", "€").replace("percent", "%")
    return Text(english.replace("month", "mesiac"), english)


class Component(NamedTuple):
    kind: Kind
    label: Text
    band: Band = "all"


COMPONENTS = {
    "fee": Component("month", Text("Mesačná platba", "Monthly fee")),
    "per_ampere": Component("ampere", Text("Platba za istič", "Breaker charge")),
    "rk": Component("kw", Text("Rezervovaná kapacita", "Reserved capacity")),
    "rk_12-month": Component("kw", Text("12-mesačná RK", "12-month RK")),
    "rk_3-month": Component("kw", Text("3-mesačná RK", "3-month RK")),
    "rk_monthly": Component("kw", Text("Mesačná RK", "Monthly RK")),
    "rk_12-month_above": Component("kw", Text("12-mesačná RK, 2. stupeň", "12-month RK, second step")),
    "rk_3-month_above": Component("kw", Text("3-mesačná RK, 2. stupeň", "3-month RK, second step")),
    "rk_monthly_above": Component("kw", Text("Mesačná RK, 2. stupeň", "Monthly RK, second step")),
    "rk_vn": Component("kw", Text("RK výrobcu na VN", "Producer's RK at VN")),
    "rk_nn": Component("kw", Text("RK výrobcu na NN", "Producer's RK at NN")),
    "energy": Component("kwh", Text("Elektrina", "Energy")),
    "energy_vt": Component("kwh", Text("Elektrina vo VT", "Energy in VT"), "vt"),
    "energy_nt": Component("kwh", Text("Elektrina v NT", "Energy in NT"), "nt"),
    "distribution": Component("kwh", Text("Distribúcia bez strát", "Distribution without losses")),
    "distribution_vt": Component("kwh", Text("Distribúcia vo VT", "Distribution in VT"), "vt"),
    "distribution_nt": Component("kwh", Text("Distribúcia v NT", "Distribution in NT"), "nt"),
    "losses": Component("kwh", Text("Straty pri distribúcii", "Distribution losses")),
    "overrun_rk": Component("overrun", Text("Prekročenie RK", "RK overrun")),
    "overrun_mrk": Component("overrun", Text("Prekročenie MRK", "MRK overrun")),
    "reactive_supply": Component("kvarh", Text("Jalová dodávka do sústavy", "Reactive supply")),
}
PER_KWH = frozenset(name for name, component in COMPONENTS.items() if component.kind == "kwh")


def unbanded(component: str) -> str:
    """`energy` for `energy_vt`: the charge that a band's price belongs to."""
    return component if COMPONENTS[component].band == "all" else component.rpartition("_")[0]
