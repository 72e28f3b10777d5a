"""An SVG picture of each tariff's latest prices. A picture has no clock, so it prints its dates."""

from collections.abc import Iterator
from functools import partial
from textwrap import wrap
from typing import NamedTuple

from sadzobnik.prices.components import COMPONENTS, unit_label
from sadzobnik.prices.model import Company
from sadzobnik.prices.timeline import REST_OF_TARIFF, Period
from sadzobnik.words.language import LANGUAGES, Lang, number
from sadzobnik_site.site import public_addresses, summaries
from sadzobnik_site.site.entries import Asset, Entry
from sadzobnik_site.site.registry import Site
from sadzobnik_site.site.theme import span_text
from sadzobnik_site.site.view import View, localised

# SVG does not wrap text. This many characters fit a line even in capitals.
_NAME_CHARACTERS, _NOTE_CHARACTERS = 32, 52
_MOST_NAME_LINES = 3
_HEIGHTS = {"head": 22, "name": 17, "days": 19, "price": 20, "note": 14, "rule": 10}
_TOP, _BOTTOM = 2, 12


class Line(NamedTuple):
    """`kind` is a key of `_HEIGHTS`. `value` stands at the right edge."""

    kind: str
    text: str = ""
    value: str = ""


def provide(site: Site) -> Iterator[Entry]:
    for ico, company in site.catalogue.companies.items():
        for code in summaries.latest_tariffs(site, ico):
            for lang in LANGUAGES:
                path = localised(public_addresses.badge(ico, code), lang)
                yield Asset(path, partial(_badge, site, lang, company, code))


def _badge(site: Site, lang: Lang, company: Company, code: str) -> bytes:
    view = site.view("", lang)
    held = [period for period in site.catalogue.periods(company.ico).get(code, ()) if period.basis == "held"]
    names = wrap(company.name, _NAME_CHARACTERS, max_lines=_MOST_NAME_LINES, placeholder="…")
    lines = [
        Line("head", view.t("code.title", code=code)),
        *(Line("name", name) for name in names),
        *(_prices(view, held[-1]) if held else _notes(view.t("tariff.never_applied"))),
        *_notes(view.t("badge.credit")),
    ]
    placed, y = [], _TOP
    for line in lines:
        y += _HEIGHTS[line.kind]
        placed.append((y, line))
    title = view.t("badge.alt", code=code, name=company.name)
    return view.render("suppliers/badge.svg", title=title, lines=placed, height=y + _BOTTOM).encode()


def _prices(view: View, period: Period) -> Iterator[Line]:
    lang, decision = view.lang, period.decision
    yield Line("days", view.t("badge.days", span=span_text(period.span, lang)))
    yield Line("rule")
    for price in period.tariff.prices.values():
        amount = f"{number(price.value, lang)} {unit_label(price.unit).text(lang)}"
        yield Line("price", COMPONENTS[price.component].label.text(lang), amount)
    for name in period.lacks:
        label = view.t("price.rest") if name == REST_OF_TARIFF else COMPONENTS[name].label.text(lang)
        yield Line("price", label, view.t("price.not_held"))
    yield Line("rule")
    yield from _notes(view.t(f"badge.covers.{decision.activity}"))
    sources = dict.fromkeys(price.decision for price in period.tariff.prices.values()) or [decision.number]
    yield from _notes(view.t("badge.source", numbers=list(sources)))
    if decision.uncertain_from <= period.span.last:
        yield from _notes(view.t("badge.uncertain", day=decision.uncertain_from))


def _notes(text: str) -> list[Line]:
    return [Line("note", line) for line in wrap(text, _NOTE_CHARACTERS)]
