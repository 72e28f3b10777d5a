"""What was understood of a series, as plain data for JSON and as lines for people."""

from datetime import datetime
from fractions import Fraction
from typing import Any

from sadzobnik.meter.options import Ambiguous
from sadzobnik.meter.series import Series, as_decimal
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
        "gaps": [
            {"from": _iso(gap.start), "to": _iso(gap.end), "intervals": gap.intervals} for gap in series.gaps
        ],
        "warnings": [warning.text(lang) for warning in series.warnings],
        "files": [source._asdict() for source in series.sources],
    }


def describe_question(question: Ambiguous, lang: Lang) -> dict[str, Any]:
    return {
        "option": question.option,
        "question": question.text(lang),
        "choices": [{"value": value, "label": label.text(lang)} for value, label in question.choices],
    }


def summary(series: Series, lang: Lang) -> list[tuple[str, str]]:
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
    return [(say.group("labels")[key].text(lang), value) for key, value in values.items()]


def _iso(moment: datetime) -> str:
    return moment.isoformat(timespec="minutes")
