"""A day from midnight to midnight as a bar, with some of its hours filled."""

from __future__ import annotations

from collections.abc import Iterable

from sadzobnik.web.charts.plot import percent
from sadzobnik.web.charts.shapes import Area
from sadzobnik.web.markup import Html, tag

_MINUTES, _HOURS = 1440, 24
_LABELS_EVERY = 6  # hours
_BAR, _HEIGHT = 16, 32  # in pixels


def day_bar(windows: Iterable[tuple[int, int]]) -> Html:
    """`windows` count minutes since midnight. Screen readers skip the bar, so give its hours in words too."""
    filled = (
        Area(1).rectangle(x=_across(start), width=_across(end - start), height=_BAR) for start, end in windows
    )
    anchors = {0: "start", _HOURS: "end"}
    labels = (
        tag("text", str(hour), x=_across(60 * hour), y=_HEIGHT - 2, text_anchor=anchors.get(hour, "middle"))
        for hour in range(0, _HOURS + 1, _LABELS_EVERY)
    )
    whole = tag("rect", class_="day", width="100%", height=_BAR)
    return tag("svg", whole, filled, labels, class_="chart", width="100%", height=_HEIGHT, aria_hidden="true")


def _across(minutes: int) -> str:
    return percent(100 * minutes / _MINUTES)
