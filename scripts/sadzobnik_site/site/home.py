"""The home page and the 404 page."""

from collections.abc import Iterator
from functools import partial
from itertools import islice
from typing import NamedTuple
from urllib.parse import urlsplit

from sadzobnik.prices.catalogue import Catalogue
from sadzobnik.prices.model import Decision
from sadzobnik.prices.timeline import Period
from sadzobnik_site.site import decisions
from sadzobnik_site.site.entries import Asset, Content, Entry, Page
from sadzobnik_site.site.registry import Site
from sadzobnik_site.site.view import View

NOT_FOUND = "404.html"
_COMPANIES, _PERIODS, _TARIFFS, _ROWS = 5, 2, 2, 8


class Card(NamedTuple):
    """Some of a company's tariffs, all of which apply throughout the first one's days."""

    periods: list[Period]
    tariffs_in_all: int
    is_latest: bool


def provide(site: Site) -> Iterator[Entry]:
    yield Page("", _render, kind="home")
    yield Asset(NOT_FOUND, partial(_not_found, site))


def _render(view: View) -> Content:
    newest = list(reversed(view.catalogue.decisions.values()))
    body = view.render(
        "home.html",
        cards=list(_cards(view.catalogue, newest)),
        rows=[decisions.row(view, decision) for decision in newest[:_ROWS]],
    )
    return Content(view.t("site.tagline"), view.t("site.description"), body)


def _cards(catalogue: Catalogue, newest: list[Decision]) -> Iterator[Card]:
    """The browser shows the cards that are in force, so a company's last few periods each get one."""
    by_end = sorted((d for d in newest if d.tariffs), key=lambda decision: decision.span.last, reverse=True)
    for ico, activity in islice(dict.fromkeys((d.company, d.activity) for d in by_end), _COMPANIES):
        periods = catalogue.periods(ico)
        histories = [periods[code] for code in catalogue.codes(ico, activity)]
        longest = max(histories, key=lambda history: history[-1].span.last, default=[])
        for lead in reversed([period for period in longest if period.basis == "held"][-_PERIODS:]):
            alike = [p for history in histories for p in history if p.span.covers(lead.span)]
            shown = [lead, *(period for period in alike if period is not lead and period.basis == "held")]
            yield Card(shown[:_TARIFFS], len(shown), lead is longest[-1])


def _not_found(site: Site) -> bytes:
    """A host shows this at any depth and for both languages, so its links start from the host's root."""
    root = urlsplit(site.url).path or "/"
    slovak, english = View(site, "", "sk", root), View(site, "", "en", root)
    body = slovak.render("not_found.html", first=True) + english.render("not_found.html", first=False)
    content = Content(slovak.t("lost.title"), slovak.t("lost.lead"), body, scripts=["assets/js/not-found.js"])
    return slovak.in_shell(Page("", lambda _: content, listed=False, kind="not-found"), content).encode()
