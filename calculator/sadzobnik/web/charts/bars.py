"""A list of horizontal bars, each between its label and its value."""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from sadzobnik.web.charts.plot import percent
from sadzobnik.web.charts.shapes import Area
from sadzobnik.web.markup import Html, tag


class Bar(NamedTuple):
    label: str
    length: Fraction  # from 0 to 1
    value: str


def bars(rows: Iterable[Bar]) -> Html:
    return tag("ul", map(_row, rows), class_="bars")


def _row(bar: Bar) -> Html:
    width = percent(min(max(100 * float(bar.length), 0), 100))
    drawn = tag(
        "svg", Area(1).rectangle(width=width, height="100%", rx=2), class_="chart", aria_hidden="true"
    )
    return tag("li", tag("span", bar.label), drawn, tag("b", bar.value))
