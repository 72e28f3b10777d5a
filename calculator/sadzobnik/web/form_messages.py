"""What the form says at its fields: faults, things still to fill in, and conflicts, each with its way out."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from decimal import Decimal
from typing import Literal, NamedTuple

from sadzobnik import exact
from sadzobnik.days import Span
from sadzobnik.request.fixes import Fix, fixes_of
from sadzobnik.request.values import RequestError
from sadzobnik.web import examples, periods
from sadzobnik.web.choices import ACTIVITIES
from sadzobnik.web.field import typed_day
from sadzobnik.web.fields import CELL, FIELDS, LATER, READINGS
from sadzobnik.web.form import Form
from sadzobnik.web.form_request import sides_of, unit_of
from sadzobnik.web.grid_view import month_label
from sadzobnik.web.markup import Html, tag
from sadzobnik.words.language import InputError, Lang, Message, Text
from sadzobnik.words.parsing import parse_number
from sadzobnik.words.wordings import Wordings

say = Wordings("form")
refuse = Wordings("request")

# Text sets a field, None reveals it, and False gives it back to its default.
Changes = Mapping[str, str | Literal[False] | None]
# An `error` is a fault in what was typed, and a `prompt` asks for what was not; either stops the bill.
Tone = Literal["error", "prompt", "warning", "hint"]

_KWH_PER_MWH = Decimal(1000)


class WayOut(NamedTuple):
    label: Message | Text
    changes: Changes

    def button(self, lang: Lang, look: str = "button") -> Html:
        changes = json.dumps(dict(self.changes))
        return tag("button", self.label.text(lang), type="button", class_=look, data_fields=changes)


class Remark(NamedTuple):
    """`field` is empty where the form shows none for it."""

    field: str
    text: str
    tone: Tone
    ways_out: Sequence[WayOut] = ()


def sentence(text: str) -> str:
    """A message that the command line prints after a field's name, made to stand alone."""
    return text[:1].upper() + text[1:] + ("" if text.endswith((".", "?")) else ".")


def to_invoice(form: Form) -> WayOut:
    return WayOut(
        say.to_invoice, {"own_prices.energy" if form.questions.business else "end_prices.energy": None}
    )


def of_faults(form: Form, faults: Sequence[InputError], *, doubts: bool = False) -> Iterator[Remark]:
    """`doubts` are figures that were billed, but look wrong."""
    names: Mapping[str, str] = {}
    with suppress(InputError):  # a fault found in making the request already names its field
        names = form.request(invoice=True).names
    for fault in (one for f in faults for one in (f.errors if isinstance(f, RequestError) else [f])):
        name = _field_of(form, names.get(fault.field, fault.field), fault.code)
        text = sentence(fault.message.text(form.lang))
        if fault.code == refuse.needs_part.code:
            name, text = "supply.entity", say.needs_prices.text(form.lang)
        if found := CELL.fullmatch(name):
            text = f"{month_label(found[1])}, {say.group('columns')[found[2]].text(form.lang)}: {text}"
        mended = (_as_way_out(form, names, fix) for fix in fixes_of(fault))
        ways_out = list(_own_ways_out(form, fault, name)) or [way for way in mended if way.changes]
        is_prompt = not form.values.get(name) or fault.code == refuse.needs_part.code
        yield Remark(name, text, "warning" if doubts else "prompt" if is_prompt else "error", ways_out)


def _field_of(form: Form, name: str, code: str) -> str:
    """The shown field or cell that is nearest to a fault's place."""
    if name in form.shown or name in form.cells:
        return name
    candidates = [name.partition("[")[0], name.replace(".tariff", ".entity")]
    if name.startswith(("consumption", "months", "m.", "readings")) or code.startswith("meter"):
        dials = [other for other in form.shown if other.startswith(("consumption.", "readings."))]
        candidates += ["months", "meter", *(dial for dial in dials if not form.value(dial)), *dials]
    elif name in ("from", "to"):
        candidates.append(f"{READINGS[0 if name == 'from' else -1]}.on")
    candidates += [other for other in form.shown if other.startswith(name) and name]
    return next((candidate for candidate in candidates if candidate in form.shown), "")


