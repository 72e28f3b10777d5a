"""The home page and the 404 page."""

import heapq
from collections.abc import Iterator
from functools import partial
from urllib.parse import urlsplit

from sadzobnik_site.site import decisions
from sadzobnik_site.site.entries import Asset, Content, Entry, Page
from sadzobnik_site.site.holdings import effective_span
from sadzobnik_site.site.registry import Site
from sadzobnik_site.site.view import View

NOT_FOUND = "404.html"
_CARDS, _ROWS = 6, 8


def provide(site: Site) -> Iterator[Entry]:
    yield Page("", _render, kind="home")
    yield Asset(NOT_FOUND, partial(_not_found, site))


def _render(view: View) -> Content:
    newest = list(reversed(view.catalogue.decisions.values()))
    priced = [(d, span) for d in newest if d.tariffs and (span := effective_span(view.site, d))]
    body = view.render(
        "home.html",
        latest=heapq.nlargest(_CARDS, priced, key=lambda pair: pair[1].last),
        rows=[decisions.row(view, decision) for decision in newest[:_ROWS]],
    )
    return Content(view.t("site.tagline"), view.t("site.description"), body)


def _not_found(site: Site) -> bytes:
    """A host shows this at any depth and for both languages, so its links start from the host's root."""
    root = urlsplit(site.url).path or "/"
    slovak, english = View(site, "", "sk", root), View(site, "", "en", root)
    body = slovak.render("not_found.html", first=True) + english.render("not_found.html", first=False)
    content = Content(slovak.t("lost.title"), slovak.t("lost.lead"), body, scripts=["assets/js/not-found.js"])
    return slovak.in_shell(Page("", lambda _: content, listed=False, kind="not-found"), content).encode()
