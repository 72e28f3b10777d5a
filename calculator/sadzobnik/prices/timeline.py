"""Which prices of one company apply on which days, once amendments and repeals are followed."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields, replace
from datetime import date
from itertools import pairwise

from sadzobnik.days import DAY, Span
from sadzobnik.prices.components import COMPONENTS, unbanded
from sadzobnik.prices.model import Basis, Condition, Decision, Price, Rule, Tariff
from sadzobnik.words.language import Text

# In `Period.lacks`: an amendment changes a part of a tariff whose other prices we do not hold.
REST_OF_TARIFF = "rest_of_tariff"


@dataclass(frozen=True, slots=True)
class Period:
    """A run of days on which one tariff has one set of prices and rules."""

    span: Span
    decision: Decision  # the latest to touch the tariff, or the one that reports it
    tariff: Tariff
    rules: Mapping[str, Rule]
    customers: Mapping[str, Condition]
    conditions: Mapping[str, Condition]
    basis: Basis = "held"
    lacks: tuple[str, ...] = ()  # components that exist, at prices that we do not hold

    def __hash__(self) -> int:
        return hash((self.decision, self.tariff.code, self.span))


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
        if not decision.partial:  # it leaves nothing of what it amends, unless that outlasts it
            for number in family[decision.number] & earlier:
                if last[number] <= decision.span.last:
                    last[number] = min(last[number], eve)
        earlier.add(decision.number)
    return {d.number: d.span.overlap(Span(date.min, last[d.number])) for d in ordered}


def resolve(decisions: Sequence[Decision]) -> dict[str, list[Period]]:
    """Each tariff code's periods, oldest first. Reported prices fill only days that no held price has."""
    ordered = in_order(decisions)
    periods = _held_periods(ordered)
    for decision in reversed(ordered):  # of two reports of the same days, the later knew more
        for period in reported_periods(decision):
            known = periods.setdefault(period.tariff.code, [])
            known += [replace(period, span=gap) for gap in period.span.without(p.span for p in known)]
    return {code: sorted(known, key=lambda period: period.span) for code, known in periods.items()}


def as_enacted(ordered: Sequence[Decision], span: Span) -> dict[str, Period]:
    """The tariffs that the last of these decisions put in force, with all that it left as it was.

    That holds even where another decision undid it before its first day.
    """
    *earlier, decision = ordered
    family = families(ordered)
    amended = []
    if decision.partial:
        spans = effective_spans(ordered)
        kin = (other for other in earlier if other.number in family[decision.number])
        amended = [other for other in kin if (days := spans[other.number]) and days.has(decision.span.first)]
    return _layered([*amended, decision], family, span)


def reported_periods(decision: Decision) -> list[Period]:
    """The earlier prices that a decision reports. They take its rules."""
    if decision.reported is None:
        return []
    periods = []
    for code, prices in decision.reported.prices.items():
        later = decision.priced.get(code) or Tariff(code, Text(code, code), {})
        charges = {unbanded(name) for name in prices}
        lacks = tuple(
            name
            for name in later.prices
            if name not in prices and (unbanded(name) not in charges or _same_banding(name, prices))
        )
        periods.append(
            Period(
                decision.reported.span,
                decision,
                replace(later, prices=prices),
                decision.rules,
                decision.customers,
                decision.conditions,
                "reported",
                lacks,
            )
        )
    return periods


def _same_banding(component: str, prices: Mapping[str, Price]) -> bool:
    """Whether `prices` splits this component's charge into bands as the component does."""
    banded = COMPONENTS[component].band != "all"
    siblings = [name for name in prices if unbanded(name) == unbanded(component)]
    return all((COMPONENTS[name].band != "all") == banded for name in siblings)


def _held_periods(ordered: Sequence[Decision]) -> dict[str, list[Period]]:
    spans = {number: span for number, span in effective_spans(ordered).items() if span}
    family = families(ordered)
    edges = sorted({edge for span in spans.values() for edge in (span.first, span.last + DAY)})
    periods: dict[str, list[Period]] = {}
    for first, following in pairwise(edges):
        stretch = Span(first, following - DAY)
        in_force = [d for d in ordered if d.number in spans and spans[d.number].has(first)]
        for code, period in _layered(in_force, family, stretch).items():
            known = periods.setdefault(code, [])
            if known and known[-1].span.last + DAY == first and replace(known[-1], span=stretch) == period:
                known[-1] = replace(period, span=Span(known[-1].span.first, stretch.last))
            else:
                known.append(period)
    return periods


def _layered(in_force: Sequence[Decision], family: Mapping[str, set[str]], span: Span) -> dict[str, Period]:
    tariffs: dict[str, Period] = {}
    for decision in in_force:
        tariffs = _apply(decision, tariffs, family[decision.number], span)
    return tariffs


def _apply(decision: Decision, before: Mapping[str, Period], kin: set[str], span: Span) -> dict[str, Period]:
    """Lay a decision over the tariffs that the earlier ones have put in force."""
    after = {code: period for code, period in before.items() if period.decision.number not in kin}
    amended = {
        code: period
        for code, period in before.items()
        if decision.partial and period.decision.number in kin and code not in decision.drops
    }
    inherited = next(iter(amended.values()), None)
    rules = {**(inherited.rules if inherited else {}), **decision.rules}
    customers = {**(inherited.customers if inherited else {}), **decision.customers}
    conditions = {**(inherited.conditions if inherited else {}), **decision.conditions}
    for code, period in amended.items():
        after[code] = replace(period, rules=rules, customers=customers, conditions=conditions)
    for code, tariff in decision.priced.items():
        lacks: tuple[str, ...] = ()
        if code in amended:
            tariff, lacks = _amend(amended[code].tariff, tariff), amended[code].lacks
        elif decision.partial and inherited is None:
            lacks = (REST_OF_TARIFF,)
        after[code] = Period(span, decision, tariff, rules, customers, conditions, lacks=lacks)
    return after


def _amend(old: Tariff, new: Tariff) -> Tariff:
    kept = {name: price for name, price in old.prices.items() if _same_banding(name, new.prices)}
    stated = {field.name: value for field in fields(new) if (value := getattr(new, field.name))}
    return replace(old, **{**stated, "prices": {**kept, **new.prices}})
