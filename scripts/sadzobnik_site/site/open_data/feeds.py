"""Atom feeds of the newest decisions: one for the whole site and one for each company."""

import heapq
from collections.abc import Collection, Iterator
from datetime import date
from functools import partial
from uuid import NAMESPACE_URL, UUID, uuid5

from sadzobnik import addresses
from sadzobnik.prices.model import Company, Decision
from sadzobnik.words.language import LANGUAGES, Lang
from sadzobnik_site.site import public_addresses
from sadzobnik_site.site.entries import Asset, Entry
from sadzobnik_site.site.registry import Site
from sadzobnik_site.site.summaries import effective_span
from sadzobnik_site.site.view import localised

MOST_ENTRIES = 200  # most of a year's decisions come within a few weeks
_NEVER = date(1970, 1, 1)


def provide(site: Site) -> Iterator[Entry]:
    for lang in LANGUAGES:
        yield Asset(localised(public_addresses.feed(), lang), partial(_feed, site, lang, None))
        for ico, company in site.catalogue.companies.items():
            yield Asset(localised(public_addresses.feed(ico), lang), partial(_feed, site, lang, company))


def lasting_id(path: str, lang: Lang) -> UUID:
    """Independent of the site's address, so that a move does not show subscribers everything anew."""
    return uuid5(NAMESPACE_URL, f"sadzobnik:{localised(path, lang)}")


def _feed(site: Site, lang: Lang, company: Company | None) -> bytes:
    catalogue = site.catalogue
    held: Collection[Decision] = (
        catalogue.decisions_of(company.ico) if company else catalogue.decisions.values()
    )
    newest = heapq.nlargest(MOST_ENTRIES, held, key=lambda decision: (decision.issued, decision.number))
    view = site.view(addresses.company(company.ico) if company else "", lang)
    return view.render(
        "open_data/feed.xml",
        company=company,
        path=public_addresses.feed(company.ico if company else ""),
        updated=newest[0].issued if newest else _NEVER,
        entries=[(decision, effective_span(site, decision)) for decision in newest],
        lasting_id=lasting_id,
    ).encode()
