"""The date of a page's newest data, which its footer gives."""

from datetime import date

from sadzobnik.prices.company import Company
from sadzobnik.prices.documents import Decision, Document, PriceList
from sadzobnik.prices.levy import Levy
from sadzobnik_site.site.build.entries import Page
from sadzobnik_site.site.build.registry import Site


def newest_data(site: Site, page: Page) -> date | None:
    """Of the page's subject or, for a page made from many files, of the whole archive."""
    match page.subject:
        case Decision() | PriceList() as document:
            return _last_changed(document)
        case Company() as company, str() as code:
            periods = site.catalogue.periods(company.key).get(code, ())
            return max((_last_changed(period.document) for period in periods), default=None)
        case Company() as company:
            return max(map(_last_changed, site.catalogue.documents_of(company.key)), default=None)
        case Levy() as levy:
            return levy.checked_on
        case _:
            return site.once(_newest_in_archive)


def _newest_in_archive(site: Site) -> date | None:
    catalogue = site.catalogue
    days = [
        *map(_last_changed, catalogue.documents),
        *(levy.checked_on for levy in catalogue.levies.values()),
    ]
    if catalogue.statistics:
        days.append(catalogue.statistics.source.released)
    return max(days, default=None)


def dated(document: Document) -> date:
    """A decision's day of issue. A price list prints none, so its first day stands in."""
    return document.issued if isinstance(document, Decision) else document.valid_from


def _last_changed(document: Document) -> date:
    return document.corrected or dated(document)
