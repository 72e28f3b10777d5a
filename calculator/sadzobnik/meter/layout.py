"""Finds the table in a sheet: where its rows start, what each column is headed, and what it holds."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Literal

from sadzobnik.meter import headings, number_column, stamps
from sadzobnik.meter.table import Table, quoted

Kind = Literal["date", "time", "number", "text", "empty"]

_HEAD = 200  # the table must start within so many rows that are not empty
_RUN = 6  # a title block has fewer dates than this one under another
_RANGE = re.compile(r"(.{4,40}?)(?: +[-–—] +|(?<=[:.]\d\d)[-–—]|(?<=\.\d{4})[-–—])(\d.{3,40})")


@dataclass(eq=False)
class Column:
    place: int
    label: str
    above: str  # the plain text over the heading, as in a header of two rows
    cells: list[str]

    @cached_property
    def heading(self) -> str:
        return headings.plain(self.label)

    @property
    def name(self) -> str:
        return quoted(self.label) or f"#{self.place + 1}"

    @cached_property
    def sample(self) -> list[str]:
        """Some filled cells from the start, and some from all along the column."""
        # An odd stride, so that it does not fall on the same time of every day.
        found = [cell for cell in self.cells[:5] + self.cells[5 :: len(self.cells) // 7 | 1] if cell.strip()]
        found = [cell for cell in found if not number_column.is_blank(cell)]
        if len(found) < 3 and any(self.cells):
            return [cell for cell in dict.fromkeys(self.cells) if not number_column.is_blank(cell)][:12]
        return found

    @cached_property
    def kind(self) -> Kind:
        kinds = Counter(_kind(cell, _names_time(self.heading)) for cell in self.sample)
        return max(kinds, key=lambda kind: (kinds[kind], kind != "text"), default="empty")

    @property
    def example(self) -> str:
        """A cell of the column's own kind."""
        return next(cell for cell in self.sample if _kind(cell, _names_time(self.heading)) == self.kind)


@dataclass
class Layout:
    table: Table
    columns: list[Column]
    rows: Sequence[int]  # the table's row for each cell of a column
    titles: list[list[str]]  # the filled cells of each row above the header

    def of_kind(self, kind: Kind) -> list[Column]:
        return [column for column in self.columns if column.kind == kind]

    def only(self, keep: Sequence[int]) -> "Layout":
        """The same table with only these rows."""
        columns = [replace(column, cells=[column.cells[at] for at in keep]) for column in self.columns]
        return Layout(self.table, columns, [self.rows[at] for at in keep], self.titles)


def _names_time(heading: str) -> bool:
    return (
        bool(headings.TIME.search(heading))
        and not headings.units(heading)
        and headings.role(heading) in ("other", "unnamed")
    )


def _kind(cell: str, names_time: bool) -> Kind:
    if stamps.is_stamp(cell, names_time):
        return "date"
    if stamps.is_time(cell):
        return "time"
    if names_time and re.fullmatch(r"0[.,]\d+|\d\d?\.[0-5][05]", cell.strip()):
        return "time"
    return "number" if number_column.is_number(cell) else "text"


def find_layouts(table: Table) -> list[Layout]:
    """The sheet's table, or its tables where several stand side by side; none if it has no dated rows."""
    filled = (at for at in range(table.height) if any(column[at].strip() for column in table.columns))
    head = [at for at, _ in zip(filled, range(_HEAD), strict=False)]
    table = replace(table, columns=[part for cells in table.columns for part in _unranged(cells, head)])
    _join_year_and_month(table, head)
    found = _find_body(table, head)
    if found is None:
        return []
    anchor, start = found
    above = [
        row for row in (table.row(at) for at in head if at < start) if re.search(r"[^\W_]", "".join(row))
    ]
    if len(above) > 1 and headings.TOTAL_LABEL.match(headings.plain(above[-1][anchor])):
        above.pop()  # totals straight under the header
    header = _header_row(above, anchor)
    end = table.height
    while not any(column[end - 1].strip() for column in table.columns):
        end -= 1
    columns = [
        Column(
            place,
            " ".join(row[place] for row in above[header:] if row[place]),
            headings.plain(" ".join(row[place] for row in above[:header][-2:] if _is_heading_row(row))),
            cells[start:end],
        )
        for place, cells in enumerate(table.columns)
    ]
    titles = [[cell for cell in row if cell] for row in above[:header]]
    return [Layout(table, block, range(start, end), titles) for block in _blocks(columns)]


def _is_heading_row(row: list[str]) -> bool:
    """Unlike a title or a `label: value` pair, an upper header row has no figures and no labels."""
    filled = [cell for cell in row if cell]
    return len(filled) > 1 and not any(cell.endswith(":") or number_column.is_number(cell) for cell in filled)


