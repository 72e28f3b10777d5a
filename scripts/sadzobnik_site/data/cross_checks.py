"""Faults that show only between files: repeats, dangling references and overlapping validity."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations

from sadzobnik.prices import timeline
from sadzobnik.prices.model import Decision
from sadzobnik_site.data.document import Document
from sadzobnik_site.data.faults import Fault


def repeats(documents: Sequence[Document], key: str) -> Iterator[Fault]:
    seen: dict[str, Document] = {}
    for document in documents:
        first = seen.setdefault(document.data[key], document)
        if first is not document and document.sound((key,)):
            yield document.fault((key,), f"{key} {document.data[key]} is already in {first.path.name}")


def references(decisions: Sequence[Document], icos: set[str], unreadable: set[str]) -> Iterator[Fault]:
    """`unreadable` has the numbers of decisions whose files exist but could not be read."""
    held = {document.data["number"]: document for document in decisions}
    for document in decisions:
        ico = document.data["company"]
        if ico not in icos and document.sound(("company",)):
            yield document.fault(("company",), f"unknown company {ico}; add companies/{ico}.yaml")
        if document.sound(("relations",)):
            for index, relation in enumerate(document.data.get("relations", ())):
                cause = _bad_relation(document, relation, held)
                if cause and relation["number"] not in unreadable:
                    yield document.fault(("relations", index, "number"), cause)


def _bad_relation(document: Document, relation: Mapping[str, str], held: Mapping[str, Document]) -> str:
    kind, number = relation["kind"], relation["number"]
    other = held.get(number)
    if other is document:
        return f"the decision {kind} itself"
    if (other and not other.sound(("date",), ("company",))) or not document.sound(("date",), ("company",)):
        return ""
    issued = other.data["date"] if other else relation.get("date")
    if issued is None:
        return f"{kind} {number}, which is not held; add its file, or give its date to show it as only cited"
    if issued > document.data["date"]:
        return f"{kind} {number}, which was issued later, on {issued}"
    if other and kind != "cites" and other.data["company"] != document.data["company"]:
        return f"{kind} {number}, which is another company's"
    return ""


def drops(decisions: Mapping[Document, Decision]) -> Iterator[Fault]:
    """A misspelt code would leave the tariff that was meant in force."""
    held = {decision.number: decision for decision in decisions.values()}
    for document, decision in decisions.items():
        if not decision.drops:
            continue
        own = [other for other in held.values() if other.company == decision.company]
        family = timeline.families(own)[decision.number]
        if family <= held.keys():
            known = {code for number in family for code in held[number].priced}
            for code in sorted(set(decision.drops) - known):
                yield document.fault(("drops",), f"drops {code}, which no decision that it amends has")


def overlaps(decisions: Mapping[Document, Decision]) -> Iterator[Fault]:
    """Two decisions may price a tariff on the same day only if amendments tie them together."""
    by_company: dict[str, dict[Decision, Document]] = {}
    for document, decision in decisions.items():
        by_company.setdefault(decision.company, {})[decision] = document
    for documents in by_company.values():
        ordered = timeline.in_order(list(documents))
        spans, family = timeline.effective_spans(ordered), timeline.families(ordered)
        for earlier, later in combinations(ordered, 2):
            one, other = spans[earlier.number], spans[later.number]
            shared = (
                one.overlap(other) if one and other and later.number not in family[earlier.number] else None
            )
            if shared and (codes := [code for code in later.priced if code in earlier.priced]):
                yield documents[later].fault(
                    ("valid_from",),
                    f"its validity overlaps {earlier.number} from {shared.first} to {shared.last} for "
                    f"{', '.join(codes)}; correct the dates, or say that it amends or repeals that decision",
                )
