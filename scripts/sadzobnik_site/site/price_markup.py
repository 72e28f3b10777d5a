"""The markup of prices, each both without and with VAT; the page's switch shows one of the two.

A large archive prints a million of these. So they are written here and not in macros, which cost five times
as much, and they leave out the end tags that HTML does not need.
"""

from collections.abc import Iterator, Sequence
from decimal import ROUND_HALF_UP, Decimal
from functools import cache
from typing import NamedTuple

from markupsafe import Markup, escape

from sadzobnik.days import Span
from sadzobnik.prices.components import unit_label
from sadzobnik.prices.timeline import Period
from sadzobnik.words.language import LANGUAGES, NBSP, Lang, number
from sadzobnik.words.wordings import say
from sadzobnik_site.site import provenance
from sadzobnik_site.site.price_display import ShownPrice, end_price_note, period_prices
from sadzobnik_site.site.registry import Site
from sadzobnik_site.site.vat import VatRun, vat_runs
from sadzobnik_site.site.view import View

_CENTS_IN = {"EUR/MWh": Decimal("0.1"), "EUR/kWh": Decimal(100)}
_HUNDREDTH = Decimal("0.01")


class _NotedRun(NamedTuple):
    run: VatRun
    note: str  # markup that names the rate and, where there are several, its days


class _Figures:
    """Writes figures in one language, and keeps the few words and rates that they all share."""

    def __init__(self, site: Site, lang: Lang) -> None:
        self.site = site
        self.lang = lang
        self.at_most = f"{escape(say(lang, 'price.at_most'))} "
        self.cents = str(escape(say(lang, "price.cents")))
        self.unit = cache(lambda unit: str(escape(unit_label(unit).text(lang))))
        self.runs = cache(self._runs)

    def _runs(self, days: Span, includes_vat: bool) -> list[_NotedRun]:
        runs = vat_runs(self.site.catalogue, days)
        noted: list[_NotedRun] = []
        for run in runs:
            key = "vat.unknown" if run.percent is None else "vat.taken_out" if includes_vat else "vat.rate"
            words = [say(self.lang, key, percent=run.percent)]
            if len(runs) > 1:
                key, day = ("days.from", run.span.first) if noted else ("days.until", run.span.last)
                words.append(say(self.lang, key, day=day))
            noted.append(_NotedRun(run, str(escape(" ".join(words)))))
        return noted

    def both(self, value: Decimal, unit: str, days: Span, is_maximum: bool, includes_vat: bool) -> str:
        lead = self.at_most if is_maximum else ""
        printed, worked_out = ("gross", "net") if includes_vat else ("net", "gross")
        html = f'<p class="{printed}">{lead}{self._one(value, unit)}'
        for run, note in self.runs(days, includes_vat):
            net, gross = run.net_and_gross(value, includes_vat)
            other = net if includes_vat else gross
            figure = f"<small>{note}</small>" if other is None else lead + self._one(other, unit, note)
            html += f'<p class="{worked_out}">{figure}'
        return html

    def _one(self, value: Decimal, unit: str, note: str = "") -> str:
        if unit in _CENTS_IN:
            cents = number((value * _CENTS_IN[unit]).quantize(_HUNDREDTH, ROUND_HALF_UP), self.lang)
            note = f"{self.cents.format(cents=cents)} {note}".rstrip()
        figure = f"<b>{number(value, self.lang)}</b>{NBSP}{self.unit(unit)}"
        return f"{figure}<small>{note}</small>" if note else figure


def _writers(site: Site) -> dict[Lang, _Figures]:
    return {lang: _Figures(site, lang) for lang in LANGUAGES}


def amount(view: View, value: Decimal, unit: str, days: Span) -> Markup:
    """A levy, or another figure that is no tariff's price."""
    figures = view.site.once(_writers)[view.lang].both(value, unit, days, False, False)
    return Markup(f'<div class="price">{figures}</div>')


def cells(view: View, period: Period, days: Span | None = None, explain: bool = True) -> Markup:
    """A period's prices side by side. `explain` adds what end prices hold."""
    html = '<dl class="cells">'
    for shown in period_prices(view, period):
        figures = _figures(view, shown, days or period.span)
        html += f"<div><dt>{_label(view, shown)}{_line(view, shown)}<dd>{figures}</div>"
    note = end_price_note(view, period.tariff) if explain else ""
    return Markup(f'{html}</dl><p class="detail">{escape(note)}</p>' if note else f"{html}</dl>")


def sources(view: View, periods: Sequence[Period]) -> Markup:
    """Links to where these periods' prices come from, and the one warning that they need."""
    cited = provenance.citations(view, periods)
    links = ", ".join(f'<a href="{escape(view.url(link))}">{escape(label)}</a>' for label, link in cited)
    warning = provenance.periods_mark(view, periods)
    return Markup(f'{links} <span class="badge warning">{escape(warning)}</span>' if warning else links)


def has_clauses(prices: Sequence[ShownPrice]) -> bool:
    return any(shown.price and shown.price.source.decision for shown in prices)


def rows(view: View, prices: Sequence[ShownPrice], days: Span) -> Markup:
    """One tariff's prices, one to a row, each with its clause where a decision has it."""
    clauses = _clauses(view, prices) if has_clauses(prices) else [""] * len(prices)
    return Markup(
        "".join(
            f'<tr><th scope="row">{_label(view, shown)}{_band(view, shown)}'
            f"<td>{_figures(view, shown, days)}{clause}</tr>\n"
            for shown, clause in zip(prices, clauses, strict=True)
        )
    )


def _clauses(view: View, prices: Sequence[ShownPrice]) -> Iterator[str]:
    """Where amendments set only some of the prices, each clause names its decision."""
    amended = len({shown.price.source.decision for shown in prices if shown.price}) > 1
    for shown in prices:
        source = shown.price and shown.price.source
        cited = (f"{source.decision} {source.clause}" if amended else source.clause) if source else ""
        yield f"<td>{_line(view, shown, cited) or escape(cited)}"


def _label(view: View, shown: ShownPrice) -> str:
    html = f"<i>{escape(view.t('price.or'))}</i> " if shown.is_alternative else ""
    return f"{html}{escape(shown.label)}" + (f"<small>{escape(shown.limit)}</small>" if shown.limit else "")


def _band(view: View, shown: ShownPrice) -> str:
    band = shown.band
    return f"<small><dfn>{band}</dfn> – {escape(view.t(f'term.{band}'))}</small>" if band else ""


def _line(view: View, shown: ShownPrice, words: str = "") -> str:
    """A link to the price's own line, where the site has its decision's text."""
    source = shown.price and shown.price.source
    if not (source and source.line and source.text_link):
        return ""
    words = words or view.t("price.line", line=source.line)
    return f' <a href="{view.url(source.text_link)}">{escape(words)}</a>'


def _figures(view: View, shown: ShownPrice, days: Span) -> str:
    if not (price := shown.price):
        return f'<p class="muted">{escape(view.t("price.not_held"))}'
    writer = view.site.once(_writers)[view.lang]
    html = writer.both(price.value, price.unit, days, shown.is_maximum, price.includes_vat)
    for maximum in shown.maxima:
        label = escape(", ".join(filter(None, (view.t("price.regulated"), maximum.limit))))
        html += f'<div class="cap">{label}{_line(view, maximum)}{_figures(view, maximum, days)}</div>'
    return html
