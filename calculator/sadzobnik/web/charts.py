"""Small charts that say in words all that they show, so that none relies on colour."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, NamedTuple

from sadzobnik import exact
from sadzobnik.web.chart_tools import chart_tools
from sadzobnik.web.markup import Child, Html, join, tag
from sadzobnik.words.language import Lang, number
from sadzobnik.words.wordings import Wordings

if TYPE_CHECKING:
    from sadzobnik.advice.break_even import BreakEven

say = Wordings("result")

_WIDTH, _HEIGHT = 340, 230
_LEFT, _RIGHT, _TOP, _BOTTOM = 48, 322, 22, 190
_LINES = ("line series-1", "line dashed series-2")


class Frame(NamedTuple):
    """A plot whose x runs from 0 to `reach`, and whose y runs from the first tick to the last."""

    reach: Fraction
    ys: Sequence[Fraction]

    def across(self, x: Fraction | int) -> int:
        return round(_LEFT + (_RIGHT - _LEFT) * x / self.reach)

    def up(self, y: Fraction) -> int:
        return round(_BOTTOM - (_BOTTOM - _TOP) * (y - self.ys[0]) / (self.ys[-1] - self.ys[0]))

    def grid(self, y_title: str, x_title: str, lang: Lang) -> Html:
        levels = (
            (
                tag("path", class_="grid", d=f"M{_LEFT} {self.up(y)}H{_RIGHT}"),
                tag("text", number(exact.shown(y), lang), x=_LEFT - 6, y=self.up(y) + 4, text_anchor="end"),
            )
            for y in self.ys
        )
        titles = (
            tag("text", y_title, x=0, y=10),
            tag("text", x_title, x=_RIGHT, y=_HEIGHT - 5, text_anchor="end"),
        )
        return join(levels, titles)

    def label(self, x: Fraction, text: str) -> Html:
        return tag("text", text, x=self.across(x), y=_BOTTOM + 16, text_anchor="middle")

    def svg(self, shapes: Child, label: str) -> Html:
        return tag(
            "svg", shapes, class_="chart", viewBox=f"0 0 {_WIDTH} {_HEIGHT}", role="img", aria_label=label
        )


def figure(title: Child, picture: Child, rows: Iterable[Sequence[object]], lang: Lang) -> Html:
    """A chart that can be saved and cited. `rows` are its figures, under a heading."""
    return tag(
        "figure",
        tag("figcaption", title),
        picture,
        chart_tools(lang, rows, say.own_calculation),
        class_="plot",
    )


def bars(rows: Iterable[tuple[str, Fraction, str]]) -> Html:
    """Rows of label, length from 0 to 1, and the figure in words."""

    def row(label: str, length: Fraction, written: str) -> Html:
        width = min(max(exact.rounded(100 * length, 1), 0), 100)
        bar = tag("rect", class_="area", width=f"{width}%", height="100%", rx=2)
        return tag(
            "li",
            tag("span", label),
            tag("svg", bar, aria_hidden="true", class_="chart series-1"),
            tag("b", written),
        )

    return tag("ul", (row(*figures) for figures in rows), class_="bars")


def ticks(low: Fraction, high: Fraction) -> list[Fraction]:
    """Three to six round values that take in both ends."""
    reach = (high - low) or exact.ONE
    steps = (digit * Fraction(10) ** power for power in range(-4, 30) for digit in (1, 2, 5))
    step = next(step for step in steps if reach <= 5 * step)
    return [step * n for n in range(low // step, max(-(-high // step), low // step + 1) + 1)]


def legend_item(shape: Html, label: str) -> Html:
    return tag("li", tag("svg", shape, class_="chart", width=24, height=12, aria_hidden="true"), label)


def legend_line(style: str, label: str) -> Html:
    return legend_item(tag("path", class_=style, d="M0 6H24"), label)


def break_even_chart(found: BreakEven, lang: Lang) -> Html:
    by_kwh, costs = found.kind == "yearly_kwh", (found.below, found.above)
    reach = max(2 * found.crossing, min(found.yours or exact.ZERO, 4 * found.crossing)) if by_kwh else 100
    xs = ticks(exact.ZERO, Fraction(reach))
    ends = [cost.at(x) for cost in costs for x in (xs[0], xs[-1])]
    frame = Frame(xs[-1], ticks(min(ends), max(ends)))
    x_title, y_title = (say.kwh_a_year, say.euros_a_year) if by_kwh else (say.percent_in_nt, say.euros_net)

    def shapes() -> Iterator[Child]:
        yield frame.grid(y_title.text(lang), x_title.text(lang), lang)
        yield (frame.label(x, number(exact.shown(x), lang)) for x in xs)
        if found.yours is not None and found.yours <= xs[-1]:
            yours = frame.across(found.yours)
            yield tag("path", class_="axis", d=f"M{yours} {_TOP}V{_BOTTOM}")
            yield tag("text", say.you.text(lang), x=yours, y=_TOP - 4, text_anchor="middle")
        for cost, style in zip(costs, _LINES, strict=True):
            start, end = frame.up(cost.at(xs[0])), frame.up(cost.at(xs[-1]))
            yield tag("path", class_=style, d=f"M{_LEFT} {start}L{_RIGHT} {end}")
        if 0 < found.crossing < xs[-1]:
            height = frame.up(found.below.at(found.crossing))
            yield tag("circle", class_="mark", cx=frame.across(found.crossing), cy=height, r=5)

    verdict = found.verdict.text(lang)
    legend = (legend_line(style, cost.name) for cost, style in zip(costs, _LINES, strict=True))
    rows: list[Sequence[object]] = [(x_title, *(f"{cost.name}, {y_title.text(lang)}" for cost in costs))]
    rows += [(exact.shown(x), *(exact.rounded(cost.at(x), 2) for cost in costs)) for x in xs]
    return join(
        tag("h3", (say.break_even_kwh if by_kwh else say.break_even_nt).text(lang)),
        figure(verdict, (frame.svg(shapes(), verdict), tag("ul", legend, class_="legend")), rows, lang),
    )
