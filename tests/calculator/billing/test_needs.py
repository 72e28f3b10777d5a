"""The biller names the facts that it lacks."""

import pytest

from sadzobnik.billing.facts import MissingFactError
from sadzobnik.billing.needs import needed_of_connection
from tests.calculator.requests import NETWORK, OFZ, bill, catalogue, kwh, network, supply, year

BY_BREAKER = {"connection.breaker_a", "connection.phases"}


@pytest.mark.parametrize(
    ("request_parts", "fact", "field"),
    [
        ((supply(OFZ, "DMP1"), year(2025)), "kwh", "consumption.kwh"),
        ((supply(OFZ, "DMP4"), year(2025), kwh(3000)), "bands", "consumption.nt_kwh"),
        ((network("C2-X3"), year(2022), kwh(3000)), "breaker", "connection.breaker_a"),
        ((network("C2-X3", breaker_a=25), year(2022), kwh(3000)), "breaker", "connection.phases"),
        ((network("X2"), year(2022), kwh(300_000)), "capacity", "connection.rk_kw"),
    ],
)
def test_a_refusal_names_the_missing_fact_and_its_place(request_parts, fact, field):
    with pytest.raises(MissingFactError) as caught:
        bill(*request_parts)

    assert (caught.value.fact, caught.value.field) == (fact, field)


@pytest.mark.parametrize(
    ("company", "code", "needed"),
    [
        (NETWORK, "D2", set()),
        (NETWORK, "C2-X3", BY_BREAKER),
        (NETWORK, "X2", {"connection.rk_kw", "connection.rk_term"}),
        (NETWORK, "X2-S", {"connection.rk_kw"}),  # it has one price for every term
        ("sse", "DD5", BY_BREAKER),  # a supply price that goes by the breaker
    ],
)
def test_all_that_a_tariff_needs_of_the_connection_is_found_at_once(company, code, needed):
    period = catalogue().periods(company)[code][0]

    assert needed_of_connection(catalogue(), period) == needed
