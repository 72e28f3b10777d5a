"""The plan of RK against brute force, with A.I.g and A.I.h written out again here."""

from datetime import date
from decimal import Decimal
from fractions import Fraction
from itertools import groupby, product

from hypothesis import given, settings
from hypothesis import strategies as st

import sadzobnik
from sadzobnik.advice.capacity.plan import Law, Reservation, cheapest_plan, months_bound_after
from tests.calculator.requests import catalogue, months, network, request

PRICES = {"12-month": 45_545, "3-month": 53_583, "monthly": 61_620}  # A.II.a, in 1/10 000 €
RK_OVERRUN, MRK_OVERRUN = 331_939, 995_818
LAW = Law(tuple(PRICES), leave_yearly_after=3, to_yearly_per_year=1, raise_early=True)


def may_follow(plan, step, years, before):
    """Whether `step` is lawful after `plan`. `years` has each month's calendar year."""
    terms = [before, *(term for term, _ in plan), step[0]]
    to_yearly = [years[at] for at in range(len(plan) + 1) if terms[at + 1] == "12-month" != terms[at]]
    if len(set(to_yearly)) < len(to_yearly):  # h.2.2, h.2.3
        return False
    if not plan:
        return True
    term, held = [(term, len(list(run))) for term, run in groupby(terms[1:-1])][-1]
    has_expired = term == "monthly" or (term == "3-month" and held % 3 == 0)
    if step[0] == term:
        return has_expired or step[1] >= plan[-1][1]
    return has_expired or (term == "12-month" and held >= 3)  # h.2.1


def lawful_plans(years, levels, before):
    plans = [()]
    for _ in years:
        steps = list(product(PRICES, levels))
        plans = [(*plan, step) for plan in plans for step in steps if may_follow(plan, step, years, before)]
    return plans


@settings(max_examples=40)
@given(
    st.sampled_from([(4, 3), (6, 2), (9, 1)]),
    st.integers(0, 11),
    st.sampled_from(list(PRICES)),
    st.randoms(use_true_random=True),
)
def test_whatever_the_costs_the_plan_is_lawful_and_none_is_cheaper(size, start, before, chance):
    count, levels = size[0], range(size[1])
    firsts = [date(2021 + month // 12, month % 12 + 1, 1) for month in range(start, start + count)]
    costs = {key: chance.randrange(100) for key in product(range(count), PRICES, levels)}

    plan = tuple(cheapest_plan(firsts, levels, lambda *key: Fraction(costs[key]), LAW, before))

    totals = {
        each: sum(costs[month, *step] for month, step in enumerate(each))
        for each in lawful_plans([first.year for first in firsts], levels, before)
    }
    assert totals[plan] == min(totals.values())


def cost(plan, peaks, mrk):
    return sum(
        PRICES[term] * kw + RK_OVERRUN * max(peak - kw, 0) + MRK_OVERRUN * max(peak - mrk, 0)
        for (term, kw), peak in zip(plan, peaks, strict=True)
    )


def advised(peaks, **connection):
    asked = request(network("X2", **connection), months("2022-02", kwh=[0] * len(peaks), peak_kw=peaks))
    return sadzobnik.advise(asked, catalogue()).reserved_capacity


EVERY_KW = {
    before: lawful_plans([2022] * 4, range(20, 101, 20), before) for before in ("12-month", "monthly")
}


@settings(max_examples=25)
@given(st.lists(st.sampled_from(range(0, 121, 20)), min_size=4, max_size=4), st.sampled_from(list(EVERY_KW)))
def test_at_real_prices_no_rk_on_a_grid_beats_the_plan_with_overruns_counted(peaks, before):
    advice = advised(peaks, rk_kw=60, rk_term=before, mrk_kw=100)

    plan = tuple(month.reservation for month in advice.months)
    least = min(cost(each, peaks, 100) for each in EVERY_KW[before])
    assert plan in EVERY_KW[before]
    assert cost(plan, peaks, 100) == least
    assert abs(advice.planned.total - Decimal(least) / 100) <= 6  # half a cent for each of twelve lines
    assert abs(advice.present.total - Decimal(cost([(before, 60)] * 4, peaks, 100)) / 100) <= 5


def test_a_plan_says_for_how_long_its_last_term_binds():
    def after(*terms):
        return months_bound_after([Reservation(term, 1) for term in terms], LAW)

    assert [after("monthly"), after("monthly", "12-month"), after(*["12-month"] * 4)] == [0, 2, 0]
    assert [after(*["3-month"] * count) for count in (3, 4, 5)] == [0, 2, 1]
