"""CSV that opens right in a spreadsheet, and in which text stays text."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Sequence
from decimal import Decimal

from sadzobnik.words.language import Lang

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def spreadsheet_csv(rows: Iterable[Sequence[str | Decimal]], lang: Lang) -> str:
    """Slovak Excel wants semicolons and decimal commas; any Excel needs the byte order mark for UTF-8."""
    separator, point = (";", ",") if lang == "sk" else (",", ".")

    def cell(value: str | Decimal) -> str:
        if isinstance(value, Decimal):
            return format(value, "f").replace(".", point)
        return f"'{value}" if value.lstrip(" ").startswith(_FORMULA_STARTS) else value

    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(map(cell, row) for row in rows)
    return f"\ufeff{text.getvalue()}"
