"""Columns of stacked amounts in euros, as SVG. An estimate is hatched, and a gap is a dashed outline.

As in chart.py, positions across are percentages, so the chart fills any width while its text keeps its size.
"""

from collections.abc import Iterator, Mapping, Sequence
from decimal import ROUND_HALF_UP, Decimal
from typing import NamedTuple

from sadzobnik.web.markup import Html, tag
from sadzobnik.words.language import Lang, number
from sadzobnik_site.site.chart import ticks

_HEIGHT, _TOP, _BOTTOM = 250, 26, 224  # in pixels
_LEFT, _RIGHT, _WIDEST = 14, 100, 14  # in percent
_MOST_LABELS = 7  # that fit across a phone


class Segment(NamedTuple):
    amount: Decimal
    estimated: bool


class Column(NamedTuple):
    label: str
    segments: Mapping[str, Segment]  # by part; none for a gap
    detail: str = ""

    @property
    def total(self) -> Decimal:
        return sum((segment.amount for segment in self.segments.values()), Decimal(0))

    @property
    def estimated(self) -> bool:
        return any(segment.estimated for segment in self.segments.values())


class StackedChart(NamedTuple):
    name: str  # unique on its page
    labels: Mapping[str, str]  # of every part, from the bottom up; a part's place sets its colour
    columns: Sequence[Column]

    @property
    def parts(self) -> dict[str, int]:
        """Those that are drawn, each with the number of its colour."""
        drawn = {part for column in self.columns for part in column.segments}
        return {part: colour for colour, part in enumerate(self.labels, 1) if part in drawn}

    def svg(self, lang: Lang, description: str) -> Html:
        scale = ticks(max(column.total for column in self.columns))
        stripe = tag("rect", width=2, height=6, class_="stripe")
        hatching = {"patternUnits": "userSpaceOnUse", "patternTransform": "rotate(45)"}
        return tag(
            "svg",
            tag("pattern", stripe, id=f"hatch-{self.name}", width=6, height=6, **hatching),
            (_grid_line(tick, scale[-1], lang) for tick in scale),
            (self._column(place, scale[-1], lang) for place in range(len(self.columns))),
            class_="chart",
            role="img",
            aria_label=description,
            width="100%",
            height=_HEIGHT,
        )

    def _column(self, place: int, highest: Decimal, lang: Lang) -> Iterator[Html]:
        column, slot = self.columns[place], (_RIGHT - _LEFT) / len(self.columns)
        middle, width = _LEFT + slot * (place + 0.5), min(_WIDEST, slot * 0.75)
        across = {"x": f"{middle - width / 2:.2f}%", "width": f"{width:.2f}%"}
        below = Decimal(0)
        for part, (amount, estimated) in column.segments.items():
            top, bottom = _y(below + amount, highest), _y(below, highest)
            box = {**across, "y": top, "height": bottom - top}
            yield tag("rect", class_=f"area slab series-{self.parts[part]}", **box)
            if estimated:
                yield tag("rect", fill=f"url(#hatch-{self.name})", **box)
            below += amount
        if not column.segments:
            yield tag("rect", class_="gap", y=_TOP + 20, height=_BOTTOM - _TOP - 20, **across)
        if (len(self.columns) - 1 - place) % -(-len(self.columns) // _MOST_LABELS) == 0:
            total = number(column.total.quantize(Decimal(1), ROUND_HALF_UP), lang)
            figure = "?" if not column.segments else f"≈{total}" if column.estimated else total
            yield tag("text", figure, class_="figure", x=f"{middle:.2f}%", y=_y(below, highest) - 6)
            yield tag("text", column.label, x=f"{middle:.2f}%", y=_BOTTOM + 19, text_anchor="middle")


def _y(amount: Decimal, highest: Decimal) -> int:
    return round(_BOTTOM - (_BOTTOM - _TOP) * amount / highest)


def _grid_line(tick: Decimal, highest: Decimal, lang: Lang) -> Iterator[Html]:
    y = _y(tick, highest)
    yield tag("line", class_="grid" if tick else "axis", x2="100%", y1=y, y2=y)
    yield tag("text", number(tick or 0, lang), y=y - 4)
