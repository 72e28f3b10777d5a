"""A company's prices for a frame on its own site, and the script that sizes such frames."""

from collections.abc import Iterator
from datetime import date
from functools import partial

from sadzobnik.prices.company import Company
from sadzobnik_site.site.build.entries import Asset, Content, Entry, Page
from sadzobnik_site.site.build.registry import Site
from sadzobnik_site.site.build.view import View
from sadzobnik_site.site.pages import companies
from sadzobnik_site.site.parts import histories, provenance, public_addresses, summaries


def provide(site: Site) -> Iterator[Entry]:
    yield Asset(public_addresses.EMBED_SCRIPT, (site.theme.source / public_addresses.EMBED_SCRIPT).read_bytes)
    for company in site.catalogue.companies.values():
        for key in company.aliases:
            path, first = map(public_addresses.price_table, (key, company.key))
            canonical = "" if path == first else first
            yield Page(path, partial(_render, company), listed=False, kind="price-table", canonical=canonical)


def _render(company: Company, view: View) -> Content:
    known = histories.histories(view.catalogue, company.key)
    periods = [
        candidate.period
        for code in sorted(known, key=summaries.code_order)
        for candidate in histories.candidates(known[code])
    ]
    documents = provenance.documents_of(view, periods)
    shown_from = min(  # until the script has run, only what has surely ended and been followed is hidden
        max((period.span.last for period in periods), default=date.min),
        max(map(histories.published, documents), default=date.min),
    )
    title = view.t("embed.title", name=company.name)
    body = view.render(
        "suppliers/price_table.html",
        title=title,
        company=company,
        periods=periods,
        codes=list(view.catalogue.tariffs(company.key)),
        blocks=histories.by_document(periods),
        shown_from=shown_from,
        is_vouched_for=all(map(provenance.is_vouched_for, documents)),
        invoice_link=summaries.invoice_link(view.catalogue, company),
    )
    return Content(
        title,
        companies.description(view, company),
        body,
        scripts=["assets/js/price-table.js", "assets/js/embed-frame.js"],
        styles=["assets/css/pages.css", "assets/css/price-table.css"],
        bare=True,
    )
