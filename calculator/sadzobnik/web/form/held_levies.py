"""The levies that we hold for a form's period, written as its empty fields show them."""

from __future__ import annotations

from fractions import Fraction

from sadzobnik.prices.levy import LevyValue
from sadzobnik.request.model import OWN_LEVIES
from sadzobnik.web.form.defaults import typed_figure
from sadzobnik.web.form.field import State
from sadzobnik.web.form.model import Form

VAT = "own_prices.vat"
LEVY_FIELDS = (*(f"own_prices.{key}" for key in OWN_LEVIES), VAT)

_KWH_IN = {"EUR/kWh": 1, "EUR/MWh": 1000}


def held_levies(form: Form) -> State:
    """Without VAT. A levy that changed in the period has each of its rates; one with a gap has none."""
    days, found = form.period.priced_days, {}
    for name in LEVY_FIELDS:
        levy = form.choices.catalogue.levies.get(name.partition(".")[2].replace("_", "-"))
        if not (days and levy) or form.state.get(name):
            continue
        rates = [rate for rate in levy.rates(household=True) if rate.span.overlap(days)]
        if not days.without(rate.span for rate in rates):
            figures = dict.fromkeys(_in_unit(rate, form.switches.own_unit) for rate in rates)
            found[name] = " / ".join(typed_figure(figure, form.state) for figure in figures)
    return found


def _in_unit(rate: LevyValue, unit: str) -> Fraction:
    """A percentage stays as it is."""
    value = Fraction(rate.value or 0)
    return value * _KWH_IN[unit] / _KWH_IN[rate.unit] if rate.unit in _KWH_IN else value
