"""The folder of tariffs that an import adds to: what it holds, and writing into it."""

import os
from collections.abc import Mapping
from functools import cached_property
from pathlib import Path

from sadzobnik_site.data.document import read_document
from sadzobnik_site.data.schema import CompanyFile, DecisionFile, Schema
from sadzobnik_site.importer.draft import Entry

OWN_FOLDERS = ("companies", "decisions", "decrees", "levies", "price-lists", "review", "sources")


class Folder:
    """Reads each file once, and passes over faulty ones: an import must work beside an unfinished edit."""

    def __init__(self, path: Path) -> None:
        self.path = path

    @cached_property
    def companies(self) -> dict[Path, Entry]:
        return self._read("companies", CompanyFile)

    @cached_property
    def decisions(self) -> dict[Path, Entry]:
        return self._read("decisions", DecisionFile)

    def _read(self, name: str, schema: Schema) -> dict[Path, Entry]:
        documents = (read_document(path, schema) for path in sorted((self.path / name).rglob("*.y*ml")))
        return {document.path: document.data for document in documents if document.data}

    def file_of(self, number: str) -> Path:
        """Where a decision is held, or else where it belongs."""
        held = (path for path, decision in self.decisions.items() if decision["number"] == number)
        return next(held, self.path / "decisions" / number.split("/")[1] / f"{number.replace('/', '-')}.yaml")

    def holds(self, number: str) -> bool:
        return self.file_of(number).exists()

    def company_with(self, ico: str) -> Path | None:
        return next((path for path, company in self.companies.items() if company.get("ico") == ico), None)

    def decisions_of(self, ico: str) -> list[Entry]:
        """A company's decisions, oldest first."""
        file = self.company_with(ico)
        names = {ico, self.companies[file].get("key") if file else ico}
        own = (decision for decision in self.decisions.values() if decision["company"] in names)
        return sorted(own, key=lambda decision: (decision["date"], decision["number"]))


def write_files(contents: Mapping[Path, bytes]) -> None:
    """Write each file beside its place, and rename them in order only when all are written."""
    unfinished = {path: path.with_name(f".{os.getpid()}-{n}.part") for n, path in enumerate(contents)}
    try:
        for path, content in contents.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            unfinished[path].write_bytes(content)
        for path, part in unfinished.items():
            part.replace(path)
    finally:
        for part in unfinished.values():
            if part.is_file():
                part.unlink()
