"""Chooses which columns, and which rows of a table that mixes series, hold the energy to read."""

from typing import NamedTuple

from sadzobnik.meter import headings
from sadzobnik.meter.layout import Column, Layout
from sadzobnik.meter.options import Options, ask, ask_name, find_name
from sadzobnik.meter.table import quoted
from sadzobnik.words.language import InputError, Message
from sadzobnik.words.wordings import Wordings

say = Wordings("meter")

_MAX_SERIES = 30
_ACTIVE = ("consumption", "unnamed", "feed-in")


class Chosen(NamedTuple):
    """`active` is one column, or the VT and NT columns that add up to it."""

    active: list[Column]
    nt: Column | None
    inductive: Column | None
    capacitive: Column | None


def role(column: Column) -> headings.Role:
    own = headings.role(column.heading)
    upper = headings.role(column.above)
    return upper if own == "unnamed" and upper != "other" else own


def labels(layout: Layout) -> list[str]:
    """The plain text of each column that says the same in every row, such as a unit or a direction."""
    constant = (column for column in layout.of_kind("text") if len(set(column.sample)) == 1)
    return [
        headings.plain(column.cells[0]) for column in constant if not headings.STATUS.search(column.heading)
    ]


def pick_series(layout: Layout, options: Options, notes: list[Message]) -> Layout:
    """Where a column's labels tell apart series that share their stamps, keep the rows of one."""
    stamps = [
        column.cells
        for column in layout.columns
        if column.kind in ("date", "time") or headings.ORDINAL.fullmatch(column.heading)
    ]
    for column in layout.columns:
        is_label = column.kind == "text" or (column.kind == "number" and role(column) == "other")
        if not is_label or headings.STATUS.search(column.heading) or column.cells in stamps:
            continue
        if len(set(column.sample)) < 2:
            continue
        names = [name for name in dict.fromkeys(column.cells) if name.strip() and name != column.label]
        if not 1 < len(names) <= _MAX_SERIES or band_column(layout) is column:
            continue
        shared = len(set(zip(*stamps, strict=True)))
        if (
            3 * shared > 2 * len(column.cells)
            or 2 * len(set(zip(*stamps, column.cells, strict=True))) < 3 * shared
        ):
            continue
        name = names[_series(names, options)]
        notes.append(say.series_chosen(name=quoted(name)))
        return layout.only([at for at, cell in enumerate(column.cells) if cell == name])
    return layout


def _series(names: list[str], options: Options) -> int:
    shown = [quoted(name) for name in names]
    if options.series:
        return find_name("series", options.series, shown)
    consumed = [at for at, name in enumerate(names) if headings.role(headings.plain(name)) == "consumption"]
    if len(consumed) != 1:
        raise ask_name("series", say.ask_series(), shown)
    return consumed[0]


def band_column(layout: Layout) -> Column | None:
    """The column that marks each row VT or NT."""
    for column in layout.of_kind("text"):
        if all(cell.strip().upper() in ("VT", "NT") for cell in column.sample):
            return column
    return None


def choose_columns(layout: Layout, options: Options, skip: Column | None = None) -> Chosen:
    candidates = [column for column in layout.columns if column is not skip and _holds_values(column)]
    _refuse_split_decimals(layout, candidates)
    if options.column:
        names = _names(candidates)
        active, nt = [candidates[find_name("column", options.column, names)]], None
    else:
        active, nt = _active(layout, candidates, options)
    reactive = [[each for each in candidates if role(each) == kind] for kind in ("inductive", "capacitive")]
    inductive, capacitive = (_one_quadrant(found) for found in reactive)
    return Chosen(active, nt, inductive, capacitive)


def _holds_values(column: Column) -> bool:
    return column.kind == "number" or (
        column.kind == "text" and role(column) in _ACTIVE and bool(headings.units(column.heading))
    )


def _one_quadrant(found: list[Column]) -> Column | None:
    """Of +Ri and -Ri, or of +Rc and -Rc, the one that goes with consumption."""
    if len(found) > 1:
        found = [each for each in found if any(code in each.heading for code in ("+ri", "-rc", "3.5", "4.5"))]
    return found[0] if len(found) == 1 else None


def _names(columns: list[Column]) -> list[str]:
    names = [column.name for column in columns]
    return [
        name if names.count(name) == 1 else f"{name} #{column.place + 1}"
        for name, column in zip(names, columns, strict=True)
    ]


def _refuse_split_decimals(layout: Layout, candidates: list[Column]) -> None:
    """In `00:15,0,25` an unquoted decimal comma has made two cells of one number."""
    headed = [column.place for column in layout.columns if column.label]
    if layout.table.separator == "," and headed:
        for column in layout.columns:
            whole = all(cell.strip().isdigit() for each in candidates[:1] for cell in each.sample)
            if column.place > headed[-1] and column.kind != "empty" and whole:
                at = next(at for at, cell in enumerate(column.cells) if cell.strip())
                raise InputError(say.split_decimal(row=layout.rows[at] + 1))


def _active(layout: Layout, candidates: list[Column], options: Options) -> tuple[list[Column], Column | None]:
    by_role = {kind: [column for column in candidates if role(column) == kind] for kind in _ACTIVE}
    if options.direction == "feed-in" and by_role["feed-in"]:
        by_role["consumption"] = by_role["unnamed"] = []
    if any(role(column) == "consumption" for column in layout.of_kind("empty")):
        by_role["unnamed"] = []
    unnamed = [column for column in by_role["unnamed"] if headings.units(column.heading)] or by_role[
        "unnamed"
    ]
    both = by_role["consumption"] + by_role["unnamed"]
    both = [column for column in both if not headings.REGISTER.search(column.heading)] or both
    vt, nt = (
        [column for column in both if band.search(column.heading) and not other.search(column.heading)]
        for band, other in ((headings.VT, headings.NT), (headings.NT, headings.VT))
    )
    if len(vt) == len(nt) == 1:
        return vt + nt, nt[0]
    found = by_role["consumption"] or unnamed or by_role["feed-in"]
    found = [column for column in found if not headings.REGISTER.search(column.heading)] or found
    if len(found) == 2 and len({headings.without_units(column.heading) for column in found}) == 1:
        # The same quantity as power and as energy.
        found = [column for column in found if "kWh" in headings.units(column.heading)] or found
    if len(found) == 1:
        return found, None
    offered = [column for column in candidates if role(column) in _ACTIVE]
    if not found or not offered:
        raise InputError(say.no_value_column())
    raise ask_name(
        "column",
        say.ask_column(),
        [name for name, column in zip(_names(candidates), candidates, strict=True) if column in offered],
    )


def is_feed_in(layout: Layout, column: Column, options: Options) -> bool:
    if options.direction:
        return options.direction == "feed-in"
    if role(column) in ("consumption", "feed-in"):
        return role(column) == "feed-in"
    # In a title, "export" is the file itself.
    rows = [headings.EXPORT.sub("", headings.plain(" ".join(row))) for row in layout.titles]
    stated = {headings.role(text) for text in [*labels(layout), *filter(headings.KIND_LABEL.search, rows)]}
    if (
        "consumption" not in stated
        and stated & {"inductive", "capacitive", "reactive"}
        and not options.column
    ):
        raise InputError(say.no_value_column())
    if len(stated & {"consumption", "feed-in"}) == 1:
        return "feed-in" in stated
    # In a title, "dodávka" may as well mean the supply of electricity to the customer.
    if "feed-in" in map(headings.role, rows):
        raise ask("direction", say.ask_direction())
    return False
