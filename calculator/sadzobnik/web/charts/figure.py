"""The `<figure>` around a drawing: its caption, its legend, a note, and the buttons that save and cite it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from sadzobnik.web.chart_tools import chart_tools
from sadzobnik.web.charts.shapes import Area, coloured, stroke, symbol
from sadzobnik.web.markup import Child, Html, tag
from sadzobnik.words.language import Lang
from sadzobnik.words.wordings import Wordings

say = Wordings("result")

_SWATCH = {"x": -7, "y": -7, "width": 14, "height": 14}


def figure(
    caption: Child, drawing: Child, *, legend: Sequence[Html] = (), note: str = "", tools: Html | None = None
) -> Html:
    """`legend` is made of the keys below, and `tools` by `chart_tools` or `calculation_tools`."""
    return tag(
        "figure",
        tag("figcaption", caption),
        drawing,
        tag("ul", legend, class_="legend") if legend else None,
        tag("p", note, class_="small muted") if note else None,
        tools,
        class_="plot",
    )


def calculation_tools(rows: Iterable[Sequence[object]], lang: Lang) -> Html:
    """The buttons of a chart whose source is the visitor's own calculation."""
    return chart_tools(lang, rows, say.own_calculation)


def line_key(label: str, series: int | None, *, dashed: bool = False, marked: bool = False) -> Html:
    """With no `series`, the line has the colour of the text."""
    sample = stroke("M-14 0h28", dashed=dashed)
    if series is None:
        return _key(label, sample, 30)
    return _key(label, coloured(series, sample, symbol(series, hollow=dashed) if marked else None), 30)


def area_key(label: str, area: Area) -> Html:
    return _key(label, area.rectangle(**_SWATCH), 16)


def swatch_key(label: str, classes: str) -> Html:
    """A square that is styled by `classes`, such as "gap"."""
    return _key(label, tag("rect", class_=classes, **_SWATCH), 16)


def _key(label: str, sample: Child, width: int) -> Html:
    box = {"width": width, "height": 16, "viewBox": f"{-width // 2} -8 {width} 16"}
    return tag("li", tag("svg", sample, class_="chart", aria_hidden="true", **box), label)
