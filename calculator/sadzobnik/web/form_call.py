"""Answers each change in the calculator's form with the new form and the bill."""

from __future__ import annotations

import json
from collections.abc import Sequence
from datetime import date
from typing import Any

from sadzobnik.billing.assemble import Biller
from sadzobnik.prices.model import Data
from sadzobnik.request.values import RequestError
from sadzobnik.web.bill_view import bill_view, headline
from sadzobnik.web.choices import repicked
from sadzobnik.web.entry import Call
from sadzobnik.web.fields import State
from sadzobnik.web.form import Form
from sadzobnik.web.grid_view import grid, month_label
from sadzobnik.web.link import read_link, write_link
from sadzobnik.web.markup import Html, join, tag
from sadzobnik.words.language import InputError, Lang, Message
from sadzobnik.words.wordings import Wordings

say = Wordings("form")
refuse = Wordings("request")

_MOST_YEARS = 6
_READINGS = ("consumption.", "m.")  # no field comes or goes with these

Problems = list[tuple[str, str]]  # the field, and what is wrong with it


def form_of(call: Call, state: State | None = None) -> Form:
    """Takes `state`, `lang`, `today`, and perhaps `changed` and `host`."""
    given = call.arguments
    today = date.fromisoformat(given["today"])
    state = given["state"] if state is None else state
    return Form(state, call.store, given["lang"], today, given.get("changed", ()), given.get("host", ""))


def answer(call: Call) -> Data:
    """With `link`, starts from that fragment and lays `state` over it. `paste` has `at` and `text`."""
    given, lang = call.arguments, call.arguments["lang"]
    link = read_link(given.get("link", ""), lang)
    form = form_of(call, link.state | given["state"])
    trouble: Message | None = link.trouble or (say.link_unknown() if form.choices.unknown else None)
    problems: Problems = []
    if (paste := given.get("paste")) and paste["at"] in form.cells:
        problems += _paste(form, paste["text"], paste["at"])
    try:
        case = form.case()
        bill = Biller(case).as_requested()
    except InputError as error:
        if not (blocking := _next_step(error, lang)):
            problems += (blocking := _problems(form, error))
        result, said, html = False, blocking[0][1], _refusal(blocking, lang)
    else:
        result, said, html = True, headline(bill, lang), bill_view(case, bill, lang, given["root"])
    invoice = _invoice(form, problems) if result else Html()
    return {
        "state": form.state,
        "link": write_link(form.linked_state(), lang),
        "notice": trouble.text(lang) if trouble else "",
        "errors": dict(reversed(problems)),
        "billed": result,
        "headline": said,
        "bill": html,
        "invoice": invoice,
        "layout": _layout(form, () if "link" in given else given.get("changed", ())),
    }


def _layout(form: Form, changed: Sequence[str]) -> Data | None:
    """The fields to show, and what they offer. It leaves out what these changes cannot have touched."""
    if changed and all(name.startswith(_READINGS) for name in changed):
        return None
    lists = form.choices.options() if not changed or repicked(changed) else {}
    return {
        "shown": form.shown,
        "options": lists | _state_aid_options(form),
        "hints": _hints(form),
        "grid": grid(tuple(form.questions.months), tuple(form.questions.columns), form.lang),
        "years": _years(form),
    }


def sentence(text: str) -> str:
    """A message that the command line prints after a field's name, made to stand alone."""
    return text[:1].upper() + text[1:] + ("" if text.endswith((".", "?")) else ".")


def _next_step(error: InputError, lang: Lang) -> Problems:
    """What the visitor has not got to yet. It is no fault, so no field is marked."""
    if error.code == say.needs_file.code:
        return [("meter", sentence(error.message.text(lang)))]
    if error.code == refuse.needs_part.code:
        return [("own_prices.supply_fee", say.needs_prices().text(lang))]
    return []


def _problems(form: Form, error: InputError) -> Problems:
    problems = []
    for fault in error.errors if isinstance(error, RequestError) else [error]:
        field, text = form.field_of(fault), sentence(fault.message.text(form.lang))
        if field.startswith("m."):
            _, month, column = field.split(".")
            text = f"{month_label(month)}, {say.group('columns')[column].text(form.lang)}: {text}"
            problems.append(("months", text))
        problems.append((field, text))
    return problems


def _refusal(problems: Sequence[tuple[str, str]], lang: Lang) -> Html:
    def item(text: str, field: str) -> Html:
        return tag(
            "li", tag("button", text, type="button", class_="as-link", data_go=field) if field else text
        )

    by_text = {text: field for field, text in problems}
    items = tag("ul", (item(*problem) for problem in list(by_text.items())[:8]))
    return tag("div", tag("p", tag("strong", say.cannot_bill.text(lang))), items, class_="note")


def _paste(form: Form, text: str, at: str) -> Problems:
    from sadzobnik.web.pasting import paste

    try:
        form.state.update(paste(text, at, form.questions.months, form.questions.columns))
    except InputError as error:
        return _problems(form, error)
    return []


def _invoice(form: Form, problems: Problems) -> Html:
    """The test of the invoice's prices. A fault in them does not stop the bill."""
    if not any(name.startswith("invoice.") and form.state.get(name, "").strip() for name in form.shown):
        return Html()
    from sadzobnik.advice.overcharge import HEADINGS, check_invoice

    try:
        result = check_invoice(form.case(invoice=True))
    except InputError as error:
        problems += _problems(form, error)
        return Html()
    lang = form.lang

    def finding(cells: list[str]) -> Html:
        figures = (
            f"{heading.text(lang)}: {cell}" for heading, cell in zip(HEADINGS[2:], cells[2:], strict=True)
        )
        return tag(
            "li", tag("strong", cells[0]), f", {cells[1]}", (tag("span", f, class_="how") for f in figures)
        )

    return join(
        tag("p", result.verdict.text(lang), class_="note error" if result.over else "note good"),
        tag("ul", (finding(found.cells(lang)) for found in result.findings), class_="small"),
        tag("p", " ".join(note.text(lang) for note in result.notes), class_="muted small"),
    )


def _years(form: Form) -> Html:
    """A button for each of the latest years that have prices. With a meter file, the file gives the days."""
    if "meter" in form.shown:
        return Html()
    return join(
        tag(
            "button",
            str(span.first.year),
            type="button",
            class_="button",
            data_set=json.dumps(form.choices.span_fields(span)),
        )
        for span in form.choices.priced_years()[-_MOST_YEARS:]
    )


def _state_aid_options(form: Form) -> dict[str, Any]:
    return {
        "state_aid": [
            (kind, say.group("state_aid")[kind or "none"].text(form.lang))
            for kind in ("", *form.questions.state_aid)
        ]
    }


def _hints(form: Form) -> dict[str, str]:
    hints = {}
    for activity, period in (("supply", form.questions.supply), ("distribution", form.questions.network)):
        said = []
        if period:
            history = form.choices.history(period.decision.activity)
            said = [
                period.tariff.conditions,
                say.prices_held(first=history[0].span.first, last=history[-1].span.last),
            ]
        hints[f"{activity}.tariff"] = " ".join(part.text(form.lang) for part in said if part)
    return hints
