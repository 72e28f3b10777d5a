"""CSV and its kin: finds the encoding and the separator."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Iterator
from typing import TextIO

from sadzobnik.meter import limits, stamps
from sadzobnik.meter.table import Block, Progress, Table, row_blocks, to_columns
from sadzobnik.words.language import InputError
from sadzobnik.words.wordings import Wordings

say = Wordings("meter")

_SEPARATORS = ";\t|,"
_FIRST_PIECE, _PIECE = 2000, 30_000  # characters; the first has the titles, which are of another width
_QUOTED_LINE = re.compile(r'"(?:[^"]|"")*+"')
_SWALLOWED_ROW = re.compile(r"[\r\n]\W*\d+[./-] ?\d+[./-] ?\d")


def encoding_of(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    head = data[:2000]
    if head.count(0) > len(head) // 4:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    if data.startswith(codecs.BOM_UTF8):
        return "utf-8-sig"
    try:
        # Only headings and statuses are not ASCII, so the start of the file decides.
        codecs.getincrementaldecoder("utf-8")().decode(data[:200_000])
    except UnicodeDecodeError:
        return "cp1250"
    return "utf-8"


def read_csv(data: bytes, encoding: str, progress: Progress) -> Table:
    head = data[:100_000].decode(encoding, "replace")
    if not head.strip():
        raise InputError(say.empty())
    raw = io.BytesIO(data)

    def report(_rows: int) -> None:
        progress(raw.tell() / len(data))

    if b'"' not in data:
        separator = _separator(head)
        blocks = _unquoted_blocks(io.TextIOWrapper(raw, encoding, "replace"), separator)
        return Table("csv", to_columns(blocks, report), separator=separator)
    text: Iterable[str] = io.TextIOWrapper(raw, encoding, "replace", newline="")
    lines = head.split("\n", 60)[:60]
    if 2 * sum(bool(_QUOTED_LINE.fullmatch(line.strip())) for line in lines) > len(lines):
        head, text = "\n".join(map(_unquoted, head.splitlines())), map(_unquoted, text)
    separator = _separator(head)
    rows = csv.reader(text, delimiter=separator, skipinitialspace=True)
    try:
        table = Table("csv", to_columns(row_blocks(rows), report), separator=separator)
    except csv.Error as error:
        raise InputError(say.broken_row(row=rows.line_num)) from error
    if rows.line_num > table.height:
        _refuse_open_quote(table)
    return table


def _unquoted_blocks(text: TextIO, separator: str) -> Iterator[Block]:
    """With no quotation marks, rows of one width can be split in bulk, at thrice the speed of `csv`."""
    size, done = _FIRST_PIECE, 0
    while piece := text.read(size) + text.readline():
        piece = piece if piece.endswith("\n") else f"{piece}\n"
        height, width = piece.count("\n"), piece.count(separator, 0, piece.index("\n")) + 1
        is_plain = len(piece) < 2 * _PIECE and width <= limits.COLUMNS
        # Each line's end becomes a cell of its own, which shows whether every row has the first one's width.
        marked = piece.replace("\n", f"{separator}\n{separator}") if is_plain else " "
        cells = [] if marked[0] == " " or f"{separator} " in marked else marked.split(separator)[:-1]
        if len(cells) == height * (width + 1) and cells[width :: width + 1].count("\n") == height:
            yield height, [cells[at :: width + 1] for at in range(width)]
        else:
            rows = csv.reader(piece.split("\n")[:-1], delimiter=separator, skipinitialspace=True)
            try:
                yield from row_blocks(rows)
            except csv.Error as error:
                raise InputError(say.broken_row(row=done + rows.line_num)) from error
        size, done = _PIECE, done + height


def _unquoted(line: str) -> str:
    """A spreadsheet that opens a file with the wrong separator saves each line as one quoted cell."""
    return line.strip()[1:-1].replace('""', '"') if _QUOTED_LINE.fullmatch(line.strip()) else line


def _separator(head: str) -> str:
    lines = [line[:2000] for line in head.splitlines() if re.search(r"\d", line)][:150][-12:]

    def score(separator: str) -> int:
        if not count(separator):
            return 0
        rows = (next(csv.reader([line], delimiter=separator, skipinitialspace=True)) for line in lines)
        filled = ([cell for cell in row if cell.strip()] for row in rows)
        return sum(len(row) > 1 and any(stamps.is_stamp(cell, True) for cell in row[:8]) for row in filled)

    def count(separator: str) -> int:
        return sum(separator in line for line in lines)

    best = max(_SEPARATORS, key=score)
    return best if score(best) else max(_SEPARATORS, key=count)


def _refuse_open_quote(table: Table) -> None:
    """A quotation mark that is never closed would silently swallow the rows after it."""
    for column in table.columns:
        for at, cell in enumerate(column):
            if _SWALLOWED_ROW.search(cell) and any(
                stamps.is_stamp(each) for each in table.row(max(at - 1, 0))
            ):
                raise InputError(say.broken_row(row=at + 1))
