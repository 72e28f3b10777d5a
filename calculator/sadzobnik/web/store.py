"""The price files that a page has fetched, and the catalogues made from them.

The build writes `index.json` (every company's name and customers, and the levies), `company/<ico>.json`
(its decisions) and `year/<year>.json` (every supply decision that applies in that year).
"""

from __future__ import annotations

import json
from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING

from sadzobnik.prices.catalogue import Catalogue
from sadzobnik.prices.levy import Levy
from sadzobnik.prices.model import Company, Data, Decision

if TYPE_CHECKING:
    from sadzobnik.meter.series import Series

INDEX = "index.json"


def company_file(ico: str) -> str:
    return f"company/{ico}.json"


def year_file(year: int) -> str:
    return f"year/{year}.json"


class NotFetchedError(Exception):
    """The call can be made again once these files have been provided."""

    def __init__(self, paths: list[str]) -> None:
        super().__init__(paths)
        self.paths = paths


class Store:
    def __init__(self) -> None:
        self._files: dict[str, Data] = {}
        self._catalogues: dict[tuple[str, ...], Catalogue] = {}
        self.series: Series | None = None  # what the visitor's meter files hold

    def provide(self, path: str, text: str) -> None:
        self._files[path] = json.loads(text)
        self._catalogues.clear()

    def read(self, *paths: str) -> list[Data]:
        if absent := [path for path in paths if path not in self._files]:
            raise NotFetchedError(absent)
        return [self._files[path] for path in paths]

    @property
    def index(self) -> Data:
        return self.read(INDEX)[0]

    @cached_property
    def _shared(self) -> tuple[list[Company], list[Levy]]:
        """What every catalogue has."""
        companies = [Company(ico, company["name"], "") for ico, company in self.index["companies"].items()]
        return companies, [Levy.from_data(levy) for levy in self.index["levies"]]

    def catalogue(self, icos: Iterable[str], years: Iterable[int] = ()) -> Catalogue:
        """These companies in full, and all suppliers in these years. What we do not hold is passed over."""
        index = self.index
        paths = (
            *(year_file(year) for year in sorted(set(years)) if year in index["years"]),
            *(company_file(ico) for ico in sorted(set(icos)) if ico in index["companies"]),
        )
        if paths not in self._catalogues:
            files = self.read(*paths)
            if len(self._catalogues) > 20:
                self._catalogues.clear()
            decisions = {entry["number"]: entry for file in files for entry in file["decisions"]}
            companies, levies = self._shared
            self._catalogues[paths] = Catalogue(
                companies, map(Decision.from_data, decisions.values()), levies
            )
        return self._catalogues[paths]
