"""The names that the price pages' templates and macros use."""

from sadzobnik.prices import terms
from sadzobnik.web.chart_tools import chart_tools
from sadzobnik.words.wordings import Wordings
from sadzobnik_site.site import (
    chart,
    glossary,
    listing,
    price_display,
    price_markup,
    provenance,
    summaries,
    vat,
)

GLOBALS = {
    "CORES": Wordings("terms").group("cores"),
    "MARKS": chart.MARKS,
    "RULES": Wordings("terms").group("rules"),
    "calculator_link": summaries.calculator_link,
    "chart_tools": chart_tools,
    "coverage_of": summaries.coverage,
    "display": price_display,
    "explained": glossary.explained,
    "explained_terms": glossary.explained_terms,
    "glossary_entries": glossary.entries,
    "markup": price_markup,
    "provenance": provenance,
    "status_days": listing.status_days,
    "terms": terms,
    "vat": vat,
}
