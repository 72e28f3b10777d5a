"""Atom feeds of the newest decisions and price lists: one for the whole site and one for each company."""

import heapq
from collections.abc import Iterator
from datetime import date
from functools import partial

from sadzobnik import addresses
from sadzobnik.prices.company import Company
from sadzobnik.words.language import LANGUAGES, Lang
from sadzobnik_site.site.build.entries import Asset, Entry
from sadzobnik_site.site.build.registry import Site
from sadzobnik_site.site.build.view import localised
from sadzobnik_site.site.open_data import notices
from sadzobnik_site.site.parts import public_addresses

MOST_ENTRIES = 200  # most of a year's decisions come within a few weeks
_NEVER = date(1970, 1, 1)


def provide(site: Site) -> Iterator[Entry]:
    for lang in LANGUAGES:
        yield Asset(localised(public_addresses.feed(), lang), partial(_feed, site, lang, None))
        for company in site.catalogue.companies.values():
            for name in company.aliases:
                yield Asset(localised(public_addresses.feed(name), lang), partial(_feed, site, lang, company))


def _feed(site: Site, lang: Lang, company: Company | None) -> bytes:
    catalogue = site.catalogue
    held = catalogue.documents_of(company.key) if company else catalogue.documents
    newest = heapq.nlargest(MOST_ENTRIES, held, key=lambda document: (notices.updated(document), document.id))
    view = site.view(addresses.company(company.key) if company else "", lang)
    return view.render(
        "open_data/feed.xml",
        company=company,
        path=public_addresses.feed(company.entity if company else ""),
        updated=notices.updated(newest[0]) if newest else _NEVER,
        documents=newest,
        notices=notices,
    ).encode()
