"""The home page: a household's questions, with their answers for typical homes, and the prices in force."""

from collections.abc import Iterator
from functools import partial
from itertools import islice, pairwise, product
from typing import NamedTuple

from sadzobnik.days import DAY, Span
from sadzobnik.prices.catalogue import Catalogue
from sadzobnik.prices.period import Period
from sadzobnik.request.model import HEATING
from sadzobnik.web.handlers import home_call
from sadzobnik.words.language import LANGUAGES, Lang
from sadzobnik_site.site.build.entries import Asset, Content, Entry, Page
from sadzobnik_site.site.build.registry import Site
from sadzobnik_site.site.build.view import View, localised
from sadzobnik_site.site.pages import decisions
from sadzobnik_site.site.parts.listing import json_bytes
from sadzobnik_site.site.parts.typical_bills import Typical, TypicalTable

_COMPANIES, _SPANS, _TARIFFS, _ROWS = 4, 6, 2, 5
_OTHER_SUPPLIER = "other"


class Card(NamedTuple):
    """Some of a company's tariffs, on days in which none of its prices changes."""

    periods: list[Period]
    tariffs_in_all: int
    is_latest: bool


def provide(site: Site) -> Iterator[Entry]:
    yield Page("", _render, kind="home")
    typical = site.once(Typical)
    suppliers = [*(supplier.key for supplier in typical.suppliers), ""]
    for network, supplier, year, lang in product(typical.networks, suppliers, _years(typical), LANGUAGES):
        path = localised(f"typical/{network.key}/{supplier or _OTHER_SUPPLIER}-{year}.json", lang)
        yield Asset(path, partial(_answers, typical, supplier, network.key, year, lang))


def _years(typical: Typical) -> range:
    """Next year's prices come in December, and a site that is not rebuilt must answer in January."""
    return range(typical.year - 1, typical.year + 2)


def _render(view: View) -> Content:
    typical = view.site.once(Typical)
    newest = islice(reversed(view.catalogue.decisions.values()), _ROWS)
    body = view.render(
        "home.html",
        typical=typical,
        suppliers=typical.suppliers,
        heating=HEATING,
        appliances=_appliances(typical),
        setup={"assumptions": typical.data, "years": list(_years(typical)), "other": _OTHER_SUPPLIER},
        table_of=lambda supplier, network: TypicalTable(
            typical.year, typical.rows(supplier, network, typical.year)
        ),
        cards=list(_cards(view.catalogue, typical.year)),
        rows=[decisions.row(view, decision) for decision in newest],
    )
    scripts = ["assets/js/home.js"] if typical.networks else []
    return Content(
        view.t("site.tagline"),
        view.t("site.description"),
        body,
        scripts=scripts,
        styles=["assets/css/home.css"],
    )


def _appliances(typical: Typical) -> list[str]:
    return [name for name in typical.assumptions.equipment if name not in HEATING]


def _answers(typical: Typical, supplier: str, network: str, year: int, lang: Lang) -> bytes:
    """`homes` gives, for each set of equipment and each home, its kWh and its answer's place in `answers`."""
    answers: dict[str, int] = {}
    homes: dict[str, dict[str, tuple[int, int]]] = {}
    for picked in product(("", *HEATING), *(("", name) for name in _appliances(typical))):
        equipment = [name for name in picked if name]
        for kind in typical.assumptions.homes:
            customer = typical.assumptions.home(kind, *equipment)
            options = typical.options(customer, supplier, network, year)
            html = home_call.view(
                options, customer, supplier, typical.catalogue.companies[network], year, lang
            )
            place = answers.setdefault(html, len(answers))
            homes.setdefault(" ".join(equipment), {})[kind] = int(customer.kwh), place
    return json_bytes({"homes": homes, "answers": list(answers)})


def _cards(catalogue: Catalogue, last_year: int) -> Iterator[Card]:
    """The browser shows the cards that are in force, so each of a company's last few spans gets one."""
    documents = [d for d in catalogue.documents if d.tariffs]
    documents.sort(
        key=lambda d: (
            min(d.span.last.year, last_year),
            catalogue.companies[d.company].large,
            len(d.tariffs),
        ),
        reverse=True,
    )
    for key, activity in islice(dict.fromkeys((d.company, d.activity) for d in documents), _COMPANIES):
        periods = [p for code in catalogue.codes(key, activity) for p in catalogue.periods(key)[code]]
        changes = sorted({day for period in periods for day in (period.span.first, period.span.last + DAY)})
        spans = [Span(first, after - DAY) for first, after in pairwise(changes)]
        for span in reversed(spans[-_SPANS:]):
            in_force = [period.during(span) for period in periods if period.span.covers(span)]
            if in_force and (span == spans[-1] or span.last.year >= last_year - 1):
                yield Card(in_force[:_TARIFFS], len(in_force), span == spans[-1])
