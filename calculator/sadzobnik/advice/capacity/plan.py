"""Finds the cheapest lawful sequence of RK terms and values. It knows the rules of change, and no prices."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from datetime import date
from fractions import Fraction
from math import lcm
from typing import NamedTuple

YEARLY = "12-month"
TERM_MONTHS = {YEARLY: 12, "3-month": 3, "monthly": 1}
# No 12-month term can expire inside a plan of this length, so the search need not renew one.
MAX_MONTHS = TERM_MONTHS[YEARLY]


class Law(NamedTuple):
    terms: tuple[str, ...]
    leave_yearly_after: int  # months
    to_yearly_per_year: int
    raise_early: bool

    def binds(self, term: str) -> int:
        """For how many months a term cannot be left."""
        return self.leave_yearly_after if term == YEARLY else TERM_MONTHS[term]


class Reservation(NamedTuple):
    term: str
    kw: Fraction


class _Phase(NamedTuple):
    """The state of the contract that limits what may be agreed next month."""

    term: str
    bound: int  # further months for which the term cannot be left
    switches: int  # changes to the 12-month term in this calendar year


class _Path(NamedTuple):
    """A plan so far. Plans sort by cost, and equally cheap ones by the fewest changes."""

    cost: int
    changes: int
    reservations: tuple[tuple[str, int], ...]  # each month's term and level


def cheapest_plan(
    months: Sequence[date],
    levels: Sequence[Fraction],
    cost: Callable[[int, str, Fraction], Fraction],
    law: Law,
    term_before: str,
) -> list[Reservation]:
    """What to reserve in each of up to MAX_MONTHS consecutive months, given the cost of month, term and kW.

    `levels` are the kW to choose from, ascending. A month's cost is linear in kW except at its peak,
    so the peaks and the two limits of RK are all the levels that an optimum needs.
    """
    table = _whole_numbers(len(months), levels, cost, law)
    paths: dict[_Phase, dict[int, _Path]] = {}
    for term in law.terms:
        switches = int(term == YEARLY and term_before != YEARLY)
        if switches <= law.to_yearly_per_year:
            paths[_Phase(term, law.binds(term) - 1, switches)] = {
                level: _Path(paid, 0, ((term, level),)) for level, paid in enumerate(table[0][term])
            }
    for month, costs in zip(months[1:], table[1:], strict=True):
        following: dict[_Phase, dict[int, _Path]] = {}
        for phase, ends in paths.items():
            for after, is_new in _moves(phase._replace(switches=0) if month.month == 1 else phase, law):
                best = following.setdefault(after, {})
                for level, path in _origins(ends, len(levels), is_new, law):
                    reservation = (after.term, level)
                    key = (
                        path.cost + costs[after.term][level],
                        path.changes + (reservation != path.reservations[-1]),
                    )
                    if level not in best or key < best[level][:2]:
                        best[level] = _Path(*key, (*path.reservations, reservation))
        paths = following
    cheapest = min(path for ends in paths.values() for path in ends.values())
    return [Reservation(term, levels[level]) for term, level in cheapest.reservations]


def months_bound_after(plan: Sequence[Reservation], law: Law) -> int:
    """For how many months after the plan's last its final term cannot be left."""
    term = plan[-1].term
    held = next(
        (count for count, reservation in enumerate(reversed(plan)) if reservation.term != term), len(plan)
    )
    return max(law.binds(term) - held, 0) if term == YEARLY else -held % law.binds(term)


def _whole_numbers(
    count: int, levels: Sequence[Fraction], cost: Callable[[int, str, Fraction], Fraction], law: Law
) -> list[dict[str, list[int]]]:
    """Scale all costs to integers, which are as exact as fractions and quicker to add."""
    table = [{term: [cost(month, term, kw) for kw in levels] for term in law.terms} for month in range(count)]
    scale = lcm(*{paid.denominator for month in table for row in month.values() for paid in row})
    return [
        {term: [paid.numerator * (scale // paid.denominator) for paid in row] for term, row in month.items()}
        for month in table
    ]


def _moves(phase: _Phase, law: Law) -> Iterator[tuple[_Phase, bool]]:
    """Each phase that may follow, and whether it is a new agreement, which is free to take any kW."""
    if phase.bound or phase.term == YEARLY:
        yield phase._replace(bound=max(phase.bound - 1, 0)), False
    for term in () if phase.bound else law.terms:
        switches = phase.switches + (term == YEARLY)
        if not (term == phase.term == YEARLY) and switches <= law.to_yearly_per_year:
            yield _Phase(term, law.binds(term) - 1, switches), True


def _origins(ends: dict[int, _Path], count: int, is_new: bool, law: Law) -> Iterator[tuple[int, _Path]]:
    """For each level, the path that is already on it and the best one that may move to it."""
    best = min(ends.values()) if is_new else None
    for level in range(count):
        yield level, ends[level]
        if best:
            yield level, best
        if law.raise_early and not is_new:
            best = min(best or ends[level], ends[level])
