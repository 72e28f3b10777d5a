"""One table's rows as exact energies, each with its interval."""

import re
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise
from math import lcm

from sadzobnik.meter import columns, day_rows, headings, limits, number_column, units
from sadzobnik.meter.layout import Column, Layout
from sadzobnik.meter.moments import read_moments
from sadzobnik.meter.options import Ambiguous, Options, ask
from sadzobnik.meter.series import Source, as_decimal
from sadzobnik.meter.table import quoted
from sadzobnik.meter.timeline import SKIPPED, Timeline, read_timeline
from sadzobnik.words.language import InputError, Message
from sadzobnik.words.wordings import Wordings

say = Wordings("meter")

Values = list[int | None]


@dataclass
class Channel:
    """`values[i] * weight` is row i's kWh or kVArh."""

    values: Values
    weight: Fraction

    def over(self, scale: int) -> Values:
        factor = int(self.weight * scale)
        return self.values if factor == 1 else [value and value * factor for value in self.values]


@dataclass
class Readings:
    """`channels` has `values`, and may have `nt`, `inductive` and `capacitive`."""

    timeline: Timeline
    channels: dict[str, Channel]
    feed_in: bool
    source: Source
    notes: list[Message] = field(default_factory=list)


def read_layout(name: str, layout: Layout, options: Options) -> Readings:
    notes: list[Message] = []
    layout, timeline = _rows(columns.pick_series(layout, options, notes), options, notes)
    chosen = columns.choose_columns(layout, options, timeline.ordinal)
    main = chosen.active[0]
    reader = _Reader(layout, timeline, options, notes, columns.is_feed_in(layout, main, options))
    parts = [reader.active(column) for column in chosen.active]
    channels = {"values": _added(parts)}
    band = None if chosen.nt else columns.band_column(layout)
    if chosen.nt:
        channels["nt"] = parts[-1]
        if not timeline.step and any(
            part.values.count(None) > channels["values"].values.count(None) for part in parts
        ):
            notes.append(say.one_band_empty())
    elif band:
        marked = zip(parts[0].values, band.cells, strict=True)
        channels["nt"] = Channel([value if _is_nt(mark) else 0 for value, mark in marked], parts[0].weight)
    elif bool(headings.VT.search(main.heading)) != bool(headings.NT.search(main.heading)):
        notes.append(say.one_band_only(column=main.name))
    for key, column in (("inductive", chosen.inductive), ("capacitive", chosen.capacitive)):
        if column and reader.unit != "register":
            channels[key] = reader.reactive(column)
    _apply_factors(layout, channels, notes)
    paired = _band_pairs(timeline, channels, band) if band else set()
    if gone := paired | _skipped_hour(layout, timeline, channels["values"].values):
        _drop_rows(timeline, channels, gone)
    if all(value is None for value in channels["values"].values):
        raise InputError(say.no_readings())
    label = " + ".join(column.name for column in chosen.active)
    source = Source(name, layout.table.format, layout.table.sheet, label, reader.unit, timeline.stamps)
    return Readings(timeline, channels, reader.feed_in, source, notes)


def _rows(layout: Layout, options: Options, notes: list[Message]) -> tuple[Layout, Timeline]:
    stamped = read_moments(layout, options, notes)
    if day_rows.slot_columns(stamped.layout):
        return day_rows.unroll(stamped)
    values = [column for column in stamped.layout.of_kind("number") if columns.role(column) != "other"]
    register = options.unit == "register" or all(
        headings.REGISTER.search(column.heading) for column in values
    )
    return stamped.layout, read_timeline(stamped, options, notes, register)


