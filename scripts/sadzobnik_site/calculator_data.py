"""The price files that the browser's calculator fetches; `sadzobnik.web.store` reads them."""

import json
from collections.abc import Callable, Iterator, Mapping
from functools import partial

from sadzobnik import timeline
from sadzobnik.days import Span
from sadzobnik.model import Data
from sadzobnik.web import store
from sadzobnik_site.data.load import Archive

# A ranking shows none of these.
_NOT_FOR_RANKING = ("legal_basis", "source", "conditions", "reason", "remarks", "file_number")


def data_files(archive: Archive) -> dict[str, Callable[[], bytes]]:
    """Each file's path, with a function that makes its content."""
    makers: dict[str, Callable[[], Data]] = {store.INDEX: partial(_index, archive)}
    for ico in archive.companies:
        makers[store.company_file(ico)] = partial(_company, archive, ico)
    for year in _supply_years(archive):
        makers[store.year_file(year)] = partial(_year, archive, year)
    return {path: partial(_encoded, make) for path, make in makers.items()}


class BuildStore(store.Store):
    """Gives the calculator's own code, at build time, the files that a browser would fetch."""

    def __init__(self, archive: Archive) -> None:
        super().__init__()
        self._makers = data_files(archive)

    def read(self, *paths: str) -> list[Data]:
        try:
            return super().read(*paths)
        except store.NotFetchedError as absent:
            for path in absent.paths:
                self.provide(path, self._makers[path]().decode())
            return super().read(*paths)


def _encoded(make: Callable[[], Data]) -> bytes:
    return json.dumps(make(), ensure_ascii=False, separators=(",", ":")).encode()


def _supply_years(archive: Archive) -> list[int]:
    supply = [decision for decision in archive.catalogue.decisions.values() if decision.activity == "supply"]
    spans = {d.span for d in supply} | {d.reported.span for d in supply if d.reported}
    return sorted({year for span in spans for year in range(span.first.year, span.last.year + 1)})


def _index(archive: Archive) -> Data:
    catalogue = archive.catalogue
    companies = {
        ico: {"name": company.name, "activities": sorted({d.activity for d in catalogue.decisions_of(ico)})}
        for ico, company in catalogue.companies.items()
    }
    decisions = [decision for decision in catalogue.decisions.values() if decision.tariffs]
    latest = max(reversed(decisions), key=lambda decision: decision.activity == "supply", default=None)
    return {
        "companies": companies,
        "years": _supply_years(archive),
        "opens_with": {"activity": latest.activity, "entity": latest.company} if latest else None,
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
