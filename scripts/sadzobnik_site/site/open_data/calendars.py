"""For each company, an iCalendar file (RFC 5545) of the first and the last day of its decisions."""

import re
from collections.abc import Iterator
from functools import partial

from sadzobnik import addresses
from sadzobnik.days import DAY, Span
from sadzobnik.prices.model import Company, Decision
from sadzobnik.words.language import LANGUAGES, Lang
from sadzobnik_site.site import public_addresses
from sadzobnik_site.site.entries import Asset, Entry
from sadzobnik_site.site.open_data.feeds import lasting_id
from sadzobnik_site.site.registry import Site
from sadzobnik_site.site.summaries import effective_span
from sadzobnik_site.site.view import View, localised

# A line holds 75 bytes with the space that continues it, and may not end inside a character.
_PIECE = re.compile(rb".{1,74}(?![\x80-\xbf])")


def provide(site: Site) -> Iterator[Entry]:
    for ico, company in site.catalogue.companies.items():
        if site.catalogue.decisions_of(ico):  # the format has no empty calendar
            for lang in LANGUAGES:
                yield Asset(
                    localised(public_addresses.calendar(ico), lang), partial(_calendar, site, lang, company)
                )


def _calendar(site: Site, lang: Lang, company: Company) -> bytes:
    view = site.view(addresses.company(company.ico), lang)
    name = _text(view.t("calendar.name", name=company.name))
    lines = ["BEGIN:VCALENDAR", "VERSION:2.0", f"PRODID:-//Sadzobnik//Decisions//{lang.upper()}"]
    lines += [f"NAME:{name}", f"X-WR-CALNAME:{name}"]
    for decision in site.catalogue.decisions_of(company.ico):
        if span := effective_span(site, decision):
            lines += _events(view, company, decision, span)
    lines.append("END:VCALENDAR")
    return b"".join(b"\r\n ".join(_PIECE.findall(line.encode())) + b"\r\n" for line in lines)


def _events(view: View, company: Company, decision: Decision, span: Span) -> Iterator[str]:
    page = addresses.decision(decision.number)
    about = [
        f"{view.t(f'activity.{decision.activity}')}.",
        f"{view.t('decision.applies', first=span.first, last=span.last)}.",
    ]
    if decision.starts_on_delivery:
        about.append(view.t("decision.on_delivery"))
    if decision.uncertain_from <= span.last:
        about.append(view.t("decision.uncertain", day=decision.uncertain_from))
    link = view.site.url and view.permalink(page)
    if link:
        about.append(link)  # not every calendar shows URL
    for edge, day in (("start", span.first), ("end", span.last)):
        yield from (
            "BEGIN:VEVENT",
            f"UID:{lasting_id(f'{page}#{edge}', view.lang)}",
            f"DTSTAMP:{decision.issued:%Y%m%d}T000000Z",
            f"SEQUENCE:{(decision.span.last - span.last).days}",  # grows each time that it is cut short
            f"DTSTART;VALUE=DATE:{day:%Y%m%d}",
            f"DTEND;VALUE=DATE:{day + DAY:%Y%m%d}",
            f"SUMMARY:{_text(view.t(f'calendar.{edge}', number=decision.number, name=company.name))}",
            f"DESCRIPTION:{_text(' '.join(about))}",
            *([f"URL:{link}"] if link else []),
            "TRANSP:TRANSPARENT",
            "END:VEVENT",
        )


def _text(words: str) -> str:
    return words.replace("\\", "\\\\").replace(";", "\\;").replace(",", "\\,").replace("\n", "\\n")
