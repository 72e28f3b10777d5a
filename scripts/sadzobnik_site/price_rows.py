"""Every price as a flat row, for `sadzobnik prices` and the published CSV."""

from collections.abc import Iterator

from sadzobnik.prices.catalogue import Catalogue

COLUMNS = ("decision", "entity", "from", "to", "tariff", "component", "value", "unit", "basis")


def price_rows(catalogue: Catalogue) -> Iterator[tuple[str, ...]]:
    """Each decision's own prices and then those that it reports, with dates and digits as printed."""
    for decision in catalogue.decisions.values():
        groups = [(decision.span, {code: tariff.prices for code, tariff in decision.priced.items()})]
        if decision.reported:
            groups.append((decision.reported.span, dict(decision.reported.prices)))
        for span, tariffs in groups:
            start = (decision.number, decision.company, span.first.isoformat(), span.last.isoformat())
            for code, prices in tariffs.items():
                for price in prices.values():
                    yield (*start, code, price.component, format(price.value, "f"), price.unit, price.basis)
