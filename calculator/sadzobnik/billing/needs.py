"""Finds what a tariff needs to know of a connection, by billing it with nothing given."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction
from typing import Any

from sadzobnik.billing.case import make_case
from sadzobnik.billing.facts import MissingFactError
from sadzobnik.billing.tariff import bill_tariff
from sadzobnik.days import Span
from sadzobnik.prices.catalogue import Catalogue
from sadzobnik.prices.components import RK_TERMS
from sadzobnik.prices.period import Period
from sadzobnik.request.model import Choice, Request
from sadzobnik.words.language import InputError

# The biller stops at the first fact that it lacks. These stand in for it, so that the next one shows.
_STAND_INS: dict[str, dict[str, Any]] = {
    "connection.breaker_a": {"breaker_a": Fraction(1)},
    "connection.phases": {"phases": 1},
    "connection.rk_kw": {"rk_kw": Fraction(1)},
    "connection.rk_term": {"rk_term": RK_TERMS[0]},
}


def needed_of_connection(catalogue: Catalogue, period: Period) -> set[str]:
    """The places in a request without which the biller refuses this tariff."""
    choice, day = Choice(period.company, period.tariff.code), period.span.first
    # Which network it is does not matter, but a tariff that is priced by territory asks for one first.
    territory = next((each.when.territory for each in period.tariff.variants if each.when.territory), None)
    request = Request(span=Span(day, day), territory=territory)
    needed: set[str] = set()
    while True:
        try:
            bill_tariff(make_case(request, catalogue), period.activity, choice)
        except InputError as error:
            if isinstance(error, MissingFactError) and error.field in _STAND_INS.keys() - needed:
                needed.add(error.field)
                request = replace(request, connection=replace(request.connection, **_STAND_INS[error.field]))
                continue
        return needed
