"""What one period's prices cost a stated customer, for comparing decisions. No levy, cap or VAT enters."""

from __future__ import annotations

from datetime import date
from decimal import Decimal
from fractions import Fraction

from sadzobnik import exact
from sadzobnik.billing.billers import period_lines
from sadzobnik.billing.case import make_case
from sadzobnik.billing.lines import BillSection
from sadzobnik.billing.network.rules import with_rules
from sadzobnik.billing.rates.price_sources import Lookup, held_rates, under
from sadzobnik.days import DAY, Span
from sadzobnik.prices.catalogue import Catalogue
from sadzobnik.prices.components import COMPONENTS, RK_TERMS
from sadzobnik.prices.period import Period
from sadzobnik.request.model import Connection, Consumption, Request
from sadzobnik.words.language import InputError


def tariff_cost(
    period: Period,
    *,
    months: int = 12,
    kwh: int | None = None,
    nt_kwh: int | None = None,
    phases: int | None = None,
    breaker_a: int | Decimal | None = None,
    rk_kw: int | None = None,
    territory: str | None = None,
) -> Decimal | None:
    """For whole months, whatever the period's own length. None where a price that it needs is not held.

    The customer pays by the breaker where the tariff allows it, and otherwise for the longest term of RK.
    """
    components = {*period.tariff.components, *period.lacks}
    connection = Connection(
        phases=phases,
        breaker_a=Fraction(breaker_a) if breaker_a else None,
        rk_kw=Fraction(rk_kw) if rk_kw and "per_ampere" not in components else None,
        rk_term=next((term for term in RK_TERMS if f"rk_{term}" in components), None),
    )
    year = period.span.first.year
    span = Span(date(year, 1, 1), date(year + months // 12, months % 12 + 1, 1) - DAY)
    consumption = Consumption(Fraction(kwh or 0), Fraction(nt_kwh or 0))
    request = Request(span, consumption=consumption, connection=connection, territory=territory)
    case, section = make_case(request, Catalogue((), ())), BillSection(period.activity)
    try:
        rated = under(case, period, span, held_rates(case, period, span.first))
        if period.activity == "distribution":
            rated = with_rules(Lookup(case, "distribution", None, section), rated)
        period_lines(case, rated, section)
    except InputError:
        return None
    unpriced = set(rated.components) - set(rated.rates)
    # Of the prices of capacity, only the one that this customer pays is needed: its biller lists that.
    lacks = any(name not in COMPONENTS or COMPONENTS[name].kind not in ("kw", "ampere") for name in unpriced)
    if lacks or section.missing or not rated.rates:
        return None
    return exact.money(sum(line.cents for line in section.lines))
