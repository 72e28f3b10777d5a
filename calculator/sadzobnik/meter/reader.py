"""From files to one series: unpacks each, picks its table, and merges them."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import pairwise

from sadzobnik.meter import clock, formats, limits
from sadzobnik.meter.layout import Layout, find_layouts
from sadzobnik.meter.merge import merge
from sadzobnik.meter.options import Ambiguous, Options, ask_name, find_name
from sadzobnik.meter.readings import Readings, read_layout
from sadzobnik.meter.series import Series
from sadzobnik.meter.table import Progress
from sadzobnik.words.language import InputError, Message
from sadzobnik.words.wordings import Wordings

say = Wordings("meter")

# Among several files, an answer about one must not overrule what another says for itself.
_ONLY_WHEN_ASKED = ("unit", "stamps", "date_order", "decimal", "interval")
_READING_SHARE = 0.7


def read_files(
    files: Sequence[tuple[str, bytes]], options: Options | None, progress: Progress | None
) -> Series:
    options, report = options or Options(), progress or (lambda _: None)
    _check_sizes(files)
    total = sum(len(data) for _, data in files) or 1
    parts: list[Readings] = []
    done = unpacked = rows = 0
    highest = 0.0

    def advance(fraction: float) -> None:
        nonlocal highest
        highest = max(highest, (done + fraction * _READING_SHARE * len(packed)) / total)
        report(highest)

    for file, packed in files:
        with _naming(file):
            for name, data in formats.unpack(file, packed):
                unpacked += len(data)
                limits.check(unpacked, limits.TOTAL_BYTES, say.too_big_together, limits.MB)
                with _naming(name):
                    found = _read_file(name, data, options, advance, len(files) > 1 or name != file)
                parts += found
                rows += sum(len(part.timeline.starts) for part in found)
                limits.check(rows, limits.ROWS, say.too_many_rows)
                advance(1)
        done += len(packed)
    with _naming(files[0][0] if len(files) == 1 else ""):
        series = _merged(parts, options)
    report(1.0)
    return series


def _check_sizes(files: Sequence[tuple[str, bytes]]) -> None:
    if not files:
        raise InputError(say.no_files())
    limits.check(len(files), limits.FILES, say.too_many_files)
    limits.check(sum(len(data) for _, data in files), limits.TOTAL_BYTES, say.too_big_together, limits.MB)
    for name, data in files:
        with _naming(name):
            limits.check(len(data), limits.FILE_BYTES, say.too_big, limits.MB)


@contextmanager
def _naming(place: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        error.field = error.field or place
        raise


def _read_file(name: str, data: bytes, options: Options, progress: Progress, several: bool) -> list[Readings]:
    layouts = [
        layout for table in formats.read_tables(data, options, progress) for layout in find_layouts(table)
    ]
    if not layouts:
        raise InputError(say.no_readings())
    names = _table_names(layouts)
    if options.sheet and (len(layouts) > 1 or not several):
        at = find_name("sheet", options.sheet, names)
        layouts, names = [layouts[at]], [names[at]]
    read: dict[str, Readings] = {}
    failed: list[tuple[int, InputError]] = []
    for table, layout in zip(names, layouts, strict=True):
        try:
            with _naming(f"{name} [{table}]" if len(layouts) > 1 else name):
                read[table] = _read_table(name, layout, options, several)
        except InputError as error:
            failed.append((sum(map(bool, layout.of_kind("date")[0].cells)), error))
    return _choose_tables(read, failed, names, options)


def _table_names(layouts: list[Layout]) -> list[str]:
    sheets = [layout.table.sheet or "" for layout in layouts]
    return [
        sheet if sheet and sheets.count(sheet) == 1 else f"{sheet} #{at + 1}".strip()
        for at, sheet in enumerate(sheets)
    ]


def _read_table(name: str, layout: Layout, options: Options, several: bool) -> Readings:
    used = replace(options, **dict.fromkeys(_ONLY_WHEN_ASKED)) if several else options
    while True:
        try:
            return read_layout(name, layout, used)
        except Ambiguous as question:
            answer = getattr(options, question.option)
            if answer == getattr(used, question.option):
                raise
            used = replace(used, **{question.option: answer})


def _choose_tables(
    read: dict[str, Readings], failed: list[tuple[int, InputError]], names: list[str], options: Options
) -> list[Readings]:
    """The finest tables of consumption. A smaller table beside them, such as a summary, may be unreadable."""

    def rank(part: Readings) -> tuple[bool, int]:
        timeline = part.timeline
        return part.feed_in != (options.direction == "feed-in"), timeline.step or clock.DAY + (
            timeline.resolution != "day"
        )

    best = min(map(rank, read.values()), default=None)
    chosen = {name: part for name, part in read.items() if rank(part) == best}
    size = min((len(part.timeline.starts) for part in chosen.values()), default=0)
    for rows, error in sorted(failed, key=lambda failure: -failure[0]):
        is_other_quantity = error.code in (say.no_value_column.code, say.no_readings.code)
        if not chosen or (2 * rows > size and not is_other_quantity):
            raise error
    parts = list(chosen.values())
    if len(parts) > 1:
        spans = sorted((min(part.timeline.starts), max(part.timeline.starts)) for part in parts)
        if any(later[0] <= earlier[1] for earlier, later in pairwise(spans)):
            raise ask_name("sheet", say.ask_sheet(), chosen)
    if unused := [name for name in names if name not in chosen]:
        parts[0].notes.append(say.tables_not_used(names=unused))
    return parts


def _merged(parts: list[Readings], options: Options) -> Series:
    if not parts:
        raise InputError(say.empty())
    notes: list[Message] = []
    consumed = [part for part in parts if not part.feed_in]
    if not consumed:
        notes.append(say.feed_in())
    elif len(consumed) < len(parts):
        notes.append(say.feed_in_left_out(names=[part.source.name for part in parts if part.feed_in][:5]))
    parts = consumed or parts
    notes += {note.text("en"): note for part in parts for note in part.notes}.values()
    series = merge(parts, options, notes)
    first, last = series.first, series.last
    if (last.year - 1, *last.timetuple()[1:5]) < first.timetuple()[:5]:
        notes.append(say.part_of_a_year(first=series.first_day, last=series.last_day))
    return replace(series, warnings=tuple(notes))
