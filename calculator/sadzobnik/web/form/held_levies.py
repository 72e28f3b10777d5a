"""The levies that we hold for a form's period, written as its empty fields show them."""

from __future__ import annotations

from fractions import Fraction

from sadzobnik.request.model import OWN_LEVIES
from sadzobnik.web.form.defaults import typed_figure
from sadzobnik.web.form.field import State
from sadzobnik.web.form.model import Form

_KWH_IN = {"EUR/kWh": 1, "EUR/MWh": 1000}


def held_levies(form: Form) -> State:
    """Without VAT. A levy that changed in the period has each of its rates; one with a gap has none."""
    days, found = form.period.priced_days, {}
    for key in OWN_LEVIES:
        name, levy = f"own_prices.{key}", form.choices.catalogue.levies.get(key.replace("_", "-"))
        if not (days and levy) or form.state.get(name):
            continue
        rates = [rate for rate in levy.rates(household=True) if rate.span.overlap(days)]
        if not days.without(rate.span for rate in rates):
            per_kwh = dict.fromkeys(Fraction(rate.value or 0) / _KWH_IN[rate.unit] for rate in rates)
            in_unit = (price * _KWH_IN[form.switches.own_unit] for price in per_kwh)
            found[name] = " / ".join(typed_figure(price, form.state) for price in in_unit)
    return found
