"""Reads a folder of tariff files into a catalogue, or reports every fault in it."""

import hashlib
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from sadzobnik.prices.catalogue import Catalogue
from sadzobnik.prices.levy import Levy
from sadzobnik.prices.model import Company, Data, Decision
from sadzobnik_site import parallel, paths
from sadzobnik_site.data import cross_checks, file_checks
from sadzobnik_site.data.base_schema import File
from sadzobnik_site.data.document import Document, read_document
from sadzobnik_site.data.faults import DataError, Fault
from sadzobnik_site.data.schema import CompanyFile, DecisionFile, LevyFile
from sadzobnik_site.data.source_checks import check_source
from sadzobnik_site.errors import CommandError

Check = Callable[[Document], Iterator[Fault]]

# Notes, and what text editors and file managers leave behind.
_LEFTOVER = re.compile(r"[.#].*|.*(~|\.md)|thumbs\.db|desktop\.ini", re.IGNORECASE)


@dataclass(frozen=True)
class Archive:
    """Checked tariff files, as a catalogue and as the plain data that it was built from."""

    catalogue: Catalogue
    companies: dict[str, Data]  # by IČO
    decisions: dict[str, Data]  # by number
    levies: dict[str, Data]  # by charge
    marks: list[Fault]  # the importer's doubts that no editor has cleared yet
    fingerprint: str  # changes whenever any file does

    def without_drafts(self) -> "Archive":
        if self.marks:
            raise DataError(self.marks)
        return self


class Loader:
    """Loads one folder. Loading again parses only the files that changed in between."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._documents: dict[Path, tuple[tuple[int, int], Document]] = {}
        self._decisions: dict[Document, Decision] = {}

    @cached_property
    def _levies_folder(self) -> Path:
        """Levies are the same for everyone, so a folder that has none uses the shipped ones."""
        own = self.folder / "levies"
        return own if own.is_dir() else paths.TARIFFS / "levies"

    def load(self, sources: Path | None = None) -> Archive:
        if not (self.folder / "decisions").is_dir():
            raise CommandError(f"{self.folder}: not a folder of tariffs, as it has no decisions/ in it")
        if sources and not sources.is_dir():
            raise CommandError(f"{sources}: no such folder of decision texts")
        every_company = self._read(self.folder / "companies", CompanyFile, file_checks.check_company)
        every_decision = self._read(self.folder / "decisions", DecisionFile, file_checks.check_decision)
        every_levy = self._read(self._levies_folder, LevyFile, file_checks.check_levy)
        everything = (every_company, every_decision, every_levy)
        companies, decisions, levies = ([d for d in documents if d.data] for documents in everything)
        first = {d.data["number"]: d for d in reversed(decisions)}  # a repeat has its own fault
        placed = [d for d in decisions if first[d.data["number"]] is d and _dated(d)]
        self._decisions = {d: self._decisions.get(d) or _decision(d) for d in placed}

        # A file that cannot be read has its own fault; what refers to it should not repeat that.
        icos = {d.data["ico"] if d.data else d.path.stem for d in every_company}
        unreadable = {d.path.stem.replace("-", "/") for d in every_decision if not d.sound(("number",))}
        faults = [
            *(fault for documents in everything for document in documents for fault in document.faults),
            *cross_checks.repeats(companies, "ico"),
            *cross_checks.repeats(decisions, "number"),
            *cross_checks.repeats(levies, "charge"),
            *cross_checks.references(decisions, icos, unreadable),
            *cross_checks.drops(self._decisions),
            *cross_checks.overlaps(self._decisions),
            *(fault for document in decisions if sources for fault in check_source(document, sources)),
        ]
        if faults:
            raise DataError(faults)
        return Archive(
            Catalogue(
                (Company.from_data(d.data) for d in companies),
                self._decisions.values(),
                (Levy.from_data(d.data) for d in levies),
            ),
            {d.data["ico"]: d.data for d in companies},
            {d.data["number"]: d.data for d in decisions},
            {d.data["charge"]: d.data for d in levies},
            [mark for document in decisions for mark in _marks(document)],
            hashlib.sha256(b"".join(d.digest for documents in everything for d in documents)).hexdigest(),
        )

    def _read(self, folder: Path, schema: type[File], check: Check) -> list[Document]:
        stamps = {
            path: (status.st_mtime_ns, status.st_size)
            for path in sorted(folder.rglob("*"), key=str)
            if not _LEFTOVER.fullmatch(path.name) and path.is_file() and (status := path.stat())
        }
        known = self._documents
        changed = [path for path, stamp in stamps.items() if path not in known or known[path][0] != stamp]
        for document in parallel.mapped(lambda path: _checked(path, schema, check), changed):
            known[document.path] = (stamps[document.path], document)
        return [known[path][1] for path in stamps]


def _checked(path: Path, schema: type[File], check: Check) -> Document:
    if path.suffix.lower() not in (".yaml", ".yml"):
        stray = Fault(path, 1, "not read, as its name does not end in .yaml; rename it or move it away")
        return Document(path, b"", faults=[stray], damaged=[()])
    document = read_document(path, schema)
    if document.data:
        document.faults += check(document)
    else:
        document.damaged.append(())
    return document


def _dated(document: Document) -> bool:
    """Whether enough of a decision is sound to place it on its company's timeline."""
    keys = ("number", "company", "valid_from", "valid_to", "relations")
    return document.sound(*((key,) for key in keys))


def _decision(document: Document) -> Decision:
    unusable = ("reported",) if document.faults else ()  # it may lean on prices that were cut out
    return Decision.from_data({key: value for key, value in document.data.items() if key not in unusable})


def _marks(document: Document) -> Iterator[Fault]:
    for index, mark in enumerate(document.data.get("review", ())):
        where = f" (line {mark['line']} of the text)" if "line" in mark else ""
        yield document.fault(("review", index), f"draft: {mark['doubt']}{where}; settle it, then remove it")


def load(folder: Path = paths.TARIFFS, sources: Path | None = None) -> Archive:
    return Loader(folder).load(sources)
