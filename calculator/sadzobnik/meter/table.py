"""Cells as text, a list to a column: what every file format is first turned into."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, zip_longest

from sadzobnik.meter import limits
from sadzobnik.words.wordings import Wordings

say = Wordings("meter")

Progress = Callable[[float], object]
# A count of rows, and their cells by column.
Block = tuple[int, Sequence[Sequence[str]]]

_CHUNK = 256  # few enough rows to stay in the processor's cache and below the collector's notice
_REPORT_EVERY = 4096
_SHARE_FROM = 50_000


@dataclass
class Table:
    format: str
    columns: list[list[str]]
    sheet: str | None = None
    separator: str = ""

    @property
    def height(self) -> int:
        return len(self.columns[0]) if self.columns else 0

    def row(self, at: int) -> list[str]:
        return [column[at].strip() for column in self.columns]


def to_columns(blocks: Iterable[Block], report: Callable[[int], object]) -> list[list[str]]:
    """Join blocks into columns of one length, calling `report` with the count of rows now and then."""
    columns: list[list[str]] = []
    height = reported = 0
    for size, block in blocks:
        width = max(len(columns), len(block))
        limits.check(height + size, limits.ROWS, say.too_many_rows)
        limits.check(width * (height + size), limits.CELLS, say.too_many_cells)
        columns += [[""] * height for _ in range(width - len(columns))]
        same: dict[str, str] = {}
        for column, cells in zip_longest(columns, block):
            cells = cells or ("",) * size
            # In a long file, equal cells share one string, which saves most of the memory.
            column.extend(map(same.setdefault, cells, cells) if height > _SHARE_FROM else cells)
        height += size
        if height - reported >= _REPORT_EVERY:
            report(reported := height)
    return columns


def row_blocks(rows: Iterable[Sequence[str]]) -> Iterator[Block]:
    source = iter(rows)
    while chunk := list(islice(source, _CHUNK)):
        limits.check(max(map(len, chunk)), limits.COLUMNS, say.too_many_columns)
        yield len(chunk), list(zip_longest(*chunk, fillvalue=""))


def quoted(cell: str) -> str:
    """A cell made fit for a message: short, on one line, with no control characters."""
    text = " ".join("".join(char if char.isprintable() else " " for char in cell[:400]).split())
    return text if len(text) <= 100 else f"{text[:99]}…"