@dataclass
class _Reader:
    layout: Layout
    timeline: Timeline
    options: Options
    notes: list[Message]
    feed_in: bool
    unit: str = ""

    def active(self, column: Column) -> Channel:
        read = self._amounts(column)
        stated = units.stated_unit(self.layout, column, read.units)
        values = self._unsigned(read, column) if read.negative else read.values
        values = _by_status(self.layout, column, values, self.notes)
        given = self.options.unit
        if given == "register" or (not given and headings.REGISTER.search(column.heading)):
            self.unit = "register"
            self.notes.append(say.register_read())
            self._settle_doubt(read, "kWh")
            size = units.to_kwh(stated if stated in units.ENERGY else "kWh", 0)
            return Channel(_differences(self.layout, self.timeline, values), size / read.scale)
        if not given and stated not in units.POWER and _only_rises(values, column):
            raise ask("unit", say.ask_register(column=column.name), ("register", stated or "kWh"))
        self.unit = units.settle_unit(stated, given, self.timeline.step, column.name, self.notes)
        self._settle_doubt(read, self.unit)
        return Channel(values, units.to_kwh(self.unit, self.timeline.step) / read.scale)

    def reactive(self, column: Column) -> Channel:
        read = self._amounts(column)
        named = headings.units(column.heading) | read.units
        unit = min(named) if len(named) == 1 else self.unit
        if unit in units.POWER and not self.timeline.step:
            unit += "h"
        values = [value and abs(value) for value in read.values] if read.negative else read.values
        return Channel(values, units.to_kwh(unit, self.timeline.step) / read.scale)

    def _amounts(self, column: Column) -> number_column.Amounts:
        try:
            return number_column.read_amounts(column.cells, self.layout.rows, self.options.decimal)
        except Ambiguous:
            beside = [
                cell for each in self.layout.of_kind("number") if each is not column for cell in each.sample
            ]
            return number_column.read_amounts(
                column.cells, self.layout.rows, number_column.shown_mark(beside)
            )

    def _unsigned(self, read: number_column.Amounts, column: Column) -> Values:
        if self.feed_in and not any(value and value > 0 for value in read.values):
            return [value and -value for value in read.values]
        at = next(at for at, value in enumerate(read.values) if value and value < 0)
        raise InputError(say.negative(row=self.layout.rows[at] + 1, text=quoted(column.cells[at])))

    def _settle_doubt(self, read: number_column.Amounts, unit: str) -> None:
        """A column of nothing but 1.234 is read as decimals only where thousands would be far-fetched."""
        if not read.doubtful:
            return
        is_native = ("." in read.doubtful) == (self.layout.table.separator == ",")
        if not is_native and (not self.timeline.step or unit in ("W", "Wh")):
            raise ask("decimal", say.ask_decimal(text=read.doubtful))
        if not is_native:
            self.notes.append(say.decimal_inferred(text=read.doubtful))


def _added(parts: list[Channel]) -> Channel:
    if len(parts) == 1:
        return parts[0]
    scale = lcm(*(part.weight.denominator for part in parts))
    pairs = zip(*(part.over(scale) for part in parts), strict=True)
    # A row in one band leaves the other's cell empty.
    return Channel(
        [None if vt is nt is None else (vt or 0) + (nt or 0) for vt, nt in pairs], Fraction(1, scale)
    )


def _only_rises(values: Values, column: Column) -> bool:
    """Whether the values look like a meter's dial rather than like amounts."""
    some = [value for value in values[:200] if value is not None]
    if len(some) < 3 or some[0] == some[-1] or sorted(some) not in (some, some[::-1]):
        return False
    leap = max(abs(later - earlier) for earlier, later in pairwise(some))
    return bool(headings.READING.search(column.heading)) or (len(some) > 5 and min(some) > 100 * leap)


def _differences(layout: Layout, timeline: Timeline, dial: Values) -> Values:
    """What a dial gained from each row's stamp to the next interval's."""
    at_start = dict(zip(timeline.starts, dial, strict=True))
    ends = timeline.ends or [start + timeline.step for start in timeline.starts]
    gains: Values = []
    for row, before, end in zip(layout.rows, dial, ends, strict=True):
        after = at_start.get(end)
        if before is not None and after is not None and after < before:
            raise InputError(say.register_falls(row=row + 1))
        gains.append(None if before is None or after is None else after - before)
    return gains


