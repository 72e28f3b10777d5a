"""The chart of each month's peak against the plan of reserved capacity."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction

from sadzobnik import exact
from sadzobnik.advice.reserved_capacity import RkAdvice
from sadzobnik.advice.section import month_name
from sadzobnik.web import charts
from sadzobnik.web.markup import Html, fields_button, join, tag
from sadzobnik.words.language import Lang
from sadzobnik.words.wordings import Wordings

say = Wordings("result")

_PLANNED, _AGREED, _PEAK = "line series-3", "line dashed series-2", "area series-1"
_HALF, _BAR_MARGIN = Fraction(1, 2), Fraction(1, 5)


def plan_view(plan: RkAdvice, lang: Lang) -> Html:
    months = plan.months
    agreed = [month.agreed_kw for month in months]
    highest = max(kw for month in months for kw in (month.peak, month.step.kw, month.agreed_kw or exact.ZERO))
    frame = charts.Frame(Fraction(len(months)), charts.ticks(exact.ZERO, highest))

    def steps(kws: Sequence[Fraction | None], style: str) -> Html:
        path = ""
        for at, kw in enumerate(kws):
            if kw is not None:
                move = "L" if at and kws[at - 1] is not None else "M"
                path += f"{move}{frame.across(at)} {frame.up(kw)}H{frame.across(at + 1)}"
        return tag("path", class_=style, d=path)

    def shapes() -> Iterator[Html]:
        yield frame.grid("kW", say.month.text(lang), lang)
        for at, month in enumerate(months):
            left, right = frame.across(at + _BAR_MARGIN), frame.across(at + 1 - _BAR_MARGIN)
            yield tag(
                "path",
                class_=_PEAK,
                d=f"M{left} {frame.up(exact.ZERO)}V{frame.up(month.peak)}H{right}V{frame.up(exact.ZERO)}z",
            )
            yield frame.label(at + _HALF, str(month.first.month))
        if any(agreed):
            yield steps(agreed, _AGREED)
        yield steps([month.step.kw for month in months], _PLANNED)

    legend = [
        charts.legend_item(tag("path", class_=_PEAK, d="M6 0h12v12H6z"), say.peak.text(lang)),
        charts.legend_line(_PLANNED, say.planned_rk.text(lang)),
        *([charts.legend_line(_AGREED, say.agreed_rk.text(lang))] if any(agreed) else []),
    ]
    rows: list[Sequence[object]] = [(say.month, say.peak, say.planned_rk, say.agreed_rk)]
    rows += [
        (
            month_name(m.first),
            *(None if kw is None else exact.shown(kw) for kw in (m.peak, m.step.kw, m.agreed_kw)),
        )
        for m in months
    ]
    title = say.peaks_and_plan.text(lang)
    margin = (say.change_margin if plan.margin_percent else say.ask_margin).text(lang)
    return join(
        charts.figure(title, (frame.svg(shapes(), title), tag("ul", legend, class_="legend")), rows, lang),
        tag("p", fields_button(margin, {"rk_margin_percent": None}, class_="as-link"), class_="no-print"),
    )
