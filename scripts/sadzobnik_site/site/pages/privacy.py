"""/privacy/: what the site keeps on a visitor's device, and a button that clears it."""

from collections.abc import Iterator

from sadzobnik_site.site.build.entries import Content, Entry, Findable, Page
from sadzobnik_site.site.build.registry import Site
from sadzobnik_site.site.build.view import View


def provide(site: Site) -> Iterator[Entry]:
    yield Page("privacy/", _render, _findable, kind="privacy")


def _findable(view: View) -> Findable:
    return Findable(view.t("privacy.title"), view.t("privacy.lead"), (view.t("privacy.title"), "cookies"))


def _render(view: View) -> Content:
    title, lead, _ = _findable(view)
    return Content(title, lead, view.render("privacy.html"), scripts=["assets/js/privacy.js"])
