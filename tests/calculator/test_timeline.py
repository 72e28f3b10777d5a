from datetime import date, timedelta
from itertools import pairwise

from hypothesis import given
from hypothesis import strategies as st

import sadzobnik
from sadzobnik.prices.period import REST_OF_TARIFF
from sadzobnik.prices.validity import effective_spans
from tests.calculator.changes.chains import (
    FIRST,
    FOURTH,
    ICO,
    SECOND,
    THIRD,
    catalogue_of,
    chain_of_four,
    decision,
)


def history(catalogue, code):
    return [
        (str(p.span.first), str(p.span.last), {n: str(price.value) for n, price in p.tariff.prices.items()})
        for p in catalogue.periods(ICO)[code]
    ]


def last_days(catalogue):
    return [span and str(span.last) for span in effective_spans(catalogue.decisions_of(ICO)).values()]


def test_a_partial_amendment_keeps_what_it_does_not_list():
    assert history(chain_of_four().catalogue, "DD1") == [
        ("2030-01-01", "2030-12-31", {"fee": "1.00", "energy": "100"}),
        ("2031-01-01", "2032-12-31", {"fee": "1.00", "energy": "110"}),
        ("2033-04-01", "2033-12-31", {"fee": "1.00", "energy_vt": "121", "energy_nt": "99"}),
    ]


def test_each_price_in_a_chain_names_the_decision_that_set_it():
    catalogue = chain_of_four().catalogue

    period = catalogue.period_on(ICO, "DD3", date(2032, 7, 1))

    sources = {name: price.source.decision for name, price in period.tariff.prices.items()}
    assert sources == {"fee": FIRST, "energy_vt": FIRST, "energy_nt": THIRD}
    assert (period.tariff.nt_min_hours, period.rules.part_month.source.decision) == (10, SECOND)
    assert catalogue.period_on(ICO, "DD3", date(2033, 4, 1)).document.number == FOURTH


def test_a_dropped_tariff_ends_and_an_added_one_starts_with_the_amendment():
    catalogue = chain_of_four().catalogue

    assert history(catalogue, "DD2")[-1][1] == "2032-06-30"
    assert [days[:2] for days in history(catalogue, "DD4")] == [("2032-07-01", "2032-12-31")]


def test_a_repeal_takes_the_amendments_with_it():
    assert last_days(chain_of_four().catalogue) == ["2032-12-31", "2032-12-31", "2032-12-31", "2033-12-31"]


def test_a_full_amendment_ends_what_it_replaces():
    first = decision(1, "2030-01-01", "2034-12-31", {"DD1": "100", "DD2": "90"})
    catalogue = catalogue_of(first, decision(2, "2031-01-01", "2034-12-31", {"DD1": "110"}, amends=1))

    assert last_days(catalogue) == ["2030-12-31", "2034-12-31"]
    assert history(catalogue, "DD2") == [("2030-01-01", "2030-12-31", {"energy": "90"})]


def test_a_decision_resumes_after_a_shorter_amendment():
    first = decision(1, "2030-01-01", "2032-12-31", {"DD1": "100"})
    catalogue = catalogue_of(first, decision(2, "2031-01-01", "2031-12-31", {"DD1": "110"}, amends=1))

    assert [prices["energy"] for *_, prices in history(catalogue, "DD1")] == ["100", "110", "100"]


def test_a_partial_amendment_lacks_the_rest_once_its_base_has_ended():
    first = decision(1, "2030-01-01", "2030-12-31", {"DD1": "100", "DD2": "90"})
    second = decision(2, "2030-07-01", "2031-12-31", {"DD1": "110"}, amends=1, replaces="listed")
    catalogue = catalogue_of(first, second)

    assert catalogue.period_on(ICO, "DD1", date(2030, 12, 31)).lacks == ()
    assert catalogue.period_on(ICO, "DD1", date(2031, 1, 1)).lacks == (REST_OF_TARIFF,)
    assert catalogue.period_on(ICO, "DD2", date(2031, 1, 1)) is None


@st.composite
def chains(draw):
    made = []
    codes = st.sampled_from(["DD1", "DD2", "DD3"])
    for serial in range(1, draw(st.integers(2, 6))):
        first = date(2030, 1, 1) + timedelta(100 * draw(st.integers(0, 6)))
        last = first + timedelta(100 * draw(st.integers(1, 8)) - 1)
        relation = {"kind": draw(st.sampled_from(["amends", "repeals"])), "number": f"{serial - 1:04}/2030/E"}
        more = (
            {"replaces": "listed", "drops": draw(st.lists(codes, max_size=1))} if draw(st.booleans()) else {}
        )
        tariffs = draw(st.dictionaries(codes, st.sampled_from(["0", "90", "100.5"])))
        made.append(decision(serial, str(first), str(last), tariffs, relations=[relation], **more))
    return made


@given(chains())
def test_in_any_chain_periods_never_overlap_and_no_price_outlives_its_decision(decisions):
    catalogue = catalogue_of(*decisions)

    for periods in catalogue.periods(ICO).values():
        assert all(one.span.last < following.span.first for one, following in pairwise(periods))
        sources = ((p.span, price.source.decision) for p in periods for price in p.tariff.prices.values())
        assert all(catalogue.decisions[number].span.covers(span) for span, number in sources)


@given(chains())
def test_in_any_chain_a_diff_shows_each_price_that_its_decision_sets(decisions):
    catalogue = catalogue_of(*decisions)

    for made in decisions:
        diff = sadzobnik.diff(made["number"], catalogue).to_json()
        shown = {tariff["tariff"]: tariff["prices"][0]["new"] for tariff in diff["tariffs"]}
        assert all(shown[code] == t["prices"]["energy"]["value"] for code, t in made["tariffs"].items())
