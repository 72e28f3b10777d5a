"""Reads cells pasted into the grid of months, and says what it took each column for."""

from __future__ import annotations

from sadzobnik.meter.options import choices_of
from sadzobnik.prices.model import Data
from sadzobnik.web import fields, mapping_view
from sadzobnik.web.entry import Call
from sadzobnik.web.form_call import form_of
from sadzobnik.web.markup import join, tag
from sadzobnik.web.pasting import COLUMN_OF, MORE_COLUMNS, Grid, read_paste
from sadzobnik.words.language import InputError
from sadzobnik.words.wordings import Wordings

say = Wordings("mapping")
form_words = Wordings("form")
meter_words = Wordings("meter")


def answer(call: Call) -> Data:
    """Takes the form's arguments, `text`, the cell `at`, and the answers so far as `options`.

    Gives `values` for the form's fields, which are none unless the whole paste could be read, and `html`.
    """
    given, questions = call.arguments, form_of(call).questions
    lang, answers = given["lang"], given.get("options", {})
    months, columns = list(questions.months), list(questions.columns)
    _, month, column = given["at"].split(".")
    if not months or not columns:
        return {"values": {}, "html": ""}
    if month not in months or column not in columns:  # the grid has changed since the paste
        month, column = months[0], columns[0]
    roles = {role: label for role, label in choices_of("roles").items() if role != "multiplier"}
    others = dict.fromkeys(["rk_kw", *(name for name in columns if name not in COLUMN_OF.values())])
    roles |= {name: form_words.group("columns")[name] for name in others}
    more = form_of(call, given["state"] | {MORE_COLUMNS: fields.CHECKED}).questions.columns
    try:
        pasted = read_paste(given["text"], Grid(months, columns, f"m.{month}.{column}", more), answers, lang)
    except InputError as error:
        unchanged = tag("p", say.nothing_pasted.text(lang), class_="small")
        return {"values": {}, "html": join(unchanged, mapping_view.trouble(error, answers, lang, roles))}
    skipped = [note for note in pasted.notes if note.wording in meter_words.group("skipped").values()]
    html = join(
        mapping_view.mapping(pasted.columns, answers, lang, roles),
        mapping_view.remarks([note for note in pasted.notes if note not in skipped], skipped, lang),
        tag("p", tag("button", say.undo.text(lang), type="button", class_="as-link", data_undo=True)),
    )
    return {"values": pasted.values, "html": html}
