"""The 404 page."""

from collections.abc import Iterator
from functools import partial
from urllib.parse import urlsplit

from sadzobnik_site.site.build.entries import Asset, Content, Entry, Page
from sadzobnik_site.site.build.registry import Site
from sadzobnik_site.site.build.view import View

NOT_FOUND = "404.html"


def provide(site: Site) -> Iterator[Entry]:
    yield Asset(NOT_FOUND, partial(_not_found, site))


def _not_found(site: Site) -> bytes:
    """A host shows this at any depth and for both languages, so its links start from the host's root."""
    root = urlsplit(site.url).path or "/"
    slovak, english = View(site, "", "sk", root), View(site, "", "en", root)
    body = slovak.render("not_found.html", first=True) + english.render("not_found.html", first=False)
    content = Content(slovak.t("lost.title"), slovak.t("lost.lead"), body, scripts=["assets/js/not-found.js"])
    return slovak.in_shell(Page("", lambda _: content, listed=False, kind="not-found"), content).encode()
