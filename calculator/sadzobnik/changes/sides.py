"""The two sides of a diff: the tariffs as a decision left them, and as they stood before it."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from datetime import date
from typing import NamedTuple

from sadzobnik.days import DAY, Span
from sadzobnik.prices import timeline
from sadzobnik.prices.catalogue import Catalogue
from sadzobnik.prices.model import Decision
from sadzobnik.prices.timeline import Period

Periods = Mapping[str, list[Period]]


class Side(NamedTuple):
    """`decision` is the latest that set these prices or, if none is held, the one that reports them."""

    decision: Decision
    span: Span
    tariffs: Mapping[str, Period]
    held: bool = True
    whole: bool = True  # False where there may be more tariffs and rules than we know of
    outdated: tuple[str, ...] = ()  # codes whose held prices a report contradicts and replaces


def set_by(catalogue: Catalogue, decision: Decision) -> Side:
    """The tariffs on a decision's first day, with all that an amendment left as it was."""
    decisions = catalogue.decisions_of(decision.company)
    span = timeline.effective_spans(decisions)[decision.number] or decision.span
    tariffs = timeline.as_enacted(decisions[: decisions.index(decision) + 1], span)
    return Side(decision, span, tariffs, whole=_is_whole(tariffs))


def before(catalogue: Catalogue, new: Side) -> Side | None:
    """The prices that `new` took the place of, or None where we hold none."""
    decision = new.decision
    decisions, first = catalogue.decisions_of(decision.company), decision.span.first
    precedes = _predecessor_test(decisions, new)
    for earlier in reversed(decisions[: decisions.index(decision)]):
        if earlier.span.first < first:
            break
        if precedes(earlier):  # a correction, which starts on the same day
            return set_by(catalogue, earlier)
    periods = catalogue.periods(decision.company)
    known = {
        code: [p for p in history if p.span.first < first and precedes(p.decision)]
        for code, history in periods.items()
    }
    ends = [min(history[-1].span.last, first - DAY) for history in known.values() if history]
    if not ends:
        return None
    last = max(ends)
    # A tariff that another decision carries on is no concern of this one.
    elsewhere = {code for code, p in _on(periods, first).items() if p.basis == "held"} - new.tariffs.keys()
    tariffs = {code: period for code, period in _on(known, last).items() if code not in elsewhere}
    reports = {p.tariff.code: p for p in timeline.reported_periods(decision) if p.span.has(last)}
    outdated = tuple(code for code, held in tariffs.items() if _contradicts(reports.get(code), held))
    tariffs |= {code: reports[code] for code in outdated}
    return _side(tariffs, last, outdated) if tariffs else None


def _side(tariffs: Mapping[str, Period], last: date, outdated: tuple[str, ...]) -> Side:
    held = [period for period in tariffs.values() if period.basis == "held"]
    latest = max(held or tariffs.values(), key=lambda period: (period.span.first, period.decision.span.first))
    span = Span(max(period.span.first for period in held or tariffs.values()), last)
    return Side(latest.decision, span, tariffs, bool(held), not outdated and _is_whole(tariffs), outdated)


def _predecessor_test(decisions: list[Decision], new: Side) -> Callable[[Decision], bool]:
    """A company may have several lines of decisions at once, such as one for homes and one for firms."""
    family = timeline.families(decisions)
    tied = {new.decision.number, *(relation.number for relation in new.decision.related("repeals"))}
    tied |= {
        other.number
        for other in decisions
        if other.activity == new.decision.activity and not new.tariffs.keys().isdisjoint(other.tariffs)
    }
    return lambda other: not tied.isdisjoint(family[other.number])


def _on(periods: Periods, day: date) -> dict[str, Period]:
    return {code: period for code, history in periods.items() for period in history if period.span.has(day)}


def _is_whole(tariffs: Mapping[str, Period]) -> bool:
    return bool(tariffs) and all(p.basis == "held" and not p.lacks for p in tariffs.values())


def _contradicts(report: Period | None, held: Period) -> bool:
    """Whether a report shows that an amendment which we lack came after the held prices."""
    if report is None or held.basis != "held" or held.span.first >= report.span.first:
        return False
    prices = held.tariff.prices
    return any(n not in prices or prices[n].per_kilo != p.per_kilo for n, p in report.tariff.prices.items())
