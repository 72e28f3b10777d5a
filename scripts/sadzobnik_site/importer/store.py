"""Puts a draft, its company, its text and its review page into a folder of tariffs."""

import hashlib
import os
import re
from pathlib import Path
from typing import NamedTuple

from sadzobnik_site.data.document import read_document
from sadzobnik_site.data.schema import CompanyFile, DecisionFile
from sadzobnik_site.importer.draft import Draft, Refusal
from sadzobnik_site.importer.reader import decision_file
from sadzobnik_site.importer.review import review_page
from sadzobnik_site.importer.sources import Source
from sadzobnik_site.importer.yaml_out import to_yaml

OWN_FOLDERS = ("companies", "decisions", "levies", "review", "sources")


class Stored(NamedTuple):
    file: Path
    review: Path
    written: bool  # false where the folder already has this decision, from this text
    note: str = ""


class Store:
    def __init__(self, folder: Path, overwrite: bool) -> None:
        self._folder, self._overwrite = folder, overwrite
        self._this_run: dict[Path, str] = {}

    def add(self, draft: Draft, source: Source) -> Stored:
        slug = draft.data["number"].replace("/", "-")
        file = self._folder / "decisions" / slug.split("-")[1] / f"{slug}.yaml"
        review = self._folder / "review" / f"{slug}.html"
        digest = hashlib.sha256(source.content).hexdigest()
        if self._this_run.get(file, digest) != digest:
            raise Refusal(f"another file of this import is {draft.data['number']} too, and that one is kept")
        keep = file in self._this_run or (file.exists() and not self._overwrite)
        recorded = read_document(file, DecisionFile).data.get("source", {}) if keep else {}
        if keep and recorded.get("sha256") != digest:
            raise Refusal(f"{file} exists and is not from this text; give --overwrite to replace it")
        text = self._text_path(recorded.get("file") or source.name, slug, source.content)
        company = self._folder / "companies" / f"{draft.company['ico']}.yaml"
        note = _other_name(company, draft)
        page = review_page(draft, source, file.relative_to(self._folder).as_posix()).encode(errors="replace")
        # The decision goes last, so that an interrupted import leaves none without its company or text.
        _write(text, source.content, replace=False)
        _write(company, to_yaml(draft.company).encode(), replace=False)
        _write(review, page, replace=self._overwrite and not keep)
        origin = {"file": text.name, "sha256": digest, **({"ocr": "true"} if draft.scan else {})}
        written = _write(file, to_yaml(decision_file(draft, origin)).encode(), replace=not keep)
        self._this_run[file] = digest
        return Stored(file, review, written, note)

    def _text_path(self, name: str | None, slug: str, content: bytes) -> Path:
        """The text's own name, unless that is taken by another text or cannot be written in the draft."""
        usable = name and name.isprintable() and re.fullmatch(r"[^\s\\]([^\\]{0,118}[^\s\\])?", name)
        path = self._folder / "sources" / (name if name and usable else f"{slug}.txt")
        if path.exists() and path.read_bytes() != content:
            return path.with_name(f"{slug}-{hashlib.sha256(content).hexdigest()[:12]}.txt")
        return path


def _other_name(company: Path, draft: Draft) -> str:
    known = read_document(company, CompanyFile).data.get("name") if company.exists() else None
    if known and "".join(known.split()).lower() != "".join(draft.company["name"].split()).lower():
        return f"the text names the company {draft.company['name']}; {company} has {known} and is kept"
    return ""


def _write(path: Path, content: bytes, replace: bool) -> bool:
    if path.exists() and (not replace or path.read_bytes() == content):
        return False
    path.parent.mkdir(parents=True, exist_ok=True)
    unfinished = path.with_name(f".{os.getpid()}.part")
    try:
        unfinished.write_bytes(content)
        unfinished.replace(path)
    finally:
        unfinished.unlink(missing_ok=True)
    return True
