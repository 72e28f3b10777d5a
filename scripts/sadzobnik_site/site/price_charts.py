"""Which prices of a tariff go on a chart: one company's, or those of every company that has its code."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

from sadzobnik.changes.prices import value_in
from sadzobnik.days import Span
from sadzobnik.prices.components import COMPONENTS
from sadzobnik.prices.timeline import Period
from sadzobnik_site.site.chart import MARKS, Chart, Series, Step
from sadzobnik_site.site.view import View

MOST_SERIES = len(MARKS)


def _charted(periods: Iterable[Period]) -> tuple[list[str], str]:
    """The components to draw, and their usual unit: the prices per kWh or, failing those, the first kind."""
    units = Counter((p.component, p.unit) for period in periods for p in period.tariff.prices.values())
    if not units:
        return [], ""
    kinds = [COMPONENTS[name].kind for name, _ in units]
    kind = "kwh" if "kwh" in kinds else kinds[0]
    used = [(name, unit) for (name, unit), _ in units.most_common() if COMPONENTS[name].kind == kind]
    return [name for name in COMPONENTS if name in dict(used)][:MOST_SERIES], used[0][1]


def _steps(periods: Sequence[Period], component: str, unit: str) -> list[Step]:
    return [
        Step(period.span, value_in(price, unit), period.basis == "reported")
        for period in periods
        if (price := period.tariff.prices.get(component))
    ]


def history_chart(view: View, periods: Sequence[Period]) -> Chart | None:
    components, unit = _charted(periods)
    series = [Series(COMPONENTS[c].label.text(view.lang), _steps(periods, c, unit)) for c in components]
    return Chart(view.t("chart.history"), unit, series) if series else None


def code_charts(view: View, periods_by_ico: Mapping[str, Sequence[Period]]) -> list[Chart]:
    """For each component, a line for each company or, where they are too many, their range by year."""
    components, unit = _charted(period for periods in periods_by_ico.values() for period in periods)
    charts = []
    for component in components:
        series = [
            Series(view.catalogue.companies[ico].name, _steps(periods, component, unit))
            for ico, periods in periods_by_ico.items()
        ]
        if len(series) > MOST_SERIES:
            series = _range_by_year(view, series)
        charts.append(Chart(COMPONENTS[component].label.text(view.lang), unit, series))
    return charts


def _range_by_year(view: View, companies: Sequence[Series]) -> list[Series]:
    """Each company counts once in a year, with its last price of that year."""
    by_year: dict[int, list[Step]] = {}
    for _, steps in companies:
        last = {year: step for step in steps for year in range(step.span.first.year, step.span.last.year + 1)}
        for year, step in last.items():
            by_year.setdefault(year, []).append(step._replace(span=Span.year(year)))
    years = [by_year[year] for year in sorted(by_year)]  # a year's steps share a span, so they sort by value
    return [
        Series(view.t("chart.highest"), [max(steps) for steps in years]),
        Series(view.t("chart.median"), [_median(steps) for steps in years]),
        Series(view.t("chart.lowest"), [min(steps) for steps in years]),
    ]


def _median(steps: Sequence[Step]) -> Step:
    return sorted(steps)[(len(steps) - 1) // 2]
