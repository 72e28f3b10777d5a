"""The price files that the browser's calculator fetches; `sadzobnik.web.price_files` reads them."""

import json
from collections.abc import Callable, Iterator
from functools import partial

from sadzobnik.billing.rates.estimates import MAX_AGE_YEARS
from sadzobnik.days import DAY, Span
from sadzobnik.prices.catalogue import ACTIVITIES, Catalogue
from sadzobnik.prices.company import Company
from sadzobnik.prices.documents import Decision, PriceList
from sadzobnik.prices.shapes import Data
from sadzobnik.prices.validity import effective_spans
from sadzobnik.web import price_files
from sadzobnik.web.form.choices import customer_kind
from sadzobnik.words.language import unaccented
from sadzobnik_site.data.load import Archive

# Keys left out of the year's files, since a ranking does not show them.
_NOT_FOR_RANKING = ("legal_basis", "source", "conditions", "reason", "remarks", "file_number")
_NOT_FOR_FORM = ("schema", "address", "price_pages", "remarks")
_KINDS_OF_CUSTOMER = ("household", "business")


def data_files(archive: Archive) -> dict[str, Callable[[], bytes]]:
    """Each file's path, with a function that makes its content."""
    return {path: partial(_encoded, make) for path, make in _makers(archive).items()}


def _makers(archive: Archive) -> dict[str, Callable[[], Data]]:
    makers: dict[str, Callable[[], Data]] = {price_files.INDEX: partial(_index, archive)}
    for key in archive.companies:
        makers[price_files.company_file(key)] = partial(_company, archive, key)
    for year in _supply_years(archive):
        makers[price_files.year_file(year)] = partial(_year, archive, year)
    return makers


class BuildStore(price_files.Store):
    """Gives the calculator's own code, at build time, the files that a browser would fetch."""

    def __init__(self, archive: Archive) -> None:
        super().__init__()
        self._makers = _makers(archive)

    def read(self, *paths: str) -> list[Data]:
        for path in set(paths) - self._files.keys():
            self._files[path] = self._makers[path]()  # not through JSON, which would copy the archive
        return super().read(*paths)


def _encoded(make: Callable[[], Data]) -> bytes:
    return json.dumps(make(), ensure_ascii=False, separators=(",", ":")).encode()


def _supply_years(archive: Archive) -> list[int]:
    catalogue = archive.catalogue
    decisions = [decision for decision in catalogue.decisions.values() if decision.activity == "supply"]
    spans = {d.span for d in decisions} | {d.reported.span for d in decisions if d.reported}
    spans |= {each.span for each in catalogue.price_lists.values() if each.activity == "supply"}
    return sorted({year for span in spans for year in range(span.first.year, span.last.year + 1)})


def _index(archive: Archive) -> Data:
    """`latest` has, for each activity and kind of customer, the company with the newest decision."""
    catalogue = archive.catalogue
    latest: dict[str, dict[str, str]] = {activity: {} for activity in ACTIVITIES}
    for decision in reversed(catalogue.decisions.values()):
        for kind in dict.fromkeys(map(customer_kind, decision.tariffs.values())):
            latest[decision.activity].setdefault(kind, decision.company)
    by_name = sorted(catalogue.companies.values(), key=lambda company: unaccented(company.name))
    return {
        "companies": {company.key: _listed(archive, company) for company in by_name},
        "years": _supply_years(archive),
        "latest": latest,
        "opening": _opening(catalogue),
        "levies": list(archive.levies.values()),
        "decrees": archive.decrees,
        "statistics": archive.statistics and _own_country(archive.statistics),
    }


def _own_country(statistics: Data) -> Data:
    """The part of the statistics that the national figure needs."""
    country = statistics["country"]
    return {**statistics, "parts": [], "prices": {country: statistics["prices"][country]}}


def _listed(archive: Archive, company: Company) -> Data:
    """A company's file, with the kinds of customer that it serves under each of its activities."""
    served: dict[str, set[str]] = {activity: set(_KINDS_OF_CUSTOMER) for activity in company.activities}
    for document in archive.catalogue.documents_of(company.key):
        for tariff in document.tariffs.values():
            served.setdefault(document.activity, set()).add(customer_kind(tariff))
    data = {key: value for key, value in archive.companies[company.key].items() if key not in _NOT_FOR_FORM}
    return data | {activity: sorted(kinds, reverse=True) for activity, kinds in served.items()}


def _opening(catalogue: Catalogue) -> dict[str, str]:
    """For each activity, the large company with the newest one-rate price for households.

    Next year's lists come in December, so one that also has a recent earlier price goes first.
    """
    large = [company.key for company in catalogue.companies.values() if company.large]
    periods = [
        period
        for key in large
        for known in catalogue.tariffs(key).values()
        for period in known
        if period.tariff.customer == "household" and period.tariff.metered and not period.tariff.two_rate
    ]
    newest = max((period.span.first.year for period in periods), default=0)
    earlier = {p.company for p in periods if newest - MAX_AGE_YEARS <= p.span.first.year < newest}
    found: dict[str, str] = {}
    for period in sorted(periods, key=lambda p: (p.company in earlier, p.span.last), reverse=True):
        found.setdefault(period.activity, period.company)
    return found


def _company(archive: Archive, key: str) -> Data:
    catalogue = archive.catalogue
    return {
        "decisions": [_decision(archive, decision) for decision in catalogue.decisions_of(key)],
        "price_lists": [_price_list(archive, price_list) for price_list in catalogue.price_lists_of(key)],
    }


def _decision(archive: Archive, decision: Decision) -> Data:
    return {**archive.decisions[decision.number], **({"has_text": True} if decision.has_text else {})}


def _price_list(archive: Archive, price_list: PriceList) -> Data:
    return {**archive.price_lists[price_list.id], "id": price_list.id}


def _year(archive: Archive, year: int) -> Data:
    lists = [each for each in archive.catalogue.price_lists.values() if each.activity == "supply"]
    return {
        "decisions": [
            entry for key in archive.companies for entry in _of_year(archive, key, Span.year(year))
        ],
        "price_lists": [_price_list(archive, each) for each in lists if each.span.overlap(Span.year(year))],
    }


def _of_year(archive: Archive, key: str, year: Span) -> Iterator[Data]:
    """The supply decisions that bear on a year, each carrying what the other years' decisions say of it."""
    chain = archive.catalogue.chain(key)
    wanted: set[Decision] = set()
    for decision in chain.decisions:
        span, reported = chain.spans[decision.number], decision.reported
        applies = (span and span.overlap(year)) or (reported and reported.span.overlap(year))
        if applies and decision.activity == "supply":
            wanted |= {decision, *(chain.earlier_kin(decision) if decision.inherits else ())}
    decisions = [decision for decision in chain.decisions if decision in wanted]
    among_themselves = effective_spans(decisions)
    for decision in decisions:
        data = {
            key: value for key, value in _decision(archive, decision).items() if key not in _NOT_FOR_RANKING
        }
        data["relations"] = [
            *data.get("relations", ()),
            {"kind": "amends", "number": min(chain.family[decision.number])},
        ]
        if (span := chain.spans[decision.number]) != among_themselves[decision.number]:
            last = span.last if span else decision.valid_from - DAY
            data["relations"].append({"kind": "cites", "number": decision.number, "ends_on": str(last)})
        yield data
