"""Step charts of prices over time, as SVG.

Across, positions are percentages and there is no viewBox, so a chart fills any width while its text keeps
its size. A series has its own mark as well as its colour; an unsure step is dashed, with a hollow mark.
"""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from markupsafe import Markup, escape

from sadzobnik.days import Span
from sadzobnik.prices.components import unit_label
from sadzobnik.web.chart_tools import chart_tools
from sadzobnik.web.markup import Html
from sadzobnik.words.language import Lang, number
from sadzobnik_site.site.vat import vat_runs
from sadzobnik_site.site.view import View

MARKS = (
    "M-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0",
    "M-4.5-4.5h9v9h-9z",
    "M0-6 6 5H-6z",
    "M0-6.5 6.5 0 0 6.5-6.5 0z",
    "M0 6 6-5H-6z",
    "M-2-6h4v4h4v4H2v4h-4V2h-4v-4h4z",
)
_HEIGHT, _TOP, _BOTTOM = 250, 26, 224  # in pixels
_LEFT, _RIGHT, _EDGE = 12, 95, 98  # in percent
_MOST_YEAR_LABELS = 6
_CHARACTER_WIDTH, _LABEL_HEIGHT = 2.6, 13  # a figure's room on the narrowest phone: percent, pixels
_MOST_SOURCES_CITED = 5
_COLUMNS = ("first", "last", "source", "caution")


class Step(NamedTuple):
    span: Span
    value: Decimal
    caution: str = ""  # why it is not sure; such a step is dashed
    source: str = ""
    includes_vat: bool = False
    open_ended: bool = False  # it has no last day, and `span` ends only where the chart does

    def by_vat(self, view: View) -> Iterator[tuple[Span, Decimal | None, Decimal | None]]:
        """Its days and its value without and with VAT, for each rate of VAT."""
        for run in vat_runs(view.catalogue, self.span):
            yield run.span, *run.net_and_gross(self.value, self.includes_vat)

    def at_vat(self, view: View, with_vat: bool) -> list["Step"]:
        if with_vat == self.includes_vat:
            return [self]
        values = ((days, gross if with_vat else net) for days, net, gross in self.by_vat(view))
        return [
            self._replace(span=days, value=v, includes_vat=with_vat) for days, v in values if v is not None
        ]


class Series(NamedTuple):
    label: str
    steps: Sequence[Step]  # oldest first


class Chart(NamedTuple):
    title: str
    unit: str
    series: Sequence[Series]

    @property
    def steps(self) -> list[Step]:
        return [step for series in self.series for step in series.steps]

    @property
    def cautions(self) -> list[str]:
        return sorted({step.caution for step in self.steps} - {""})

    def at_vat(self, view: View, with_vat: bool) -> "Chart":
        series = [
            Series(label, [part for step in steps for part in step.at_vat(view, with_vat)])
            for label, steps in self.series
        ]
        return self._replace(series=series)

    def svg(self, lang: Lang, description: str) -> Markup:
        if not self.steps:
            return Markup()
        plot = _Plot(self.steps, lang)
        lines = (
            f'<g class="series-{index + 1}">{"".join(plot.line(series.steps, MARKS[index]))}</g>'
            for index, series in enumerate(self.series)
        )
        return Markup(
            f'<svg class="chart" role="img" aria-label="{escape(description)}" width="100%" '
            f'height="{_HEIGHT}">{"".join((*plot.grid(), *plot.years(), *lines, *plot.figures()))}</svg>'
        )

    def tools(self, view: View, taxed: bool) -> Html:
        sources = sorted({step.source for step in self.steps})
        cited = (
            "; ".join(sources)
            if len(sources) <= _MOST_SOURCES_CITED
            else view.t("chart.many_sources", count=len(sources))
        )
        if self.cautions:
            cited = view.t("chart.partly", sources=cited, cautions=self.cautions)
        return chart_tools(view.lang, self._rows(view, taxed), cited)

    def _rows(self, view: View, taxed: bool) -> Iterator[Sequence[object]]:
        unit = unit_label(self.unit).text(view.lang)
        values = [f"{unit} {view.t('vat.net')}", f"{unit} {view.t('vat.gross')}"] if taxed else [unit]
        since, until, source, caution = (view.t(f"chart.column.{name}") for name in _COLUMNS)
        yield self.title, since, until, *values, source, caution
        for label, steps in self.series:
            for step in steps:
                for days, *figures in step.by_vat(view) if taxed else [(step.span, step.value)]:
                    last = None if step.open_ended and days.last == step.span.last else days.last
                    yield label, days.first, last, *figures, step.source, step.caution


def ticks(highest: Decimal) -> list[Decimal]:
    """From zero, in at most five round steps."""
    highest = highest or Decimal(1)
    size = next(
        size
        for power in (highest.adjusted() - 1, highest.adjusted())
        for size in (Decimal(digit).scaleb(power) for digit in (1, 2, 5))
        if size * 5 >= highest
    )
    return [size * count for count in range(6) if size * (count - 1) < highest]