def _as_way_out(form: Form, names: Mapping[str, str], fix: Fix) -> WayOut:
    """A change to the request as the change of fields that makes it."""
    changes: dict[str, str] = {}
    for place, text in fix.changes.items():
        if place in ACTIVITIES and text is None:
            changes[f"{place}.entity"] = ""
        elif text is None:
            under = (
                name for at, name in names.items() if at == place or at.startswith((f"{place}.", f"{place}["))
            )
            changes |= {name: "" for name in under if form.values.get(name)}
        elif place in names:
            changes[names[place]] = _as_typed(form, names[place], text)
    return WayOut(fix.label, changes)


def _as_typed(form: Form, name: str, text: str) -> str:
    control = FIELDS[name].control if name in FIELDS else "number"
    if control == "date" and (day := periods.day_in(text)):
        return typed_day(day, form.lang)
    if control != "number":
        return text
    figure, _, unit = text.partition(" ")
    shown_unit = unit_of(form, name)
    if {unit, shown_unit} == {"EUR/kWh", "EUR/MWh"}:
        value = Decimal(figure) * _KWH_PER_MWH ** (1 if unit == "EUR/kWh" else -1)
        figure, unit = exact.plain(value), shown_unit
    return figure.replace(".", form.mark) + ("" if unit in ("", shown_unit) else f" {unit}")


def _own_ways_out(form: Form, fault: InputError, name: str) -> Iterator[WayOut]:
    code, values = fault.code, fault.message.values
    if code == "ambiguous_number" and name in form.state:
        for reading in (str(values["whole"]), str(values["decimal"])):
            yield WayOut(say.use_figure(figure=reading), {name: reading})
    elif code == refuse.check_unit.code and (switch := _unit_to_switch(form, name)):
        yield switch
    elif code == refuse.bands_do_not_add_up.code:
        totals = form.cells if name in form.cells else form.shown
        kind = name.partition(".")[0]
        cleared: Changes = {n: False for n in totals if n.startswith(f"{kind}.") and n.endswith(".kwh")}
        yield WayOut(say.keep_bands, cleared)
    elif code == refuse.price_and_bands.code:
        unset: Literal["", False] = "" if name.startswith(LATER) else False
        yield WayOut(say.keep_two_prices, {name: unset})
        yield WayOut(say.keep_one_price, {f"{name}_vt": unset, f"{name}_nt": unset})
    elif code == refuse.needs_part.code:
        yield to_invoice(form)
    elif not form.values.get(name) and name in form.available_examples:
        yield _accept_example(form, name)


def _unit_to_switch(form: Form, name: str) -> WayOut | None:
    """Where all the prices under one switch are a thousand times off the same way, the switch is."""
    switch = FIELDS[name].unit if name in FIELDS else ""
    if switch not in FIELDS:
        return None
    per_kwh = form.values[switch] == "EUR/kWh"
    try:
        typed = (form.value(other) for other in form.shown if FIELDS[other].unit == switch)
        figures = [parse_number(text.replace("€", ""), form.mark) for text in typed if text]
    except InputError:
        return None
    if any(figure and (figure < 1) == per_kwh for figure in figures):
        return None
    other_unit = "EUR/MWh" if per_kwh else "EUR/kWh"
    return WayOut(say.prices_are_in(unit=say.group("unit")[other_unit]), {switch: other_unit})


def _accept_example(form: Form, name: str) -> WayOut:
    names = examples.BANDS if name in examples.BANDS else (name,)
    figure = exact.shown(form.available_examples[name])
    example = say.group("example")[name](figure=figure)
    if name in examples.BANDS and form.state.get(examples.TOTAL):
        example = say.nt_share(percent=exact.shown(examples.nt_percent(form.number)))
    accepted = " ".join(dict.fromkeys([*form.state.get("use_examples", "").split(), *names]))
    emptied: Changes = dict.fromkeys(names, False)
    return WayOut(say.use_example(example=example), {**emptied, "use_examples": accepted})


def of_choices(form: Form) -> Iterator[Remark]:
    """Where the visitor's choices do not fit each other, or the prices that we hold."""
    for field, tone, message, ways_out in (*_of_tariffs(form), *_of_period(form), *_of_prices(form)):
        yield Remark(field, message.text(form.lang), tone, ways_out)


_Said = tuple[str, Tone, Message | Text, list[WayOut]]


