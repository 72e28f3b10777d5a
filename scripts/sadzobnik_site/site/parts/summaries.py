"""What the archive holds, in the shapes that several pages need."""

import re
from collections.abc import Iterable, Sequence
from datetime import date
from typing import NamedTuple

from sadzobnik import addresses
from sadzobnik.days import Span
from sadzobnik.prices.catalogue import Catalogue
from sadzobnik.prices.company import Company
from sadzobnik.prices.documents import Decision, Document
from sadzobnik.prices.tariff import Tariff
from sadzobnik.prices.validity import families
from sadzobnik.words.language import unaccented
from sadzobnik_site.site.build.registry import Site
from sadzobnik_site.site.parts import histories, provenance

_NAMED_AT_MOST = 5


class Coverage(NamedTuple):
    decisions: int
    companies: int  # that have a decision
    price_lists: int
    years: str
    unconfirmed: list[str]  # the companies whose every price is from an unofficial source
    unpriced: list[str]
    only_cited: list[str]  # those whose decisions are cited, and that have no page


def code_order(code: str) -> list[str]:
    """Puts DMP2 before DMP10."""
    return [part.zfill(20) if part.isdigit() else part for part in re.split(r"(\d+)", code)]


def companies_by_name(site: Site) -> list[Company]:
    return sorted(
        site.catalogue.companies.values(), key=lambda company: (unaccented(company.name), company.key)
    )


def effective_span(site: Site, document: Document) -> Span | None:
    """The days on which a document applies, after later decisions have shortened it. None if never."""
    return site.catalogue.chain(document.company).spans.get(document.id, document.span)


def amendments(site: Site, decision: Decision) -> list[Decision]:
    """The later decisions that change this one on some of the days on which it applies."""
    span, decisions = effective_span(site, decision), site.catalogue.decisions_of(decision.company)
    later = [
        other for other in decisions[decisions.index(decision) + 1 :] if span and span.has(other.span.first)
    ]
    kin = families(decisions)[decision.number] if later else set()
    return [other for other in later if other.number in kin and effective_span(site, other)]


def uncertain_from(site: Site, decision: Decision) -> date | None:
    """The first day on which its prices may have been amended, by a decision that we do not hold."""
    return provenance.doubt_from(histories.of_document(site.catalogue, decision))


def latest_tariffs(site: Site, company: str) -> dict[str, tuple[Document, Tariff]]:
    """Each tariff that a company has had, as the last decision or price list to name it describes it."""
    documents = site.catalogue.documents_of(company)
    return {code: (document, tariff) for document in documents for code, tariff in document.tariffs.items()}


def calculator_link(document: Document, tariff: Tariff, span: Span) -> str:
    """A link to the calculator with this tariff, for the days of `span` in its first calendar year."""
    days = span.overlap(Span.year(span.first.year))
    return addresses.calculator(
        document.activity, document.company, tariff.code, days, two_rate=tariff.two_rate
    )


def invoice_link(catalogue: Catalogue, company: Company) -> str:
    """A household checks its invoice on the page for that, and a firm in the calculator."""
    chosen = {f"{activity}.entity": company.key for activity in catalogue.activities(company.key)}
    customers = {periods[-1].tariff.customer for periods in catalogue.tariffs(company.key).values()}
    if customers and "household" not in customers:
        return addresses.calculator_with({"customer": "business", **chosen, "prices": "invoice"})
    return addresses.invoice_with(chosen)


def years(documents: Sequence[Document]) -> str:
    if not documents:
        return "–"
    first, last = min(d.span.first.year for d in documents), max(d.span.last.year for d in documents)
    return str(first) if first == last else f"{first}–{last}"


def coverage(site: Site) -> Coverage:
    catalogue = site.catalogue
    decisions, lists = list(catalogue.decisions.values()), list(catalogue.price_lists.values())
    undecided = [
        company for company in site.once(companies_by_name) if not catalogue.decisions_of(company.key)
    ]
    cited = {
        relation.company_name
        for decision in decisions
        for relation in decision.relations
        if relation.company_name and relation.number not in catalogue.decisions
    }
    listed = {company: catalogue.price_lists_of(company.key) for company in undecided}
    return Coverage(
        len(decisions),
        len({decision.company for decision in decisions}),
        len(lists),
        years([*decisions, *lists]),
        _some(c.short_name for c, own in listed.items() if own and not any(x.source.confirmed for x in own)),
        _some(c.short_name for c, own in listed.items() if not own and not catalogue.bundled(c.key)),
        _some(sorted(cited - {company.name for company in catalogue.companies.values()})),
    )


def _some(names: Iterable[str]) -> list[str]:
    every = list(names)
    return every if len(every) <= _NAMED_AT_MOST else [*every[:_NAMED_AT_MOST], "…"]
