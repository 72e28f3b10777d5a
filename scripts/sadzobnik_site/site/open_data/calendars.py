"""For each company, a calendar of the first and the last day of its decisions and price lists."""

from collections.abc import Iterator
from datetime import UTC, datetime, time
from functools import partial

from icalendar import Calendar, Event

from sadzobnik import addresses
from sadzobnik.days import DAY, Span
from sadzobnik.prices.company import Company
from sadzobnik.prices.documents import Decision, Document
from sadzobnik.words.language import LANGUAGES, Lang
from sadzobnik_site.site.build.entries import Asset, Entry
from sadzobnik_site.site.build.registry import Site
from sadzobnik_site.site.build.view import View, localised
from sadzobnik_site.site.open_data.notices import about, lasting_id, updated
from sadzobnik_site.site.parts import public_addresses
from sadzobnik_site.site.parts.summaries import effective_span


def provide(site: Site) -> Iterator[Entry]:
    for company in site.catalogue.companies.values():
        if site.catalogue.documents_of(company.key):  # the format has no empty calendar
            for name in company.aliases:
                for lang in LANGUAGES:
                    path = localised(public_addresses.calendar(name), lang)
                    yield Asset(path, partial(_calendar, site, lang, company))


def _calendar(site: Site, lang: Lang, company: Company) -> bytes:
    view = site.view(addresses.company(company.key), lang)
    calendar = Calendar()
    calendar.add("version", "2.0")
    calendar.add("prodid", f"-//Sadzobnik//Decisions//{lang.upper()}")
    for key in ("name", "x-wr-calname"):
        calendar.add(key, view.t("calendar.name", name=company.name))
    for document in site.catalogue.documents_of(company.key):
        if span := effective_span(site, document):
            for event in _events(view, company, document, span):
                calendar.add_component(event)
    return bytes(calendar.to_ical())


def _events(view: View, company: Company, document: Document, span: Span) -> Iterator[Event]:
    link = view.site.url and view.permalink(addresses.document(document))
    description = " ".join(filter(None, (about(view, document), link)))  # not every calendar shows URL
    caution = document.source_at().caution
    name = document.id if isinstance(document, Decision) else view.t("calendar.price_list")
    name += f", {caution.text(view.lang)}" if caution else ""
    # It grows each time that the document is cut short or corrected.
    version = (document.valid_to - span.last).days + (
        document.corrected.toordinal() if document.corrected else 0
    )
    for edge, day in (("start", span.first), ("end", span.last)):
        event = Event()
        event.add("uid", str(lasting_id(f"{addresses.document(document)}#{edge}", view.lang)))
        event.add("dtstamp", datetime.combine(updated(document), time(), UTC))
        event.add("sequence", version)
        event.add("dtstart", day)
        event.add("dtend", day + DAY)
        event.add("summary", view.t(f"calendar.{edge}", number=name, name=company.name))
        event.add("description", description)
        event.add("transp", "TRANSPARENT")
        if link:
            event.add("url", link)
        yield event
