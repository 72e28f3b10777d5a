"""Finds the table in cells copied from a spreadsheet: its headings, its rows, and the month of each."""

import re
from collections.abc import Sequence
from datetime import date
from itertools import zip_longest
from typing import NamedTuple

from sadzobnik.meter import headings, month_words, number_column, stamps
from sadzobnik.meter.clock import DAY
from sadzobnik.meter.delimited import read_csv
from sadzobnik.meter.layout import Column, Layout
from sadzobnik.meter.options import Options
from sadzobnik.meter.table import Table, quoted
from sadzobnik.words.language import InputError, Message
from sadzobnik.words.months import month_number
from sadzobnik.words.wordings import Wordings

say = Wordings("paste")
meter_words = Wordings("meter")

MAX_PASTE_LENGTH = 200_000
_PROBES = 24  # rows
_COMPACT_MONTH = re.compile(r"(199\d|20\d\d)(0[1-9]|1[0-2])")
_NUMERALS = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII")
_ROMAN_MONTH = re.compile(rf"({'|'.join(_NUMERALS)})\.?(?:[ /-]*((?:19|20)?\d\d))?")

Rows = list[list[str]]


class Label(NamedTuple):
    """The month that a row is for, as far as the paste says."""

    month: int
    year: int | None = None
    day: int | None = None


class PastedTable(NamedTuple):
    """`labels` has one for each row of `layout`, or is empty if no column names the months."""

    layout: Layout
    labels: list[Label]
    time_columns: list[Column]


def split_cells(text: str) -> Rows:
    """Tabs part the cells, or else semicolons; commas only after a month, being decimal otherwise."""
    if len(text) > MAX_PASTE_LENGTH:
        raise InputError(say.paste_too_long())
    if not text.strip():
        return []
    firsts = (line.partition(",")[0] for line in text.splitlines() if "," in line)
    separator = "\t" if "\t" in text else "," if ";" not in text and any(map(_label, firsts)) else ";"
    return read_csv(text, separator=separator).rows()


def find_table(text: str, widest: int, options: Options, notes: list[Message]) -> PastedTable:
    """A lone row of more than `widest` cells is a column lying on its side."""
    rows = _in_known_words(_upright(_with_compact_months_parted(split_cells(text)), widest), options)
    figured = [at for at, row in enumerate(rows) if _has_figures(row) and not _is_total(row)]
    if not figured:
        raise InputError(say.paste_no_figures())
    place = _named_months([rows[at] for at in figured])
    start = figured[0]
    if place is not None:  # so a heading may be a figure, such as a year
        start = next(
            at for at, row in enumerate(rows) if _label(row[place]) and any(row[place + 1 :] + row[:place])
        )
    header, titles = _header([row for row in rows[:start] if any(row)], len(rows[0]))
    end = max(at for at, row in enumerate(rows) if any(row) and not _is_total(row)) + 1
    columns = [Column(n, label, "", [row[n] for row in rows]) for n, label in enumerate(header)]
    everything = Layout(Table("paste", [], separator="\t"), columns, range(len(rows)), titles)
    totals = [at for at in range(start, len(rows)) if _is_total(rows[at])]
    notes += [meter_words.group("skipped")["titles"](count=len(titles)).of_kind("skipped")] if titles else []
    notes += everything.said_of(totals, meter_words.group("skipped")["totals"], "skipped")
    layout = everything.only([at for at in range(start, end) if not _is_total(rows[at])])
    filled = layout.only([at for at in range(len(layout.rows)) if any(layout.row(at))])
    place = _numbered_months(filled) if place is None else place
    return PastedTable(layout, [], []) if place is None else _labelled(filled, place, notes)


def _with_compact_months_parted(rows: Rows) -> Rows:
    """`202201` as `2022-01`, if the paste has a month next to it too. Alone it may be a figure."""
    matches = (match for row in rows for cell in row if (match := _COMPACT_MONTH.fullmatch(cell)))
    counts = {match[0]: 12 * int(match[1]) + int(match[2]) for match in matches}
    found = set(counts.values())
    months = {cell for cell, count in counts.items() if {count - 1, count + 1} & found}
    return [[f"{cell[:4]}-{cell[4:]}" if cell in months else cell for cell in row] for row in rows]


def _upright(rows: Rows, widest: int) -> Rows:
    filled = [row for row in rows if any(row)]
    across = any(sum(_label(cell) is not None for cell in row) > 2 for row in filled)
    if across or (len(filled) == 1 and len(filled[0]) > widest):
        table = [row for row in filled if sum(map(bool, row)) > 1]  # not its title
        return [list(cells) for cells in zip(*table, strict=True)]
    return rows


def _in_known_words(rows: Rows, options: Options) -> Rows:
    probe = [at for at, row in enumerate(rows) if _has_figures(row) and not _is_total(row)][:_PROBES]
    columns = month_words.translated([list(cells) for cells in zip(*rows, strict=True)], probe, options)
    return [list(row) for row in zip(*columns, strict=True)]


def _has_figures(row: Sequence[str]) -> bool:
    return any(number_column.is_number(cell) and not _label(cell) for cell in row)


