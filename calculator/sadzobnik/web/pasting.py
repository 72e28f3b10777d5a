"""Reads cells copied from a spreadsheet: into the grid of months, or as a list of traction points."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from typing import Any

from sadzobnik.web import fields
from sadzobnik.web.fields import State
from sadzobnik.words.language import InputError
from sadzobnik.words.parsing import parse_month
from sadzobnik.words.wordings import Wordings

say = Wordings("form")

MAX_PASTE_LENGTH = 200_000

_MONTH_NAMES = ("jan", "feb", "mar", "apr", "maj|may", "jun", "jul", "aug", "sep", "okt|oct", "nov", "dec")
_TOTALS = re.compile(r"(spolu|celkom|sucet|suma|total|sum|priemer|average|max|rok|year)\b")
# Tried in this order, so that the more particular wording wins.
_HEADINGS = (
    ("kvarh_capacitive", r"kapacitn|capacitive|jalov\w* dodavk|reactive suppl"),
    ("kvarh_inductive", r"indukt|induct|kvarh|jalov|reactive"),
    ("vt_kwh", r"\bvt\b"),
    ("nt_kwh", r"\bnt\b"),
    ("rk_kw", r"\brk\b"),
    ("kwh", r"kwh|spotreba|odber|consumption|energy"),
    ("peak_kw", r"\bkw\b|vykon|peak|max"),
)


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKD", text.lower().replace("_", " ")).encode("ascii", "ignore").decode()


def _rows(text: str, field: str) -> list[list[str]]:
    if len(text) > MAX_PASTE_LENGTH:
        raise InputError(say.paste_too_long(), field)
    separator = "\t" if "\t" in text else ";"
    return [[cell.strip().strip('"').strip() for cell in line.split(separator)] for line in text.splitlines()]


def _is_figure(cell: str) -> bool:
    return re.fullmatch(r"[-−]?[\d\s.,]+(k\w+)?", cell, re.IGNORECASE) is not None


def _month_label(cell: str) -> str | None:
    """`2022-03` for a cell that names a month of a year, `-03` for one that names the month alone."""
    if not re.fullmatch(r"\d+([.,]\d{1,3})?", cell):  # a bare figure, such as 2022.5
        try:
            return f"{parse_month(cell):%Y-%m}"
        except InputError:
            pass
    for number, name in enumerate(_MONTH_NAMES, 1):
        if found := re.fullmatch(rf"(?:{name})[a-z]{{0,6}}\.?[ ./-]*(\d\d|\d{{4}})?", _plain(cell)):
            return f"{('20' + found[1])[-4:] if found[1] else ''}-{number:02}"
    return None


def paste(text: str, at: str, months: Sequence[str], columns: Sequence[str]) -> State:
    """The cells that a paste at cell `at` fills. Headings and month names, where it has them, say where."""
    rows = _rows(text, "months")
    filled = [row for row in rows if any(row)]
    across = any(sum(_month_label(cell) is not None for cell in row) > 2 for row in filled)
    if across or (len(filled) == 1 and len(filled[0]) > len(columns) + 1):
        width = max(map(len, filled))
        rows = [
            list(cells) for cells in zip(*(row + [""] * (width - len(row)) for row in filled), strict=True)
        ]
    start = next((n for n, row in enumerate(rows) if _is_data(row)), None)
    if start is None:
        raise InputError(say.paste_no_figures(), "months")
    heading = next((row for row in reversed(rows[:start]) if any(row)), [])
    body = [row for row in rows[start:] if not _is_total(row)]
    while not any(body[-1]):
        body.pop()
    _, first_month, first_column = at.split(".")
    labels = _labels(body, heading)
    targets = _columns(heading, labels, columns, first_column, max(map(len, body)))
    placed = _months(body, labels, months, first_month)
    return {
        fields.cell(month, column): row[index] if index < len(row) else ""
        for month, row in placed.items()
        for index, column in targets.items()
    }


def _is_data(row: Sequence[str]) -> bool:
    return any(map(_is_figure, row)) and not _is_total(row)


def _is_total(row: Sequence[str]) -> bool:
    return any(_TOTALS.match(_plain(cell)) for cell in list(filter(None, row))[:2])


def _labels(body: Sequence[Sequence[str]], heading: Sequence[str]) -> int | None:
    """The index of the column that names the months, if one does."""
    rows = [row for row in body if any(row)]
    for index in range(min(2, *map(len, rows))):
        cells = [row[index] for row in rows]
        named = index < len(heading) and re.match("mesiac|month|obdobie", _plain(heading[index]))
        counted = [cell.rstrip(".").lstrip("0") for cell in cells] == [str(n + 1) for n in range(len(cells))]
        if named or all(map(_month_label, cells)) or (counted and len(cells) > 2 and len(rows[0]) > 1):
            return index
    return None


def _named_columns(heading: Sequence[str], labels: int | None, columns: Sequence[str]) -> dict[int, str]:
    """The grid's column for each heading that names one. Headings that name none of ours are passed over."""
    named: dict[int, str] = {}
    for index, written in enumerate(heading):
        title = "" if index == labels else _plain(written)
        if re.search(r"\bm(wh?|varh)\b", title):
            raise InputError(say.paste_wrong_unit(heading=written[:40]), "months")
        if column := next((column for column, words in _HEADINGS if re.search(words, title)), None):
            if column in columns and column in named.values():
                raise InputError(say.paste_two_columns(heading=written[:40]), "months")
            named[index] = column
    fitting = {index: column for index, column in named.items() if column in columns}
    energy = [index for index, column in named.items() if column.endswith("kwh")]
    wanted = energy or list(named)
    if wanted and not fitting.keys() & wanted:
        raise InputError(say.paste_no_such_column(heading=heading[wanted[0]][:40]), "months")
    return fitting


