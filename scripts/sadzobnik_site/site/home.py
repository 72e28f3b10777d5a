"""The home page."""

from collections.abc import Iterator

from sadzobnik_site.site.entries import Content, Entry, Page
from sadzobnik_site.site.registry import Site
from sadzobnik_site.site.view import View


def provide(site: Site) -> Iterator[Entry]:
    yield Page("", _render, kind="home")


def _render(view: View) -> Content:
    return Content(view.t("site.tagline"), view.t("site.description"), view.render("home.html"))
