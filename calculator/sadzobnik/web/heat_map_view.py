"""A meter's days by its hours, darker where more was used, with the NT hours marked."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from datetime import date
from fractions import Fraction
from itertools import groupby

from sadzobnik import exact
from sadzobnik.days import DAY, Span
from sadzobnik.meter.heat_map import heat_map
from sadzobnik.meter.series import Series
from sadzobnik.request.schedule import Schedule
from sadzobnik.web.charts import legend_item
from sadzobnik.web.markup import Html, join, tag
from sadzobnik.words.language import Lang, day, number
from sadzobnik.words.wordings import Wordings

say = Wordings("mapping")

_MOST_DAYS = 366
_LEVELS = 5
_MISSING = "gap"
_LEFT, _WIDTH, _HEIGHT = 22, 316, 192


def heat_map_view(series: Series, span: Span, schedule: Schedule | None, lang: Lang) -> Html | None:
    """Shows the last year of `span` at most: more days than that would be finer than a screen."""
    grid = heat_map(series)
    days = span.overlap(Span(series.first_day, series.last_day))
    if grid is None or days is None:
        return None
    days = Span(max(days.first, days.last - DAY * (_MOST_DAYS - 1)), days.last)
    start = (days.first - grid.first_day).days
    rows = grid.rows[start : start + days.days]
    values = sorted(value for row in rows for value in row if value is not None)
    if not values:
        return None
    limits = sorted({values[len(values) * level // _LEVELS] for level in range(1, _LEVELS)})
    by_hour = [sum(row[hour] or 0 for row in rows) for hour in range(24)]
    peak = by_hour.index(max(by_hour))
    summary = say.heat_map_summary(first=days.first, last=days.last, hour=peak, next=peak + 1).text(lang)

    cells = [tag("path", class_=f"heat-{level}", d=d) for level, d in _paths(rows, limits).items()]
    if schedule:
        cells.append(tag("path", class_="nt", d="".join(_nt_outline(schedule, days.first, len(rows)))))
    box = {"x": _LEFT, "y": 6, "width": _WIDTH, "height": _HEIGHT, "viewBox": f"0 0 {len(rows)} 24"}
    hours = (
        tag("text", str(h), x=_LEFT - 5, y=10 + h * _HEIGHT // 24, text_anchor="end") for h in range(0, 25, 6)
    )
    ends = (
        tag("text", day(days.first, lang), x=_LEFT, y=_HEIGHT + 24),
        tag("text", day(days.last, lang), x=_LEFT + _WIDTH, y=_HEIGHT + 24, text_anchor="end"),
    )
    plot = tag("svg", cells, preserveAspectRatio="none", overflow="visible", **box)
    svg = tag("svg", plot, hours, ends, class_="chart", viewBox="0 0 340 222", role="img", aria_label=summary)
    kwh = [number(exact.shown(Fraction(limit, grid.scale), 2), lang) for limit in limits]
    labels = {**{str(n): f"≤ {limit}" for n, limit in enumerate(kwh)}, str(len(kwh)): f"> {kwh[-1]} kWh"}
    if series.missing and any(None in row for row in rows):  # not for the hour that summer time skips
        labels[_MISSING] = say.no_reading.text(lang)
    keys = [
        legend_item(tag("path", class_=f"heat-{level}", d="M0 0h24v12H0z"), text)
        for level, text in labels.items()
    ]
    if schedule:
        keys.append(legend_item(tag("path", class_="nt", d="M1 1h22v10H1z"), "NT"))
    figure = tag("figure", tag("figcaption", summary), svg, tag("ul", keys, class_="legend"), class_="heat")
    return join(tag("h3", say.heat_map.text(lang)), figure)


def _paths(rows: Sequence[Sequence[int | None]], limits: Sequence[int]) -> dict[str, str]:
    """One path for each shade, with neighbouring days joined: thousands of elements would slow the page."""
    paths: dict[str, list[str]] = {}
    for hour in range(24):
        x = 0
        for level, alike in groupby(
            _MISSING if r[hour] is None else bisect_left(limits, r[hour] or 0) for r in rows
        ):
            width = len(list(alike))
            paths.setdefault(str(level), []).append(f"M{x} {hour}h{width}v1h-{width}z")
            x += width
    return {level: "".join(parts) for level, parts in paths.items()}


def _nt_outline(schedule: Schedule, first: date, count: int) -> Iterator[str]:
    x = 0
    for windows, alike in groupby(schedule.windows((first.weekday() + n) % 7) for n in range(count)):
        width = len(list(alike))
        for opens, closes in windows:
            top, bottom = (exact.shown(Fraction(minute, 60), 2) for minute in (opens, closes))
            yield f"M{x} {top}h{width}V{bottom}h-{width}z"
        x += width
