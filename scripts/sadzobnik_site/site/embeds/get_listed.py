"""/for-suppliers/get-listed/: how a company has its prices added or corrected."""

from collections.abc import Iterator

from sadzobnik_site.site.build.entries import Content, Entry, Findable, Page
from sadzobnik_site.site.build.registry import Site
from sadzobnik_site.site.build.view import View
from sadzobnik_site.site.pages import coverage_page
from sadzobnik_site.site.parts import public_addresses


def provide(site: Site) -> Iterator[Entry]:
    yield Page(public_addresses.GET_LISTED, _render, _findable, kind="for-suppliers")


def _findable(view: View) -> Findable:
    lead = view.t("listed.lead" if view.site.settings.can_be_reached else "listed.no_contact")
    return Findable(view.t("listed.title"), lead, (view.t("listed.terms"),))


def _render(view: View) -> Content:
    title, summary, _ = _findable(view)
    body = view.render(
        "suppliers/get_listed.html",
        lead=summary,
        xlsx=coverage_page.TEMPLATE_XLSX,
        csv=coverage_page.TEMPLATE_CSV,
    )
    return Content(title, summary, body, crumbs=[(view.t("nav.for-suppliers"), public_addresses.BUILDER)])
