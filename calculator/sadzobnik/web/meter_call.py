"""Reads the files that a visitor drops, and keeps their series for the calls that follow."""

from __future__ import annotations

from sadzobnik.meter import read_meter
from sadzobnik.meter.options import Ambiguous, Options
from sadzobnik.meter.report import summary
from sadzobnik.meter.series import Series
from sadzobnik.prices.model import Data
from sadzobnik.web.entry import Call
from sadzobnik.web.markup import Html, join, tag
from sadzobnik.words.language import InputError, Lang
from sadzobnik.words.wordings import Wordings

say = Wordings("form")


def answer(call: Call) -> Data:
    """Takes `lang`, and the answers so far as `options`. With no files, `sample` is a year to make up."""
    lang, files = call.arguments["lang"], call.files
    call.store.series = None
    if year := call.arguments.get("sample"):
        from sadzobnik.meter.sample import sample_csv

        files = [(say.sample_name.text(lang), sample_csv(year))]
    if not files:
        return {"read": False, "html": ""}
    try:
        series = read_meter(files, Options(**call.arguments.get("options", {})), call.progress)
    except Ambiguous as question:
        return {"read": False, "html": _question(question, lang)}
    except InputError as error:
        return {"read": False, "html": tag("p", error.text(lang), class_="note error")}
    call.store.series = series
    return {"read": True, "html": _understood(series, lang, made_up=bool(year))}


def _question(question: Ambiguous, lang: Lang) -> Html:
    answers = (
        tag(
            "button",
            label.text(lang),
            type="button",
            class_="button",
            data_option=question.option,
            value=value,
        )
        for value, label in question.choices
    )
    return tag("div", tag("p", question.text(lang)), tag("div", answers, class_="row"), class_="note warning")


def _understood(series: Series, lang: Lang, made_up: bool) -> Html:
    names = ", ".join(source.name for source in series.sources[:3]) + (
        ", …" if len(series.sources) > 3 else ""
    )
    rows = [(say.file.text(lang), names), *summary(series, lang)]
    facts = (tag("div", tag("dt", label), tag("dd", value)) for label, value in rows)
    return join(
        tag("p", say.sample_is_made_up.text(lang), class_="note warning") if made_up else None,
        tag("p", tag("strong", say.understood.text(lang))),
        tag("dl", facts, class_="facts small"),
        tag("ul", (tag("li", w.text(lang)) for w in series.warnings), class_="small")
        if series.warnings
        else None,
    )
