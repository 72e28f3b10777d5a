"""What all pages share: site_src/assets/, Material's stylesheet, and the names that the macros use."""

from collections.abc import Iterator
from decimal import Decimal

from sadzobnik import terms
from sadzobnik.components import COMPONENTS
from sadzobnik.days import Span
from sadzobnik.texts.terms import CORES, RULES
from sadzobnik.timeline import REST_OF_TARIFF
from sadzobnik_site.site import amounts, chart, glossary, holdings, listing
from sadzobnik_site.site.entries import Asset, Entry
from sadzobnik_site.site.registry import Site
from sadzobnik_site.site.theme import material_folder

GLOBALS = {
    "COMPONENTS": COMPONENTS,
    "CORES": CORES,
    "MARKS": chart.MARKS,
    "REST_OF_TARIFF": REST_OF_TARIFF,
    "RULES": RULES,
    "Decimal": Decimal,
    "Span": Span,
    "calculator_link": holdings.calculator_link,
    "coverage_of": holdings.coverage,
    "explained": glossary.explained,
    "explained_terms": glossary.explained_terms,
    "price_html": amounts.price_html,
    "status_days": listing.status_days,
    "terms": terms,
}


def provide(site: Site) -> Iterator[Entry]:
    for root, pattern in (
        (site.theme.source, "assets/**/*"),
        (material_folder(), "assets/stylesheets/main.*.css"),
    ):
        for path in sorted(root.glob(pattern)):
            if path.is_file() and not path.name.startswith(".") and not path.name.endswith("~"):
                yield Asset(path.relative_to(root).as_posix(), path.read_bytes)
