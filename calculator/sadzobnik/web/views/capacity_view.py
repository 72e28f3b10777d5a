"""The chart of each month's peak against the plan of reserved capacity."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from sadzobnik import exact
from sadzobnik.advice.capacity.reserved_capacity import RkAdvice
from sadzobnik.advice.section import month_name
from sadzobnik.web.charts.figure import area_key, calculation_tools, figure, line_key
from sadzobnik.web.charts.plot import Plot, ticks
from sadzobnik.web.charts.shapes import Area, column, column_middle
from sadzobnik.web.charts.steps import Level, steps
from sadzobnik.web.markup import Child, Html, fields_button, join, tag
from sadzobnik.words.language import Lang
from sadzobnik.words.wordings import Wordings

say = Wordings("result")

_PEAK = Area(1)
_AGREED_SERIES, _PLANNED_SERIES = 2, 3


def plan_view(plan: RkAdvice, lang: Lang) -> Html:
    months = list(enumerate(plan.months))
    planned = [Level(at, at + 1, exact.shown(month.reservation.kw)) for at, month in months]
    agreed = [Level(at, at + 1, exact.shown(m.agreed_kw), dashed=True) for at, m in months if m.agreed_kw]
    highest = max(kw for m in plan.months for kw in (m.peak, m.reservation.kw, m.agreed_kw or exact.ZERO))
    plot = Plot((0, len(months)), ticks(0, highest), x_title=say.month.text(lang), y_title="kW", right=100)

    shapes: list[Child] = [
        (column(plot, at, [(month.peak, _PEAK)]) for at, month in months),
        (plot.x_label(column_middle(at), str(month.first.month)) for at, month in months),
        steps(plot, agreed, _AGREED_SERIES),
        steps(plot, planned, _PLANNED_SERIES),
    ]
    legend = [
        area_key(say.peak.text(lang), _PEAK),
        line_key(say.planned_rk.text(lang), _PLANNED_SERIES, marked=True),
    ]
    if agreed:
        legend.append(line_key(say.agreed_rk.text(lang), _AGREED_SERIES, dashed=True, marked=True))

    title = say.peaks_and_plan.text(lang)
    margin = (say.change_margin if plan.margin_percent else say.ask_margin).text(lang)
    return join(
        figure(
            title, plot.svg(shapes, title, lang), legend=legend, tools=calculation_tools(_rows(plan), lang)
        ),
        tag("p", fields_button(margin, {"rk_margin_percent": None}, class_="as-link"), class_="no-print"),
    )


def _rows(plan: RkAdvice) -> Iterator[Sequence[object]]:
    yield say.month, say.peak, say.planned_rk, say.agreed_rk
    for month in plan.months:
        kws = (month.peak, month.reservation.kw, month.agreed_kw)
        yield month_name(month.first), *(None if kw is None else exact.shown(kw) for kw in kws)
