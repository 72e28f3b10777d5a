"""Lines, marks and stacked columns on a plot. Series are numbered from 1; the number sets colour and mark."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from fractions import Fraction
from typing import NamedTuple

from sadzobnik.web.charts.plot import Plot, Value, path, percent, stretched
from sadzobnik.web.markup import Child, Html, tag

# A circle, a square, a triangle, a diamond, a triangle on its point, and a cross.
_MARKS = (
    "M-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0",
    "M-4.5-4.5h9v9h-9z",
    "M0-6 6 5H-6z",
    "M0-6.5 6.5 0 0 6.5-6.5 0z",
    "M0 6 6-5H-6z",
    "M-2-6h4v4h4v4H2v4h-4V2h-4v-4h4z",
)
MOST_SERIES = len(_MARKS)
_WIDEST_COLUMN = 14  # in percent
_COLUMN_SHARE = 0.75  # of the distance between two columns


class Hatching(NamedTuple):
    """Stripes over an area, which say that it is an estimate. A chart draws its `pattern` once."""

    name: str  # unique on the page

    def pattern(self) -> Html:
        stripe = tag("rect", width=2, height=6, class_="stripe")
        slant = {"patternUnits": "userSpaceOnUse", "patternTransform": "rotate(45)"}
        return tag("pattern", stripe, id=f"hatch-{self.name}", width=6, height=6, **slant)


class Area(NamedTuple):
    """How a rectangle is filled."""

    series: int
    hatching: Hatching | None = None

    def rectangle(self, **box: object) -> Iterator[Html]:
        yield tag("rect", class_=f"area series-{self.series}", **box)
        if self.hatching:
            yield tag("rect", fill=f"url(#hatch-{self.hatching.name})", **box)


def coloured(series: int, *shapes: Child) -> Html:
    return tag("g", shapes, class_=f"series-{series}")


def stroke(*outline: str, dashed: bool = False) -> Html | None:
    return path("line dashed" if dashed else "line", *outline)


def line(plot: Plot, points: Iterable[tuple[Value, Value]], *, dashed: bool = False) -> Html:
    outline = "L".join(f"{plot.x(x):g} {plot.y(y):g}" for x, y in points)
    return stretched(stroke(f"M{outline}", dashed=dashed))


def symbol(series: int, *, hollow: bool = False) -> Html | None:
    """The shape of a series' mark, around the origin."""
    return path("mark hollow" if hollow else "mark", _MARKS[series - 1])


def mark(plot: Plot, x: Value, y: Value, series: int = 1, *, hollow: bool = False) -> Html:
    return tag("svg", symbol(series, hollow=hollow), x=percent(plot.x(x)), y=round(plot.y(y)))


def column_middle(place: int) -> Fraction:
    """The column at `place`, counted from 0, stands between x = `place` and x = `place` + 1."""
    return place + Fraction(1, 2)


def column(plot: Plot, place: int, stack: Iterable[tuple[Value, Area]]) -> Iterator[Html]:
    """Amounts stacked on one another, from zero."""
    reached = Fraction(0)
    for amount, area in stack:
        start = reached
        reached += Fraction(amount)
        top, bottom = sorted(round(plot.y(end)) for end in (start, reached))
        yield from area.rectangle(y=top, height=bottom - top, **_across(plot, place))


def column_gap(plot: Plot, place: int) -> Html:
    """A dashed outline in place of a column whose height is not known."""
    top = plot.top + 20
    return tag("rect", class_="gap", y=top, height=plot.bottom - top, **_across(plot, place))


def column_value(plot: Plot, place: int, height: Value, text: str) -> Html:
    x = percent(plot.x(column_middle(place)))
    return tag("text", text, class_="value", x=x, y=round(plot.y(height)) - 6)


def _across(plot: Plot, place: int) -> dict[str, str]:
    width = min(_WIDEST_COLUMN, (plot.x(1) - plot.x(0)) * _COLUMN_SHARE)
    return {"x": percent(plot.x(column_middle(place)) - width / 2), "width": percent(width)}
