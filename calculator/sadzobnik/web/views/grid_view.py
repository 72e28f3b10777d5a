"""The grid in which a business types or pastes its months. The page fills in the values."""

from __future__ import annotations

from collections.abc import Sequence

from sadzobnik.prices.components import COMPONENTS, RK_TERMS
from sadzobnik.web.form import fields
from sadzobnik.web.form.field import CHECKED
from sadzobnik.web.markup import Html, tag
from sadzobnik.words.language import Lang
from sadzobnik.words.wordings import Wordings

say = Wordings("form")


def month_label(month: str) -> str:
    return f"{int(month[5:])}/{month[:4]}"


def grid(months: Sequence[str], columns: Sequence[str], lang: Lang) -> Html:
    head = [tag("th", say.group("columns")[column].text(lang), scope="col") for column in ("month", *columns)]
    rows = (_row(month, columns, lang) for month in months)
    return (
        tag("table", tag("thead", tag("tr", head)), tag("tbody", rows), class_="months") if months else Html()
    )


def _row(month: str, columns: Sequence[str], lang: Lang) -> Html:
    cells = (tag("td", _cell(month, column, lang)) for column in columns)
    return tag("tr", tag("th", month_label(month), scope="row"), cells)


def _cell(month: str, column: str, lang: Lang) -> Html:
    named = {
        "name": fields.cell(month, column),
        "aria_label": f"{say.group('columns')[column].text(lang)}, {month_label(month)}",
    }
    if column == "rk_term":
        terms = (tag("option", COMPONENTS[f"rk_{term}"].label.text(lang), value=term) for term in RK_TERMS)
        return tag("select", tag("option", "–", value=""), terms, **named)
    if column in fields.GRID_FLAGS:
        return tag("input", type="checkbox", value=CHECKED, **named)
    return tag("input", inputmode="decimal", **named)
