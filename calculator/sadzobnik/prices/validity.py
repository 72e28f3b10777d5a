"""Which decisions belong together, and the days that each applies on once later ones have cut it short."""

from collections.abc import Sequence
from datetime import date

from sadzobnik.days import DAY, Span
from sadzobnik.prices.documents import Decision


def in_order(decisions: Sequence[Decision]) -> list[Decision]:
    return sorted(decisions, key=lambda decision: (decision.span.first, decision.issued, decision.number))


def families(decisions: Sequence[Decision]) -> dict[str, set[str]]:
    """For each number, the numbers tied to it by amendments, held or not."""
    family: dict[str, set[str]] = {}
    for decision in decisions:
        numbers = [decision.number, *(relation.number for relation in decision.related("amends"))]
        joined, *others = sorted((family.setdefault(n, {n}) for n in numbers), key=len, reverse=True)
        for other in others:
            if other is not joined:
                joined |= other
                family.update(dict.fromkeys(other, joined))
    return family


def effective_spans(decisions: Sequence[Decision]) -> dict[str, Span | None]:
    """The days that each decision applies on, after later ones cut it short; None if no day is left."""
    ordered = in_order(decisions)
    family = families(ordered)
    last = {decision.number: decision.span.last for decision in ordered}
    earlier: set[str] = set()
    for decision in ordered:
        eve = decision.span.first - DAY
        for relation in decision.relations:
            if relation.kind == "repeals":  # a repealed decision takes its amendments with it
                ended = (family.get(relation.number, set()) & earlier) | {relation.number}
            else:
                ended = {relation.number} if relation.ends_on else set()
            for number in ended & last.keys():
                last[number] = min(last[number], relation.ends_on or eve)
        if not decision.partial:  # a full amendment ends what it amends, unless that runs longer
            for number in family[decision.number] & earlier:
                if last[number] <= decision.span.last:
                    last[number] = min(last[number], eve)
        earlier.add(decision.number)
    return {d.number: d.span.overlap(Span(date.min, last[d.number])) for d in ordered}
