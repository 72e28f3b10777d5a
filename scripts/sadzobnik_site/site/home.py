"""The home page."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from sadzobnik.prices.catalogue import Catalogue
from sadzobnik.prices.model import Decision
from sadzobnik.prices.timeline import Period
from sadzobnik_site.site import decisions
from sadzobnik_site.site.entries import Content, Entry, Page
from sadzobnik_site.site.registry import Site
from sadzobnik_site.site.view import View

_COMPANIES, _PERIODS, _TARIFFS, _ROWS = 5, 2, 2, 8


class Card(NamedTuple):
    """Some of a company's tariffs, all of which apply throughout the first one's days."""

    periods: list[Period]
    tariffs_in_all: int
    is_latest: bool


def provide(site: Site) -> Iterator[Entry]:
    yield Page("", _render, kind="home")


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
    for key, activity in islice(dict.fromkeys((d.company, d.activity) for d in by_end), _COMPANIES):
        periods = catalogue.periods(key)
        histories = [periods[code] for code in catalogue.codes(key, activity)]
        longest = max(histories, key=lambda history: history[-1].span.last, default=[])
        for lead in reversed([period for period in longest if period.source.first_hand][-_PERIODS:]):
            alike = [p for history in histories for p in history if p.span.covers(lead.span)]
            shown = [lead, *(period for period in alike if period is not lead and period.source.first_hand)]
            yield Card(shown[:_TARIFFS], len(shown), lead is longest[-1])
