"""Small charts that say in words all that they show, so that none relies on colour."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING

from sadzobnik import exact
from sadzobnik.web.markup import Html, filled, join, tag
from sadzobnik.words.language import Lang, number
from sadzobnik.words.wordings import Wordings

if TYPE_CHECKING:
    from sadzobnik.advice.break_even import BreakEven

say = Wordings("result")

_WIDTH, _HEIGHT = 340, 230
_LEFT, _RIGHT, _TOP, _BOTTOM = 48, 322, 22, 190


def bars(rows: Sequence[tuple[str, Fraction, str]]) -> Html:
    """Rows of label, length from 0 to 1, and the figure in words."""

    def row(label: str, length: Fraction, figure: str) -> Html:
        return filled(
            '<li><span>{}</span><svg aria-hidden="true" class="chart series-1">'
            '<rect class="area" width="{}%" height="100%" rx="2"></rect></svg><b>{}</b></li>',
            label,
            str(min(max(exact.rounded(100 * length, 1), 0), 100)),
            figure,
        )

    return tag("ul", (row(*figures) for figures in rows), class_="bars")


def _ticks(low: Fraction, high: Fraction) -> list[Fraction]:
    """Three to six round values that take in both ends."""
    reach = (high - low) or exact.ONE
    steps = (digit * Fraction(10) ** power for power in range(-4, 30) for digit in (1, 2, 5))
    step = next(step for step in steps if reach <= 5 * step)
    return [step * n for n in range(low // step, max(-(-high // step), low // step + 1) + 1)]


def break_even_chart(found: BreakEven, lang: Lang) -> Html:
    by_kwh = found.kind == "yearly_kwh"
    reach = max(2 * found.crossing, min(found.yours or exact.ZERO, 4 * found.crossing)) if by_kwh else 100
    xs = _ticks(exact.ZERO, Fraction(reach))
    costs = [cost.at(x) for cost in (found.below, found.above) for x in (xs[0], xs[-1])]
    ys = _ticks(min(costs), max(costs))

    def across(x: Fraction) -> int:
        return round(_LEFT + (_RIGHT - _LEFT) * x / xs[-1])

    def up(y: Fraction) -> int:
        return round(_BOTTOM - (_BOTTOM - _TOP) * (y - ys[0]) / (ys[-1] - ys[0]))

    def shapes() -> Iterator[Html]:
        for y in ys:
            yield tag("path", class_="grid", d=f"M{_LEFT} {up(y)}H{_RIGHT}")
            yield tag("text", number(exact.shown(y), lang), x=_LEFT - 6, y=up(y) + 4, text_anchor="end")
        for tick in xs:
            yield tag(
                "text", number(exact.shown(tick), lang), x=across(tick), y=_BOTTOM + 16, text_anchor="middle"
            )
        yield tag("text", (say.euros_a_year if by_kwh else say.euros_net).text(lang), x=0, y=10)
        axis = say.kwh_a_year if by_kwh else say.percent_in_nt
        yield tag("text", axis.text(lang), x=_RIGHT, y=_HEIGHT - 5, text_anchor="end")
        if found.yours is not None and found.yours <= xs[-1]:
            x = across(found.yours)
            yield tag("path", class_="axis", d=f"M{x} {_TOP}V{_BOTTOM}")
            yield tag("text", say.you.text(lang), x=x, y=_TOP - 4, text_anchor="middle")
        for cost, kind in zip((found.below, found.above), _LINES, strict=True):
            yield tag("path", class_=kind, d=f"M{_LEFT} {up(cost.at(xs[0]))}L{_RIGHT} {up(cost.at(xs[-1]))}")
        if 0 < found.crossing < xs[-1]:
            yield tag(
                "circle", class_="mark", cx=across(found.crossing), cy=up(found.below.at(found.crossing)), r=5
            )

    verdict = found.verdict.text(lang)
    svg = tag(
        "svg", shapes(), class_="chart", viewBox=f"0 0 {_WIDTH} {_HEIGHT}", role="img", aria_label=verdict
    )
    keys = (
        legend_item(tag("path", class_=kind, d="M0 6H24"), cost.name)
        for cost, kind in zip((found.below, found.above), _LINES, strict=True)
    )
    figure = tag("figure", tag("figcaption", verdict), svg, tag("ul", keys, class_="legend"))
    return join(tag("h3", (say.break_even_kwh if by_kwh else say.break_even_nt).text(lang)), figure)


_LINES = ("line series-1", "line dashed series-2")


def legend_item(shape: Html, label: str) -> Html:
    return tag("li", join(tag("svg", shape, class_="chart", width=24, height=12, aria_hidden="true"), label))
