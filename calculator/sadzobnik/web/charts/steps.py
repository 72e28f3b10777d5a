"""Values that hold for a stretch of the x axis and then jump, such as prices."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from sadzobnik.web.charts.plot import LEFT, Plot, path, percent, stretched
from sadzobnik.web.charts.shapes import coloured, mark, stroke
from sadzobnik.web.markup import Html, tag
from sadzobnik.words.language import Lang, number

_EDGE = 98  # in percent: no value is written past it
_CHARACTER_WIDTH = 2.6  # in percent of the narrowest phone
_TEXT_HEIGHT = 13  # in pixels


class Level(NamedTuple):
    """The flat part of one step. The next one follows on if it starts at this one's `end`."""

    start: int
    end: int
    value: Decimal
    dashed: bool = False


def steps(plot: Plot, levels: Sequence[Level], series: int) -> Html:
    """Levels that follow on are joined. Each run of solid or of dashed ones has a mark on its last."""
    runs: list[list[Level]] = []
    risers = []
    for before, level in zip([None, *levels], levels, strict=False):
        joined = before if before and before.end == level.start else None
        if joined:
            risers.append(f"M{plot.x(level.start):g} {plot.y(joined.value):g}V{plot.y(level.value):g}")
        if not joined or joined.dashed != level.dashed:
            runs.append([])
        runs[-1].append(level)
    lines = (stroke(*(_outline(plot, level) for level in run), dashed=run[0].dashed) for run in runs)
    marks = (
        mark(plot, Fraction(last.start + last.end, 2), last.value, series, hollow=last.dashed)
        for *_, last in runs
    )
    return coloured(series, stretched(path("riser", *risers), lines), marks)


def _outline(plot: Plot, level: Level) -> str:
    return f"M{plot.x(level.start):g} {plot.y(level.value):g}H{plot.x(level.end):g}"


def step_values(plot: Plot, levels: Sequence[Level], lang: Lang) -> Iterator[Html]:
    """Writes each value above its level, or else below. Where room is short, the rightmost are written."""
    lines = [(plot.x(level.start), plot.x(level.end), round(plot.y(level.value)), level) for level in levels]
    width = _CHARACTER_WIDTH * max(len(number(level.value, lang)) for level in levels)
    starts = {(level.start, level.value) for level in levels}
    written: list[tuple[float, int]] = []
    for left, right, y, level in sorted(lines, key=lambda line: (-line[1], line[2])):
        x = min((left + right) / 2, 100 - width / 2)
        covers_axis_labels = x - width / 2 < LEFT - 3
        is_continued = (level.end, level.value) in starts
        if covers_axis_labels or is_continued:
            continue
        taken = [other for a, b, other, _ in lines if a < x + width / 2 and b > x - width / 2]
        taken += [other - 4 for other_x, other in written if abs(x - other_x) < width]
        for baseline in (y - 10, y + 20):
            if baseline < plot.bottom and all(abs(baseline - 4 - other) >= _TEXT_HEIGHT for other in taken):
                written.append((x, baseline))
                # Text that is anchored at the edge fits in a font of any width.
                classes, anchor = ("value last", _EDGE) if x + width / 2 > _EDGE else ("value", x)
                yield tag("text", number(level.value, lang), class_=classes, x=percent(anchor), y=baseline)
                break
