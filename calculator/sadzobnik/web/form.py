"""The calculator's form: what the visitor gave, and what stands in for the rest.

`state` is the visitor's and is never changed here, so no choice can alter what they typed. `values` is
worked out from it afresh on every call.
"""

from __future__ import annotations

from datetime import date
from fractions import Fraction
from functools import cached_property

from sadzobnik import exact
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.slips import checked_case
from sadzobnik.billing.statement import usual_advances
from sadzobnik.days import DAY, Span
from sadzobnik.prices.catalogue import Catalogue
from sadzobnik.request.reader import read_request
from sadzobnik.web import examples, fields, periods
from sadzobnik.web.choices import ACTIVITIES, Choices
from sadzobnik.web.field import CHECKED, State, typed_day
from sadzobnik.web.fields import FIELDS, LATER, READINGS
from sadzobnik.web.form_request import FormRequest, is_set_aside
from sadzobnik.web.questions import Questions
from sadzobnik.web.store import Store
from sadzobnik.words.language import InputError, Lang
from sadzobnik.words.parsing import parse_number
from sadzobnik.words.wordings import Wordings

say = Wordings("form")

_DEFAULTS = {name: field.default for name, field in FIELDS.items() if field.default}
# Their defaults follow the clock, the data or other fields, so a link spells them out.
_PINNED = ("customer", "supply.entity", "supply.tariff", "distribution.entity", "usage", "prices")


