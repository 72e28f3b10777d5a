"""The home page: a household's questions with their answer, and the ways into the rest of the site."""

from collections.abc import Iterator

from sadzobnik_site.site.build.entries import Content, Entry, Page
from sadzobnik_site.site.build.registry import Site
from sadzobnik_site.site.build.view import View
from sadzobnik_site.site.parts.home_questions import SCRIPT, STYLE, Questions


def provide(site: Site) -> Iterator[Entry]:
    yield Page("", _render, kind="home")
    for key in site.catalogue.companies:
        yield from site.once(Questions).files(key)


def _render(view: View) -> Content:
    body = view.render("home.html", questions=view.site.once(Questions).render(view))
    return Content(view.t("site.tagline"), view.t("site.description"), body, scripts=[SCRIPT], styles=[STYLE])
