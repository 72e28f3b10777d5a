"""What all pages share: site_src/assets/, Material's stylesheet, and the names that the macros use."""

import re
from collections.abc import Iterator
from decimal import Decimal
from functools import partial
from pathlib import Path

from sadzobnik.days import Span
from sadzobnik.prices import terms
from sadzobnik.prices.components import COMPONENTS
from sadzobnik.prices.timeline import REST_OF_TARIFF
from sadzobnik.words.wordings import Wordings
from sadzobnik_site.site import chart, glossary, listing, price_display, summaries
from sadzobnik_site.site.entries import Asset, Entry
from sadzobnik_site.site.registry import Site
from sadzobnik_site.site.theme import material_folder

GLOBALS = {
    "COMPONENTS": COMPONENTS,
    "CORES": Wordings("terms").group("cores"),
    "MARKS": chart.MARKS,
    "REST_OF_TARIFF": REST_OF_TARIFF,
    "RULES": Wordings("terms").group("rules"),
    "Decimal": Decimal,
    "Span": Span,
    "calculator_link": summaries.calculator_link,
    "coverage_of": summaries.coverage,
    "explained": glossary.explained,
    "explained_terms": glossary.explained_terms,
    "glossary_entries": glossary.entries,
    "price_html": price_display.price_html,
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
                read = partial(_with_imports, path) if path.suffix == ".css" else path.read_bytes
                yield Asset(path.relative_to(root).as_posix(), read)


def _with_imports(stylesheet: Path) -> bytes:
    def imported(found: re.Match[bytes]) -> bytes:
        return _with_imports(stylesheet.with_name(found[1].decode()))

    return re.sub(rb'(?m)^@import "([\w-]+\.css)";', imported, stylesheet.read_bytes())