def _header_row(above: list[list[str]], anchor: int) -> int:
    """Which of the rows above the body names the dates. Rows under it, such as units, belong to it."""
    near = [at for at in range(len(above))[-3:] if sum(map(bool, above[at])) > 1]
    named = [at for at in near if headings.TIME.search(headings.plain(above[at][anchor]))]
    last = len(above) - 1
    if named and not any(
        row[anchor][:1].isalpha() and not headings.units(headings.plain(" ".join(row)))
        for row in above[named[-1] + 1 :]
    ):
        return named[-1]
    return last if last in near else len(above)


def _find_body(table: Table, head: list[int]) -> tuple[int, int] | None:
    """The column of dates, and the first row of readings."""
    for numeric, probe in ((False, head[-12:] + head[:-12:12]), (False, head), (True, head[-12:])):
        counts = [sum(stamps.is_stamp(cells[at], numeric) for at in probe) for cells in table.columns[:40]]
        for place in sorted(range(len(counts)), key=lambda place: -counts[place])[:3]:
            if counts[place] and (start := _first_row(table, head, place, numeric)) is not None:
                return place, start
    return None


def _first_row(table: Table, head: list[int], place: int, numeric: bool) -> int | None:
    cells = table.columns[place]
    run: list[int] = []
    undated: list[int] = []  # rows with figures between the header and the first date
    headed = False
    for at in head:
        if stamps.is_stamp(cells[at], numeric and headed):
            run.append(at)
            if len(run) == _RUN:
                break
        elif run and _has_readings(table, run, place) and (headed or not _is_header(table, at, place)):
            break
        elif _is_header(table, at, place):
            run, undated, headed = [], [], True
        elif cells[at].strip()[:1].isalpha():
            run, undated = [], []
        elif headed and not run and _has_readings(table, [at], place):
            undated.append(at)
    return (undated + run)[0] if run and (headed or _has_readings(table, run, place)) else None


def _is_header(table: Table, at: int, place: int) -> bool:
    row = table.row(at)
    is_label = row[place].endswith(":") or sum(map(bool, row)) < 2 or any(map(stamps.is_stamp, row))
    return not is_label and _names_time(headings.plain(row[place]))


def _has_readings(table: Table, run: list[int], place: int) -> bool:
    rows = (table.row(at) for at in run)
    return any(number_column.is_number(cell) for row in rows for cell in row[:place] + row[place + 1 :])


def _unranged(cells: list[str], head: list[int]) -> list[list[str]]:
    """Split a column of ranges, such as 00:00-00:15, into a column of starts and one of ends."""
    probe = [cells[at].strip() for at in head[-9:]]
    ranges = [match for cell in probe if (match := _RANGE.fullmatch(cell))]
    ends = {
        match[2]
        for match in ranges
        if all(stamps.is_stamp(each) or stamps.is_time(each) for each in match.groups())
    }
    if (
        len(ends) < 2 or 2 * len(ends) < len(ranges) or 3 * len(ranges) < len(probe)
    ):  # a constant end is a zone's offset
        return [cells]
    halves = {cell: _RANGE.fullmatch(cell.strip()) for cell in set(cells)}
    return [[match[half] if (match := halves[cell]) else cell for cell in cells] for half in (1, 2)]


def _join_year_and_month(table: Table, head: list[int]) -> None:
    """Give a monthly table with `Rok` and `Mesiac` apart one column of months."""
    for at, following in pairwise(head[:30]):
        row = table.row(at)
        if any(map(stamps.is_stamp, table.row(following))):
            continue
        years, months = (
            [n for n, cell in enumerate(row) if cell and word.fullmatch(headings.plain(cell))]
            for word in (headings.YEAR, headings.MONTH)
        )
        if years and months:
            pairs = zip(table.columns[months[0]][at + 1 :], table.columns[years[0]][at + 1 :], strict=True)
            table.columns[months[0]][at + 1 :] = [
                f"{month} / {year}" if month and year else month for month, year in pairs
            ]
            return


def _blocks(columns: list[Column]) -> list[list[Column]]:
    """A date heading that comes again after values starts another table, unless the dates are equal."""
    dates = [column for column in columns if column.kind == "date"]
    if not dates:
        return []
    blocks: list[list[Column]] = [[]]
    for column in columns:
        again = column.kind == "date" and column.heading == dates[0].heading
        if again and any(each.kind == "number" and each.place > dates[0].place for each in blocks[-1]):
            if column.cells == dates[0].cells:
                continue
            blocks.append([])
        blocks[-1].append(column)
    return blocks
