"""CSV that opens right in a spreadsheet, and in which text stays text."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from decimal import Decimal

from sadzobnik.exact import plain
from sadzobnik.words.language import Lang

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def spreadsheet_csv(rows: Iterable[Sequence[str | Decimal]], lang: Lang) -> str:
    """Slovak Excel wants semicolons and decimal commas; any Excel needs the byte order mark for UTF-8."""
    separator, point = (";", ",") if lang == "sk" else (",", ".")

    def cell(value: str | Decimal) -> str:
        if isinstance(value, Decimal):
            return plain(value).replace(".", point)
        if value.lstrip(" ").startswith(_FORMULA_STARTS):
            value = f"'{value}"
        return '"{}"'.format(value.replace('"', '""')) if any(mark in value for mark in ',;"\r\n') else value

    return "\ufeff" + "".join(separator.join(map(cell, row)) + "\r\n" for row in rows)
