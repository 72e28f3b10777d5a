"""The price files that the browser's calculator fetches; `sadzobnik.web.store` reads them."""

import json
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import Any

from sadzobnik.days import Span
from sadzobnik.prices import timeline
from sadzobnik.prices.model import Data
from sadzobnik.web import store
from sadzobnik.web.choices import ACTIVITIES, customer_kind
from sadzobnik.words.language import unaccented
from sadzobnik_site.data.load import Archive

# A ranking shows none of these.
_NOT_FOR_RANKING = ("legal_basis", "source", "conditions", "reason", "remarks", "file_number")


def data_files(archive: Archive) -> dict[str, Callable[[], bytes]]:
    """Each file's path, with a function that makes its content."""
    return {path: partial(_encoded, make) for path, make in _makers(archive).items()}


def _makers(archive: Archive) -> dict[str, Callable[[], Data]]:
    makers: dict[str, Callable[[], Data]] = {store.INDEX: partial(_index, archive)}
    for ico in archive.companies:
        makers[store.company_file(ico)] = partial(_company, archive, ico)
    for year in _supply_years(archive):
        makers[store.year_file(year)] = partial(_year, archive, year)
    return makers


class BuildStore(store.Store):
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
    supply = [decision for decision in archive.catalogue.decisions.values() if decision.activity == "supply"]
    spans = {d.span for d in supply} | {d.reported.span for d in supply if d.reported}
    return sorted({year for span in spans for year in range(span.first.year, span.last.year + 1)})


def _index(archive: Archive) -> Data:
    """`latest` has, for each activity and kind of customer, the company to open with; the newest first."""
    catalogue = archive.catalogue
    companies: dict[str, Any] = {ico: {"name": company.name} for ico, company in catalogue.companies.items()}
    latest: dict[str, dict[str, str]] = {activity: {} for activity in ACTIVITIES}
    for decision in reversed(catalogue.decisions.values()):
        for kind in dict.fromkeys(map(customer_kind, decision.tariffs.values())):
            latest[decision.activity].setdefault(kind, decision.company)
            served = companies[decision.company].setdefault(decision.activity, [])
            served[:] = sorted({*served, kind}, reverse=True)
    return {
        "companies": dict(sorted(companies.items(), key=lambda item: unaccented(item[1]["name"]))),
        "years": _supply_years(archive),
        "latest": latest,
        "levies": list(archive.levies.values()),
    }


def _company(archive: Archive, ico: str) -> Data:
    return {"decisions": [archive.decisions[d.number] for d in archive.catalogue.decisions_of(ico)]}


def _year(archive: Archive, year: int) -> Data:
    return {"decisions": [entry for ico in archive.companies for entry in _of_year(archive, ico, year)]}


def _of_year(archive: Archive, ico: str, year: int) -> Iterator[Mapping[str, object]]:
    """A company's decisions for one year, each carrying what the other years' decisions say of it."""
    decisions = [d for d in archive.catalogue.decisions_of(ico) if d.activity == "supply"]
    spans, family = timeline.effective_spans(decisions), timeline.families(decisions)
    for decision in decisions:
        span = spans[decision.number]
        reports = decision.reported and decision.reported.span.overlap(Span.year(year))
        if span and (reports or span.overlap(Span.year(year))):
            data = archive.decisions[decision.number]
            yield {key: value for key, value in data.items() if key not in _NOT_FOR_RANKING} | {
                "valid_to": span.last.isoformat(),
                "relations": [{"kind": "amends", "number": min(family[decision.number])}],
            }
