"""Says that a price change splits the consumption, and asks for the kWh on each side of it."""

from __future__ import annotations

from datetime import date

from sadzobnik.billing.result import Bill
from sadzobnik.days import DAY
from sadzobnik.web.form.field import CHECKED, State, typed_day
from sadzobnik.web.form.field_messages import WayOut
from sadzobnik.web.form.fields import DIALS, READINGS
from sadzobnik.web.form.model import Form
from sadzobnik.web.markup import Html, tag
from sadzobnik.words.wordings import Wordings

say = Wordings("slip")

_FIRST, _MIDDLE, _LAST = READINGS


def split_question(form: Form, bill: Bill) -> Html | None:
    days = (bill.whole or bill).split_days
    if not days or any(name.startswith("consumption.") for name in form.examples):
        return None
    way = _way_to_give_reading(form, days[0] - DAY)
    button = way.button(form.lang, "as-link no-print") if way else None
    return tag("p", say.split(days=list(days)).text(form.lang), " ", button, class_="note")


def _way_to_give_reading(form: Form, eve: date) -> WayOut | None:
    """None where that would overwrite a reading that is typed."""
    middle = {"middle_reading": CHECKED, f"{_MIDDLE}.on": typed_day(eve, form.lang)}
    to_dial = {f"{_MIDDLE}.{dial}": None for dial in DIALS}
    if form.switches.usage == "readings" and not any(map(form.state.get, to_dial)):
        return WayOut(say.give_reading(day=eve), middle | to_dial)
    if form.switches.usage == "total" and not any(name.startswith("readings.") for name in form.state):
        return WayOut(say.give_use_until(day=eve), _total_as_readings(form) | middle | to_dial)
    return None


def _total_as_readings(form: Form) -> State:
    """Turn a typed total into two readings: zero at the start, and the total at the end."""
    state = {"usage": "readings"}
    if days := form.period.days:
        state[f"{_FIRST}.on"] = typed_day(days.first - DAY, form.lang)
        state[f"{_LAST}.on"] = typed_day(days.last, form.lang)
    for dial in DIALS:
        if total := form.value(f"consumption.{dial}"):
            state |= {f"{_FIRST}.{dial}": "0", f"{_LAST}.{dial}": total}
    return state
