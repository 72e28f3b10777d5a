"""/licences/: the licence of the data, and those of the software that the site sends to a browser."""

from collections.abc import Iterator
from importlib.metadata import distribution

from sadzobnik_site.site.entries import Content, Entry, Page
from sadzobnik_site.site.registry import Site
from sadzobnik_site.site.view import View


def provide(site: Site) -> Iterator[Entry]:
    yield Page("licences/", _render, kind="licences")


def _render(view: View) -> Content:
    texts = {
        "Material for MkDocs": distribution("mkdocs-material").read_text("licenses/LICENSE"),
        # Pagefind's Python package has no licence file; this is the one in its npm package.
        "Pagefind": (view.site.theme.source / "licences/pagefind.txt").read_text(encoding="utf-8"),
    }
    return Content(view.t("nav.licences"), view.t("licences.lead"), view.render("licences.html", texts=texts))
