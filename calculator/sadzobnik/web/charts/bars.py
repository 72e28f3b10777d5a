"""A list of horizontal bars, each between its label and its value."""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from sadzobnik import exact
from sadzobnik.web.charts.plot import percent
from sadzobnik.web.charts.shapes import Area
from sadzobnik.web.markup import Html, tag

_FALL_SERIES = 3


class Bar(NamedTuple):
    label: str
    length: Fraction  # from -1 to 1
    value: str


def bars(rows: Iterable[Bar]) -> Html:
    """Negative bars run left from a common zero, in another colour."""
    listed = list(rows)
    lengths = [bar.length for bar in listed]
    left = -min([exact.ZERO, *lengths])
    scale = max(left + max([exact.ZERO, *lengths]), exact.ONE)
    return tag("ul", (_row(bar, left, scale) for bar in listed), class_="bars")


def _row(bar: Bar, zero: Fraction, scale: Fraction) -> Html:
    start, width = (
        percent(100 * float(at / scale)) for at in (min(zero, zero + bar.length), abs(bar.length))
    )
    area = Area(_FALL_SERIES if bar.length < 0 else 1).rectangle(x=start, width=width, height="100%", rx=2)
    drawn = tag("svg", area, class_="chart", aria_hidden="true")
    return tag("li", tag("span", bar.label), drawn, tag("b", bar.value))
