"""A chart's scales and axes.

Positions across are percentages of the width and heights are pixels, so a chart fills any width while its
text keeps its size.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple, TypeAlias

from sadzobnik.web.markup import Child, Html, tag
from sadzobnik.words.language import Lang, number

Value: TypeAlias = "Decimal | Fraction | int"

LEFT, _RIGHT = 13, 95  # in percent; the y axis has its labels left of LEFT
_HEIGHT, _TOP, _BOTTOM, _TITLE_HEIGHT = 250, 30, 224, 16  # in pixels


class Scale(NamedTuple):
    """Maps the values from `low` to `high` onto the positions from `start` to `end`."""

    low: Value
    high: Value
    start: float
    end: float

    def __call__(self, value: Value) -> float:
        share = (float(value) - float(self.low)) / (float(self.high) - float(self.low))
        return round(self.start + (self.end - self.start) * share, 1)


def ticks(low: Value, high: Value) -> list[Decimal]:
    """Round values, evenly spaced, from at or below `low` to at or above `high`."""
    lowest, highest = Fraction(low), Fraction(high)
    if lowest == highest:
        highest += 1
    sizes = (Decimal(digit).scaleb(power) for power in range(-6, 30) for digit in (1, 2, 5))
    size = next(size for size in sizes if highest - lowest <= 5 * size)
    first, last = lowest // Fraction(size), -(-highest // Fraction(size))
    return [size * count if count else Decimal(0) for count in range(first, last + 1)]


def percent(position: float) -> str:
    return f"{round(position, 1):g}%"


def path(classes: str, *outline: str) -> Html | None:
    return tag("path", class_=classes, d="".join(outline)) if outline else None


def stretched(*paths: Child) -> Html:
    """A path takes no percentages, so paths lie in a box that is 100 wide and stretches to the chart."""
    return tag("svg", paths, viewBox=f"0 0 100 {_HEIGHT}", preserveAspectRatio="none")


class Plot:
    """The area between the axes. `x` gives a value's position across, and `y` its height."""

    def __init__(
        self,
        x_range: tuple[Value, Value],
        y_ticks: Sequence[Decimal],
        *,
        x_title: str = "",
        y_title: str = "",
        right: float = _RIGHT,
    ) -> None:
        self.y_ticks, self.x_title, self.y_title = y_ticks, x_title, y_title
        self.top, self.bottom = _TOP, _BOTTOM - _TITLE_HEIGHT if x_title else _BOTTOM
        self.x = Scale(*x_range, LEFT, right)
        self.y = Scale(y_ticks[0], y_ticks[-1], self.bottom, self.top)

    def svg(self, shapes: Child, description: str, lang: Lang) -> Html:
        """The axes, with `shapes` over them. `description` is what a screen reader says instead."""
        size = {"width": "100%", "height": _HEIGHT}
        return tag(
            "svg", self._axes(lang), shapes, class_="chart", role="img", aria_label=description, **size
        )

    def x_label(self, x: Value, text: str, anchor: str = "middle") -> Html:
        return tag("text", text, x=percent(self.x(x)), y=self.bottom + 19, text_anchor=anchor)

    def x_ticks(self, xs: Iterable[Value]) -> Html:
        return stretched(path("axis", *(f"M{self.x(x):g} {self.bottom}v5" for x in xs)))

    def x_marker(self, x: Value, text: str) -> Iterator[Html]:
        """A vertical line with `text` over it."""
        yield stretched(path("axis", f"M{self.x(x):g} {self.top}V{self.bottom}"))
        yield tag("text", text, x=percent(self.x(x)), y=self.top - 4, text_anchor="middle")

    def cells(self, shapes: Child, *, columns: int, rows: int) -> Html:
        """Stretches shapes that are drawn on a grid of cells, counted from the top left, over the plot."""
        across = {"x": percent(self.x.start), "width": percent(self.x.end - self.x.start)}
        down = {"y": self.top, "height": self.bottom - self.top}
        return tag(
            "svg", shapes, viewBox=f"0 0 {columns} {rows}", preserveAspectRatio="none", **across, **down
        )

    def _axes(self, lang: Lang) -> Iterator[Html]:
        axis, *grid = (f"M0 {self.y(tick):g}H100" for tick in self.y_ticks)
        yield stretched(path("grid", *grid), path("axis", axis))
        for tick in self.y_ticks:
            yield tag("text", number(tick, lang), y=round(self.y(tick)) - 4)
        if self.y_title:
            yield tag("text", self.y_title, y=10)
        if self.x_title:
            yield tag("text", self.x_title, x="100%", y=_HEIGHT - 5, text_anchor="end")