def _by_status(layout: Layout, column: Column, values: Values, notes: list[Message]) -> Values:
    """Portals write 0 where the status says that nothing was measured."""
    statuses = [
        each
        for each in layout.columns
        if headings.STATUS.search(each.heading) or (each.heading, each.kind) == ("stav", "text")
    ]
    status = next((each for each in statuses if each.place == column.place + 1), None)
    status = status or (statuses[0] if len(statuses) == 1 else None)
    if status is None:
        return values
    plain = {cell: headings.plain(cell) for cell in set(status.cells)}
    unmeasured = {cell for cell, text in plain.items() if headings.NOT_MEASURED.search(text)}
    unsure = unmeasured | {cell for cell, text in plain.items() if headings.ESTIMATED.search(text)}
    if not unsure:
        return values
    kept = [
        None if not value and cell in unmeasured else value
        for value, cell in zip(values, status.cells, strict=True)
    ]
    if zeros := kept.count(None) - values.count(None):
        notes.append(say.placeholders(count=zeros))
    if estimates := sum(
        value is not None and cell in unsure for value, cell in zip(kept, status.cells, strict=True)
    ):
        notes.append(say.estimates(count=estimates))
    return kept


def _apply_factors(layout: Layout, channels: dict[str, Channel], notes: list[Message]) -> None:
    """Multiply by the ratios of instrument transformers, given in columns or above the table."""
    factors = [column for column in layout.of_kind("number") if columns.role(column) == "factor"]
    for title in layout.titles:
        cells = [part.strip() for cell in title for part in re.split("[:=]", cell) if part.strip()]
        factors += [
            Column(0, label, "", [value] * len(layout.rows))
            for label, value in pairwise(cells)
            if headings.role(headings.plain(label)) == "factor" and number_column.is_number(value)
        ]
    limits.check(len(factors), limits.MULTIPLIERS, say.too_many_multipliers)
    for column in factors:
        read = number_column.read_amounts(column.cells, layout.rows)
        ratios, ratio = [], next((value for value in read.values if value), read.scale)
        for row, cell, value in zip(layout.rows, column.cells, read.values, strict=True):
            ratio = ratio if value is None else value
            if ratio <= 0:
                raise InputError(say.bad_factor(row=row + 1, text=quoted(cell)))
            ratios.append(ratio)
        if set(ratios) != {read.scale}:
            shown: list[Decimal] = [
                as_decimal(Fraction(each, read.scale)) for each in sorted(set(ratios))[:3]
            ]
            notes.append(say.multiplied(name=column.name, values=shown))
            for key, channel in channels.items():
                values = [value and value * each for value, each in zip(channel.values, ratios, strict=True)]
                channels[key] = Channel(values, channel.weight / read.scale)


def _skipped_hour(layout: Layout, timeline: Timeline, values: Values) -> set[int]:
    """Rows of the hour that spring skips may be empty or zero. Energy in them means another clock."""
    if SKIPPED not in timeline.starts:
        return set()
    skipped = [at for at, start in enumerate(timeline.starts) if start == SKIPPED]
    before = skipped[0] - 1
    if timeline.stamps == "end" and before >= 0 and values[skipped[-1]] and not values[before]:
        timeline.starts[skipped[-1]], skipped[-1] = timeline.starts[before], before  # 02:00 is the filler
    for at in skipped:
        if values[at]:
            raise ask("clock", say.ask_clock(row=layout.rows[at] + 1), ("winter", "utc"))
    return set(skipped)


def _drop_rows(timeline: Timeline, channels: dict[str, Channel], gone: set[int]) -> None:
    timeline.starts = [start for at, start in enumerate(timeline.starts) if at not in gone]
    timeline.ends = [end for at, end in enumerate(timeline.ends) if at not in gone]
    for channel in channels.values():
        channel.values = [value for at, value in enumerate(channel.values) if at not in gone]


def _band_pairs(timeline: Timeline, channels: dict[str, Channel], band: Column) -> set[int]:
    """Add an interval's NT row to its VT row, or the other way round, and give the rows so used up."""
    waiting: dict[tuple[int, bool], int] = {}
    used = set()
    for at, (start, mark) in enumerate(zip(timeline.starts, band.cells, strict=True)):
        partner = waiting.pop((start, not _is_nt(mark)), None)
        if partner is None:
            waiting[start, _is_nt(mark)] = at
            continue
        used.add(at)
        for channel in channels.values():
            if (value := channel.values[at]) is not None:
                channel.values[partner] = (channel.values[partner] or 0) + value
    return used


def _is_nt(mark: str) -> bool:
    return mark.strip().upper() == "NT"
