"""A company's timeline: its decisions and price lists, those that we only know of, and the gaps."""

from collections.abc import Iterator, Sequence
from datetime import date
from typing import Literal, NamedTuple

from sadzobnik.days import Span
from sadzobnik.prices.documents import Decision, Document, Relation
from sadzobnik_site.site.build.registry import Site
from sadzobnik_site.site.parts import summaries


class Event(NamedTuple):
    """An entry of a timeline. `document` is its own document, or else the one that mentions it."""

    kind: Literal["held", "listed", "cited", "reported", "gap"]
    day: date
    document: Document
    span: Span | None
    relation: Relation | None = None


def events(site: Site, company: str) -> list[Event]:
    """Newest first. Supply and distribution each have their own gaps."""
    decisions, lists = site.catalogue.decisions_of(company), site.catalogue.price_lists_of(company)
    found: list[Event] = []
    for activity in site.catalogue.activities(company):
        known = list(_known(site, [decision for decision in decisions if decision.activity == activity]))
        known += [Event("listed", x.span.first, x, x.span) for x in lists if x.activity == activity]
        priced = [event.span for event in known if event.span and event.kind != "cited"]
        if priced:
            whole = Span(min(event.day for event in known), max(span.last for span in priced))
            found += [Event("gap", gap.first, known[0].document, gap) for gap in whole.without(priced)]
        found += known
    return sorted(found, key=_place, reverse=True)


def _place(event: Event) -> tuple[date, bool]:
    """Sorts a gap right below the document that ends it, and above the cited decisions within it."""
    return (event.span.last if event.kind == "gap" and event.span else event.day), event.kind == "cited"


def _known(site: Site, decisions: Sequence[Decision]) -> Iterator[Event]:
    spans = {decision: summaries.effective_span(site, decision) for decision in decisions}
    taken = [span for span in spans.values() if span]
    seen: set[str] = set()
    for decision in reversed(decisions):
        yield Event("held", decision.span.first, decision, spans[decision])
        for days in decision.reported.span.without(taken) if decision.reported else ():
            taken.append(days)
            yield Event("reported", days.first, decision, days)
        for relation in decision.relations:
            if (
                relation.company_name
                or relation.number in site.catalogue.decisions
                or relation.number in seen
            ):
                continue
            seen.add(relation.number)
            day = relation.valid_from or relation.issued or decision.span.first
            yield Event("cited", day, decision, None, relation)