def _path(kind: str, outline: str) -> str:
    return f'<path class="{kind}" d="{outline}"/>' if outline else ""


def _stretched(*paths: str) -> str:
    """A path takes no percentages, so these lie in a box 100 wide that stretches; their strokes do not."""
    return f'<svg viewBox="0 0 100 {_HEIGHT}" preserveAspectRatio="none">{"".join(paths)}</svg>'


class _Plot:
    def __init__(self, steps: Sequence[Step], lang: Lang) -> None:
        self.steps = steps
        self.lang = lang
        self.first_year = min(step.span.first for step in steps).year
        self.last_year = max(step.span.last for step in steps).year
        self.start = date(self.first_year, 1, 1).toordinal()
        self.days = date(self.last_year, 12, 31).toordinal() + 1 - self.start
        self.ticks = ticks(max(step.value for step in steps))

    def across(self, span: Span) -> tuple[float, float]:
        scale = (_RIGHT - _LEFT) / self.days
        first, after = span.first.toordinal() - self.start, span.last.toordinal() + 1 - self.start
        return round(_LEFT + first * scale, 1), round(_LEFT + after * scale, 1)

    def y(self, value: Decimal) -> int:
        return round(_BOTTOM - (_BOTTOM - _TOP) * value / self.ticks[-1])

    def grid(self) -> Iterator[str]:
        grid = "".join(f"M0 {self.y(tick)}H100" for tick in self.ticks[1:])
        yield _stretched(_path("grid", grid), _path("axis", f"M0 {_BOTTOM}H100"))
        for tick in self.ticks:
            yield f'<text y="{self.y(tick) - 4}">{number(tick or 0, self.lang)}</text>'

    def years(self) -> Iterator[str]:
        years = range(self.first_year, self.last_year + 1)
        places = [self.across(Span.year(year)) for year in years]
        edges = [*(left for left, _ in places), _RIGHT]
        yield _stretched(_path("axis", "".join(f"M{x:g} {_BOTTOM}v5" for x in edges)))
        for year, (left, right) in list(zip(years, places, strict=True))[
            :: -(-len(years) // _MOST_YEAR_LABELS)
        ]:
            yield f'<text x="{(left + right) / 2:.1f}%" y="{_BOTTOM + 19}" text-anchor="middle">{year}</text>'

    def line(self, steps: Sequence[Step], mark: str) -> Iterator[str]:
        """Each run of steps that follow on and are equally sure is one path, with a mark on its last step."""
        runs: list[list[Step]] = []
        risers = ""
        for before, step in zip([None, *steps], steps, strict=False):
            follows_on = before and (step.span.first - before.span.last).days == 1
            if before and follows_on:
                risers += f"M{self.across(step.span)[0]:g} {self.y(before.value)}V{self.y(step.value)}"
            if not (before and follows_on and before.caution == step.caution):
                runs.append([])
            runs[-1].append(step)
        levels = (
            _path("line dashed" if run[0].caution else "line", "".join(map(self._level, run))) for run in runs
        )
        yield _stretched(_path("riser", risers), *levels)
        for *_, last in runs:
            x, kind = sum(self.across(last.span)) / 2, "mark hollow" if last.caution else "mark"
            yield f'<svg x="{x:.1f}%" y="{self.y(last.value)}">{_path(kind, mark)}</svg>'

    def _level(self, step: Step) -> str:
        left, right = self.across(step.span)
        return f"M{left:g} {self.y(step.value)}H{right:g}"

    def figures(self) -> Iterator[str]:
        """Each step's value above it or else below, newest first, where it ends and nothing is in the way."""
        lines = [(*self.across(step.span), self.y(step.value), step) for step in self.steps]
        width = _CHARACTER_WIDTH * max(len(number(step.value, self.lang)) for step in self.steps)
        repeated = {(step.value, step.span.first.toordinal() - 1) for step in self.steps}
        placed: list[tuple[float, int]] = []
        for left, right, y, step in sorted(lines, key=lambda line: (-line[1], line[2])):
            x = min((left + right) / 2, 100 - width / 2)
            on_axis = x - width / 2 < _LEFT - 2  # which has figures of its own
            if on_axis or (step.value, step.span.last.toordinal()) in repeated:
                continue
            near = [other for a, b, other, _ in lines if a < x + width / 2 and b > x - width / 2]
            near += [other - 4 for px, other in placed if abs(x - px) < width]
            for baseline in (y - 10, y + 20):
                if baseline < _BOTTOM and all(abs(baseline - 4 - other) >= _LABEL_HEIGHT for other in near):
                    placed.append((x, baseline))
                    figure = number(step.value, self.lang)
                    at_edge = x + width / 2 > _EDGE  # anchored there, it fits in a font of any width
                    place = f'class="figure last" x="{_EDGE}%"' if at_edge else f'class="figure" x="{x:.1f}%"'
                    yield f'<text {place} y="{baseline}">{figure}</text>'
                    break