def _columns(
    heading: Sequence[str], labels: int | None, columns: Sequence[str], first: str, width: int
) -> dict[int, str]:
    is_heading = sum(map(bool, heading)) > 1 or width == 1  # and not a title
    if is_heading and (named := _named_columns(heading, labels, columns)):
        return named
    indexes = range(0 if labels is None else labels + 1, width)
    room = columns[0 if labels is not None else columns.index(first) :]
    if len(indexes) > len(room):
        raise InputError(say.paste_too_wide(given=len(indexes), room=len(room)), "months")
    return dict(zip(indexes, room, strict=False))


def _months(
    body: Sequence[Sequence[str]], labels: int | None, months: Sequence[str], first: str
) -> dict[str, Sequence[str]]:
    if labels is None:
        room = months[months.index(first) :]
        rows = body if len(body) <= len(room) else [row for row in body if any(row)]
        if len(rows) > len(room):
            raise InputError(say.paste_too_tall(given=len(rows), room=len(room)), "months")
        return dict(zip(room, rows, strict=False))
    placed: dict[str, Sequence[str]] = {}
    for row in filter(any, body):
        label = _month_label(row[labels]) or "-" + row[labels].rstrip(".").zfill(2)
        month = next((month for month in months if month.endswith(label) and month not in placed), None)
        if month is None:
            raise InputError(say.paste_other_month(month=row[labels][:40]), "months")
        placed[month] = row
    return placed


def traction_points(text: str) -> list[dict[str, Any]]:
    """Rows of name, MRK, month, kWh, peak kW, the two kVArh, and a mark if the point is wrongly included."""
    keys = ("month", "kwh", "peak_kw", "kvarh_inductive", "kvarh_capacitive")
    field = "connection.traction_points"
    points: dict[str, dict[str, Any]] = {}
    for number, row in enumerate(_rows(text, field), 1):
        if not any(row) or (not points and len(row) > 1 and not any(map(_is_figure, row))):
            continue
        name, mrk, *figures = [*row, ""]
        point = points.setdefault(name, {"name": name, "mrk_kw": mrk, "months": []})
        if not mrk or mrk != point["mrk_kw"] or any(figures[len(keys) + 1 :]):
            raise InputError(say.traction_row(row=number), field)
        if any(figures[: len(keys)]):
            point["months"].append(dict(zip(keys, figures, strict=False)))
        if any(figures[len(keys) :]):
            point["wrongly_included"] = figures[len(keys)]
    return list(points.values())
