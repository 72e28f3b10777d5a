"""`fetched.csv`: each address that was downloaded and what became of it, so that none is downloaded twice."""

import csv
import io
from pathlib import Path

from sadzobnik.words.language import InputError
from sadzobnik.words.parsing import decode
from sadzobnik.words.wordings import Wordings
from sadzobnik_site.fetching.links import Link
from sadzobnik_site.importer.folder import write_files

say = Wordings("fetch")

_COLUMNS = ["decision", "address", "result"]


class Record:
    def __init__(self, folder: Path) -> None:
        self.file = folder / "fetched.csv"
        text = decode(self.file.read_bytes()) if self.file.exists() else ""
        rows = [row for row in csv.reader(io.StringIO(text, newline="")) if any(row)]
        if rows and (rows[0] != _COLUMNS or any(len(row) != len(_COLUMNS) for row in rows)):
            raise InputError(say.bad_record(columns=_COLUMNS), str(self.file))
        self._results = {Link(number, address): result for number, address, result in rows[1:]}

    def __contains__(self, link: Link) -> bool:
        return link in self._results

    def add(self, link: Link, result: str) -> None:
        """Saved at once, so that an interrupted run loses nothing."""
        self._results[link] = result
        text = io.StringIO()
        rows = ([*link, result] for link, result in self._results.items())
        csv.writer(text, lineterminator="\n").writerows([_COLUMNS, *rows])
        write_files({self.file: text.getvalue().encode()})
