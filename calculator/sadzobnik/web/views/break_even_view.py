"""The chart of two tariffs' costs, with the point where one starts to beat the other."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

from sadzobnik import exact
from sadzobnik.advice.ranking.break_even import BreakEven
from sadzobnik.web.charts.figure import calculation_tools, figure, line_key
from sadzobnik.web.charts.plot import Plot, ticks
from sadzobnik.web.charts.shapes import coloured, line, mark
from sadzobnik.web.markup import Child, Html, join, tag
from sadzobnik.words.language import Lang, number
from sadzobnik.words.wordings import Wordings

say = Wordings("result")


def break_even_chart(found: BreakEven, lang: Lang) -> Html:
    by_kwh, costs = found.kind == "yearly_kwh", (found.below, found.above)
    reach = max(2 * found.crossing, min(found.yours or exact.ZERO, 4 * found.crossing)) if by_kwh else 100
    xs = [Fraction(x) for x in ticks(0, reach)]
    ends = xs[0], xs[-1]
    euros = [cost.at(x) for cost in costs for x in ends]
    x_title = (say.kwh_a_year if by_kwh else say.percent_in_nt).text(lang)
    y_title = (say.euros_a_year if by_kwh else say.euros_net).text(lang)
    plot = Plot(ends, ticks(min(euros), max(euros)), x_title=x_title, y_title=y_title)

    shapes: list[Child] = [plot.x_label(x, number(exact.shown(x), lang)) for x in xs]
    legend = []
    if found.yours is not None and found.yours <= xs[-1]:
        shapes.append(plot.x_marker(found.yours, say.you.text(lang)))
    for series, cost in enumerate(costs, 1):
        dashed = cost is found.above
        shapes.append(coloured(series, line(plot, [(x, cost.at(x)) for x in ends], dashed=dashed)))
        legend.append(line_key(cost.name, series, dashed=dashed))
    if 0 < found.crossing < xs[-1]:
        shapes.append(mark(plot, found.crossing, found.below.at(found.crossing)))

    rows: list[Sequence[object]] = [(x_title, *(f"{cost.name}, {y_title}" for cost in costs))]
    rows += [(exact.shown(x), *(exact.rounded(cost.at(x), 2) for cost in costs)) for x in xs]
    verdict = found.verdict.text(lang)
    return join(
        tag("h3", (say.break_even_kwh if by_kwh else say.break_even_nt).text(lang)),
        figure(verdict, plot.svg(shapes, verdict, lang), legend=legend, tools=calculation_tools(rows, lang)),
    )