def _is_total(row: Sequence[str]) -> bool:
    words = (headings.plain(cell) for cell in list(filter(None, row))[:2])
    return _has_figures(row) and any(
        headings.TOTAL.match(each) or headings.YEAR.match(each) for each in words
    )


def _label(cell: str, month_first: bool = False) -> Label | None:
    """Of a range of days, the first."""
    text = re.split(r" [-–] |(?<=\.\d{4})[-–]", cell.strip())[0]
    if month := month_number(headings.plain(text).rstrip(".")):
        return Label(month)
    if roman := _ROMAN_MONTH.fullmatch(text):
        month = _NUMERALS.index(roman[1]) + 1
        return _label(f"{month}/{roman[2]}") if roman[2] else Label(month)
    if re.fullmatch(r"\d+([.,]\d{1,3})?", text):  # a bare figure, such as 2022.5
        return None
    text = stamps.split(text)[0]
    parts = stamps.year_month_day(text, month_first)
    return Label(parts[1], parts[0], parts[2]) if parts and stamps.day_start(text, month_first) >= 0 else None


def _named_months(rows: Rows) -> int | None:
    """The place of the first column in which most cells name a month."""
    places = range(len(rows[0]))
    return next((n for n in places if 2 * sum(bool(_label(row[n])) for row in rows) >= len(rows)), None)


def _numbered_months(layout: Layout) -> int | None:
    for column in layout.columns[:2] if len(layout.columns) > 1 else ():
        numbers = [cell.rstrip(".").lstrip("0") for cell in column.cells]
        counts = len(numbers) > 2 and numbers == [str(n + 1) for n in range(len(numbers))]
        if (counts and not headings.units(column.heading)) or headings.MONTH.fullmatch(column.heading):
            return column.place
    return None


def _header(above: Rows, width: int) -> tuple[list[str], Rows]:
    """Each column's heading, from up to three rows; and the filled cells of the titles over them."""
    cells = [row[: max(n for n, cell in enumerate(row) if cell) + 1] for row in above]
    for first in range(len(cells) - 1):
        # A line break within an unquoted heading has cut one row into several short ones.
        if len(cells[first]) > 1 and sum(len(row) - 1 for row in cells[first:]) + 1 == width:
            joined = list(cells[first])
            for row in cells[first + 1 :]:
                joined[-1:] = [f"{joined[-1]} {row[0]}", *row[1:]]
            return joined, [list(filter(None, row)) for row in above[:first]]
    start = len(above)
    while start > max(len(above) - 3, 0) and _is_heading(above[start - 1], is_last=start == len(above)):
        start -= 1
    columns = zip_longest(*above[start:], [""] * width, fillvalue="")
    return [" ".join(filter(None, each)) for each in columns], [
        list(filter(None, row)) for row in above[:start]
    ]


def _is_heading(row: Sequence[str], is_last: bool) -> bool:
    """A title has one cell, the first; over a single column, the last row is its heading all the same."""
    is_label = row[0].endswith(":")
    return not is_label and (
        any(row[1:]) or (len(row) == 1 and (is_last or not number_column.DIGIT.search(row[0])))
    )


def _labelled(layout: Layout, place: int, notes: list[Message]) -> PastedTable:
    remarks = [at for at in range(len(layout.rows)) if sum(map(bool, layout.row(at))) == 1]
    remarks = [at for at in remarks if not _month_in(layout.columns[place].cells[at], False)]
    notes += layout.said_of(remarks, meter_words.group("skipped")["undated"], "skipped")
    layout = layout.only(sorted(set(range(len(layout.rows))) - set(remarks)))
    months = layout.columns[place]
    both = [[_month_in(cell, month_first) for cell in months.cells] for month_first in (False, True)]
    found = max(both, key=lambda labels: len({label[:2] for label in labels if label}))
    if None in found:
        raise InputError(say.paste_other_month(month=quoted(months.cells[found.index(None)])))
    labels = [label for label in found if label]
    times = [months, *(each for each in layout.of_kind("date") if each is not months)]
    for column in layout.columns[max(place - 1, 0) : place + 2]:
        is_years = all(re.fullmatch(r"(199|20\d)\d", cell) for cell in column.cells)
        if is_years and (headings.YEAR.fullmatch(column.heading) or column.place < place):
            labels = [
                label._replace(year=int(cell)) for label, cell in zip(labels, column.cells, strict=True)
            ]
            times.append(column)
    return PastedTable(layout, labels, times)


def _month_in(cell: str, month_first: bool) -> Label | None:
    """In the column of months, a bare number is one too, and so is a spreadsheet's serial day."""
    if re.fullmatch(r"\d{5}", cell) and (serial := stamps.serial(cell)) >= 0:
        day = date.fromordinal(serial // DAY)
        return Label(day.month, day.year, day.day)
    if compact := _COMPACT_MONTH.fullmatch(cell):
        return Label(int(compact[2]), int(compact[1]))
    number = re.fullmatch(r"(0?[1-9]|1[0-2])\.?", cell)
    return Label(int(number[1])) if number else _label(cell, month_first)
