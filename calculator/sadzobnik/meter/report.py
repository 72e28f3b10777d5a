"""What was understood of a series, as plain data for JSON and as lines for people."""

from collections.abc import Sequence
from datetime import datetime
from fractions import Fraction
from typing import Any

from sadzobnik.meter.columns.mapping import MEASURED, REACTIVE
from sadzobnik.meter.options import choices_of
from sadzobnik.meter.series import MappedColumn, Series, as_decimal
from sadzobnik.words.language import Lang, Text, day, number
from sadzobnik.words.wordings import Wordings

say = Wordings("meter")

_SHOWN = 10


def describe(series: Series, lang: Lang = "en") -> dict[str, Any]:
    """`unit`, `column`, `stamps` and `sheet` are the first file's; `files` has them for each."""
    source = series.sources[0]
    totals = {"nt_kwh": series.nt, "kvarh_inductive": series.inductive, "kvarh_capacitive": series.capacitive}
    return {
        "kwh": f"{series.kwh:f}",
        "first": _iso(series.first),
        "last": _iso(series.last),
        "intervals": series.intervals,
        "interval_minutes": series.interval_minutes,
        "resolution": series.resolution,
        "direction": "feed-in" if series.feed_in else "consumption",
        "unit": source.unit,
        "column": source.column,
        "stamps": source.stamps,
        "sheet": source.sheet,
        **{
            key: None if values is None else f"{as_decimal(Fraction(sum(values), series.scale)):f}"
            for key, values in totals.items()
        },
        "feed_in_kwh": series.fed_in and f"{series.fed_in.kwh:f}",
        "gaps": [
            {"from": _iso(gap.start), "to": _iso(gap.end), "intervals": gap.intervals} for gap in series.gaps
        ],
        "warnings": [warning.text(lang) for warning in series.warnings],
        "columns": [
            {"name": each.name, "role": each.role, "unit": _unit(each), "dial": each.is_dial}
            for each in series.columns
        ],
        "skipped": [note.text(lang) for note in series.skipped],
        "files": [source._asdict() for source in series.sources],
    }


def unit_name(unit: str, role: str) -> str:
    return unit.replace("W", "VAr") if role in REACTIVE else unit


def _unit(column: MappedColumn) -> str | None:
    return unit_name(column.unit, column.role) if column.unit and column.role in MEASURED else None


def column_lines(columns: Sequence[MappedColumn], lang: Lang) -> list[str]:
    """What each column was taken for, a line for each."""
    roles = {**choices_of("roles"), **say.group("fixed_roles")}
    lines = []
    for column in columns:
        dial = choices_of("values")["dial"].text(lang) if column.is_dial else None
        said = ", ".join(filter(None, (roles[column.role].text(lang), _unit(column), dial)))
        lines.append(f"{column.name}: {said}")
    return lines


def summary(series: Series, lang: Lang, only: Sequence[str] = ()) -> list[tuple[str, str]]:
    """Label and value: the period, interval, column, unit, stamps, direction, total and gaps."""

    def each(values: list[str]) -> str:
        return "; ".join(list(dict.fromkeys(values))[:_SHOWN])

    def span(start: datetime, end: datetime) -> str:
        return f"{day(start, lang)} {start:%H:%M} – {day(end, lang)} {end:%H:%M}"

    length = say.group("resolutions").get(series.resolution) or Text(*[f"{series.interval_minutes} min"] * 2)
    gaps = [span(gap.start, gap.end) for gap in series.gaps]
    values = {
        "period": span(series.first, series.last),
        "interval": f"{length.text(lang)} × {number(series.intervals, lang)}",
        "column": each([source.column for source in series.sources]),
        "unit": each([say.group("choices.unit")[source.unit].text(lang) for source in series.sources]),
        "stamps": each([say.group("stamps")[source.stamps].text(lang) for source in series.sources]),
        "direction": say.group("choices.direction")["feed-in" if series.feed_in else "consumption"].text(
            lang
        ),
        "total": f"{number(series.kwh, lang)} kWh",
        "gaps": each(gaps) + ("; …" if len(gaps) > _SHOWN else "") or say.no_gaps.text(lang),
    }
    return [
        (say.group("labels")[key].text(lang), value)
        for key, value in values.items()
        if key in (only or values)
    ]


def _iso(time: datetime) -> str:
    return time.isoformat(timespec="minutes")