class Form:
    def __init__(self, state: State, store: Store, lang: Lang, today: date, host: str = "") -> None:
        self.state = {name: text for name, text in state.items() if fields.allowed_values(name) is not None}
        self.values = values = _DEFAULTS | self.state
        self.store = store
        self.lang = lang
        self.today = today
        self.mark = "," if lang == "sk" else "."
        self.choices = Choices(self.state, values, store, host)
        self._default_switches()
        days = self._settle_period()
        if priced_days := Questions(self.choices, days).span:
            self.choices.settle_for(priced_days)
        if values["customer"] == "business" and self.choices.has_own_supply_price:
            self.choices.drop_guess("supply")  # its fee and its maxima are most likely not this firm's
        self.questions = questions = Questions(self.choices, days)
        values["split"] = CHECKED if questions.split else ""
        if values.get("state_aid") not in questions.state_aid:
            values["state_aid"] = ""
        usual = usual_advances(self.choices.catalogue, household=not questions.business)
        values.setdefault("advance.per_year", str(usual))
        self._add_up_bands()
        self._repeat_prices()
        self._date_price_change(days)
        self.available_examples = examples.available(questions, self.number)
        in_use = examples.in_use(questions, self.available_examples)
        self.examples = {name: figure for name, figure in in_use.items() if name not in values}
        values |= {name: self._written(figure) for name, figure in self.examples.items()}
        self.asked = [
            name
            for name, field in FIELDS.items()
            if (field.asked(questions) or (field.sticky and name in self.state))
            and not is_set_aside(name, questions)
        ]
        self.shown = [name for name in self.asked if FIELDS[name].is_switched_on(values)]

    def _has(self, *prefixes: str) -> bool:
        return any(name.startswith(prefixes) for name in self.state)

    def _default_switches(self) -> None:
        """A switch that the visitor has not touched stands where their figures are."""
        values = self.values

        def default(name: str, value: str) -> None:
            values[name] = values.get(name) or value

        def ticked(name: str, condition: object) -> None:
            values.setdefault(name, CHECKED if condition else "")

        default("prices", "invoice" if self._has("own_prices.", "end_prices.") else "listed")
        itemised = self._has("own_prices.") or values["customer"] == "business"
        default("invoice_form", "items" if itemised and not self._has("end_prices.") else "end")
        if self._has("readings.", "m.", "consumption."):
            default(
                "usage", "readings" if self._has("readings.") else "months" if self._has("m.") else "total"
            )
        from_invoice = values["prices"] == "invoice" and values["invoice_form"] == "end"
        default("usage", "readings" if from_invoice and not self._has("from", "to") else "total")
        for name in ("own_unit", "invoice_unit"):
            default(name, _DEFAULTS[name])
        prefix = {"total": "consumption.", "readings": "readings."}.get(values["usage"], "m.")
        ticked("split", any(name.startswith(prefix) and name.endswith("t_kwh") for name in self.state))
        ticked("meter_replaced", self._has(fields.REMOVED, fields.FITTED))
        ticked("price_change", self._has(LATER))
        ticked("middle_reading", self._has(READINGS[1]) or values["price_change"])

    def _settle_period(self) -> Span | None:
        """The days of consumption. A date that is not typed follows the other one, the file or the clock."""
        values, choices, series = self.values, self.choices, self.store.series
        metered = series if values["usage"] == "meter" else None
        default = periods.default_span(choices.leading, self.today, invoiced=values["prices"] == "invoice")
        default = periods.within_limit(default, choices.history("distribution"))
        first, last = (periods.day_in(self.state.get(name)) for name in ("from", "to"))
        if metered:
            default = Span(metered.first_day, metered.last_day)
        elif typed := first or last:
            default = Span.year(typed.year)
        values |= periods.span_fields(default, self.lang) | {
            n: self.state[n] for n in ("from", "to") if n in self.state
        }
        first, last = (periods.day_in(values[name]) for name in ("from", "to"))
        if values["usage"] == "readings":
            start, end = (periods.day_in(values.get(f"{READINGS[at]}.on")) for at in (0, -1))
            first, last = (min(start, end) + DAY, max(start, end)) if start and end else default
        span = Span(first, last) if first and last and first <= last else None
        if span and metered:
            values.setdefault("price_year", periods.price_year(choices.leading, span))
        if span and not (metered and values["price_year"]):
            choices.drop_unpriced_guesses(span)
        return span

    def _add_up_bands(self) -> None:
        """With VT and NT switched off, their sum stands in for a total that was not typed."""
        if self.questions.split:
            return
        for prefix in {name.removesuffix(".vt_kwh") for name in self.state if name.endswith(".vt_kwh")}:
            vt_kwh, nt_kwh = (self.number(f"{prefix}.{band}") for band in ("vt_kwh", "nt_kwh"))
            if vt_kwh is not None and nt_kwh is not None:
                self.values.setdefault(f"{prefix}.kwh", self._written(vt_kwh + nt_kwh))

    def _repeat_prices(self) -> None:
        """The second set of prices starts as the first."""
        values = self.values
        if not (values["price_change"] and values["prices"] == "invoice"):
            return
        for name in FIELDS:
            if name.startswith(LATER) and name != f"{LATER}from":
                values.setdefault(name, self.state.get(name.removeprefix(LATER), ""))

    def _date_price_change(self, days: Span | None) -> None:
        """Prices change on the period's 1 January, and the middle reading is of the day before.

        A reading that was typed under that date keeps it when the second set of prices is switched off.
        """
        values = self.values
        is_on = values["price_change"] and values["prices"] == "invoice"
        was_on = "price_change" in self.state or self._has(LATER)
        if not (is_on or (was_on and self._has(READINGS[1]))):
            return
        if days and days.first.year < days.last.year:
            values.setdefault(f"{LATER}from", typed_day(date(days.last.year, 1, 1), self.lang))
        if change := periods.day_in(values.get(f"{LATER}from")):
            values.setdefault(f"{READINGS[1]}.on", typed_day(change - DAY, self.lang))

    def number(self, name: str) -> Fraction | None:
        typed = self.state.get(name, "").strip().lower().removesuffix("kwh")
        try:
            number = Fraction(parse_number(typed, self.mark))
        except InputError:
            return None
        return number if number >= 0 else None

    def _written(self, figure: Fraction) -> str:
        return exact.plain(exact.shown(figure, 20)).replace(".", self.mark)

    def value(self, name: str) -> str:
        """What a field holds; empty where it is not shown."""
        return self.values.get(name, "").strip() if name in self.shown else ""

    @cached_property
    def cells(self) -> list[str]:
        questions = self.questions
        return [fields.cell(month, column) for month in questions.months for column in questions.columns]

    @property
    def guesses(self) -> list[str]:
        """The shown choices that are our guess, and not the visitor's pick."""
        return [
            name
            for name in self.shown
            if FIELDS[name].guessed
            and self.values[name] not in ("", self.choices.host)
            and not self.choices.is_picked(name)
        ]

    @property
    def examples_note(self) -> str:
        """Names the billed figures that are not the visitor's own; empty if there are none."""
        figures = {name: exact.shown(figure) for name, figure in self.examples.items()}
        said = [say.group("example")[name](figure=figure) for name, figure in figures.items()]
        return say.examples_billed(figures=said).text(self.lang) if said else ""

    @property
    def pinned(self) -> State:
        """The defaults in force that could be different another day, or after another choice."""
        names = [*_PINNED]
        if self.questions.asks_network_tariff:
            names.append("distribution.tariff")
        if self.values["prices"] == "invoice":
            names.append("invoice_form")
        if self.values["usage"] in ("total", "months"):
            names += ["from", "to"]
        return {name: self.values[name] for name in names if name in self.shown}

    @property
    def tests_invoice(self) -> bool:
        return any(self.value(name) for name in self.shown if name.startswith("invoice."))

    @property
    def open_vat_questions(self) -> list[str]:
        """Those that have a typed price and no answer. A guess would be off by the whole VAT."""
        typed = [name for name in self.shown if FIELDS[name].is_price and self.value(name)]
        return [
            question
            for question, prices in fields.VAT_QUESTIONS.items()
            if not self.value(question) and any(name.startswith(prices) for name in typed)
        ]

    def request(self, *, invoice: bool = False) -> FormRequest:
        return FormRequest(self, invoice)

    def case(self, *, invoice: bool = False, catalogue: Catalogue | None = None) -> BillingCase:
        """With `invoice`, the request also has the prices to test against the maxima."""
        series = self.store.series if "meter" in self.shown else None
        request = read_request(self.request(invoice=invoice).data, self.mark)
        if open_questions := self.open_vat_questions:
            raise InputError(say.needs_vat_answer(), open_questions[0])
        if "meter" in self.shown and series is None:
            raise InputError(say.needs_file(), "meter")
        if "months" in self.shown and request.span and not self.questions.months:
            raise InputError(say.grid_too_long(most=fields.MAX_GRID_MONTHS), "to")
        return checked_case(request, catalogue or self.choices.catalogue, series)

    def lacks_prices(self) -> list[str]:
        """The sides whose company is named, but for whose tariff we hold no price at all."""
        supply = self.questions.supply
        bundled = supply and supply.tariff.with_network
        return [
            activity
            for activity in ACTIVITIES
            if self.values[f"{activity}.entity"]
            and not self.choices.history(activity)
            and not (bundled and bundled.company == self.values[f"{activity}.entity"])
        ]