def _of_tariffs(form: Form) -> Iterator[_Said]:
    choices, values, questions = form.choices, form.values, form.questions
    lacking = form.lacks_prices()[:1] if values["prices"] == "listed" else []
    for side in ACTIVITIES:
        key, name = values[f"{side}.entity"], f"{side}.tariff"
        company = choices.catalogue.companies[key].short_name if key else ""
        picked = form.state.get(name, "")
        if side in lacking:
            said = say.no_tariff_prices if choices.offered(side) else say.no_company_prices
            yield (
                name if name in form.shown else f"{side}.entity",
                "warning",
                said(company=company),
                [to_invoice(form)],
            )
        elif picked and picked not in choices.catalogue.tariffs(key) and _is_of_this_customer(form, side):
            said_of = {"company": company, "picked": picked, "shown": values[name]}
            other = WayOut(say.other_tariff, {name: ""})
            yield name, "warning", say.tariff_not_held(**said_of), [other]
    code, paired = values["distribution.tariff"], choices.paired
    if questions.network and paired and code not in paired:
        conflict = say.tariffs_do_not_pair(supply=values["supply.tariff"], distribution=code)
        follow = WayOut(say.use_figure(figure=paired[-1]), {"distribution.tariff": False})
        yield "distribution.tariff", "warning", conflict, [follow]
    elif questions.supply and questions.network and not questions.asks_network_tariff:
        change = WayOut(say.change, {"distribution.tariff": code})
        yield (
            "supply.tariff",
            "hint",
            say.network_tariff(name=questions.supply.tariff.name, code=code),
            [change],
        )
    aside = [side for side in ACTIVITIES if questions.is_set_aside(side)]
    if any(text and set(sides_of(name)) & set(aside) for name, text in form.state.items()):
        back: Changes = {f"set_aside.{side}": False for side in ACTIVITIES}
        yield "prices", "warning", say.prices_set_aside(), [WayOut(say.use_own_prices, back)]


def _is_of_this_customer(form: Form, side: str) -> bool:
    """Whether a picked tariff was left behind by a change of company, and not of the kind of customer."""
    return form.choices.is_picked(f"{side}.entity") and f"{side}.tariff" in form.shown


def _of_prices(form: Form) -> Iterator[_Said]:
    questions = form.questions
    for side, period in zip(ACTIVITIES, (questions.supply, questions.network), strict=True):
        if period and period.tariff.conditions and questions.business:
            yield f"{side}.tariff", "hint", period.tariff.conditions, []
    for name in form.shown:
        group, _, key = name.partition(".")
        if group == "own_prices" and questions.span and not questions.is_open((sides_of(name) or [key])[0]):
            yield name, "hint", say.official_price, []


def _of_period(form: Form) -> Iterator[_Said]:
    questions, series = form.questions, form.store.series
    if "meter" in form.shown and series and questions.days != Span(series.first_day, series.last_day):
        follow = WayOut(say.use_file_days, {"from": False, "to": False})
        yield "to", "warning", say.file_has_other_days(first=series.first_day, last=series.last_day), [follow]
    if questions.span and form.values["prices"] == "listed":
        yield from _of_unpriced_days(form, questions.span)
    typed = sorted(questions.typed_cells)
    if questions.months and (outside := [month for month in typed if month not in questions.months]):
        first, last = (periods.day_in(f"{month}-01") for month in (typed[0], typed[-1]))
        days = periods.span_fields(Span(first, Span.month_of(last).last), form.lang) if first and last else {}
        ways_out = [WayOut(say.use_typed_months, days)] if days else []
        yield "months", "warning", say.months_outside(count=len(outside)), ways_out


def _of_unpriced_days(form: Form, span: Span) -> Iterator[_Said]:
    for side in ACTIVITIES:
        if periods.can_price(history := form.choices.history(side), span):
            continue
        nearest = periods.nearest_held(history, span.first)
        year = nearest.first.year
        moved = (
            {"price_year": str(year)} if "meter" in form.shown else periods.span_fields(nearest, form.lang)
        )
        ways_out = [WayOut(say.use_year(year=year), moved)] if moved.keys() <= set(form.shown) else []
        said = say.no_prices_in_period(
            code=form.values[f"{side}.tariff"], first=history[0].span.first, last=history[-1].span.last
        )
        yield f"{side}.entity", "warning", said, [*ways_out, to_invoice(form)]
