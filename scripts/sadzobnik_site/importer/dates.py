"""Dates as the regulator writes them: 01. 01. 2020 and 1. januára 2020."""

from datetime import date

from sadzobnik.words.parsing import FIRST_YEAR, LAST_YEAR
from sadzobnik_site.importer.printed_prices import DIGIT, digits
from sadzobnik_site.importer.text import pattern

_MONTHS = ("jan", "feb", "mar", "apr", "maj", "jun", "jul", "aug", "sep", "okt", "nov", "dec")
_D = f"(?-i:{DIGIT})"
YEAR = rf"{_D}{{4}}"
_PARTS = (rf"{_D}{{1,2}}", rf"{_D}{{1,2}} [.,]|[a-z][a-z0-9]{{2,9}}\s", YEAR)
DATE = r"(?:{}) [.,] (?:{}) (?:{})".format(*_PARTS)


def read_year(printed: str) -> int | None:
    year = int(digits(printed) or 0)
    return year if FIRST_YEAR < year < LAST_YEAR else None


def read_date(printed: str | None) -> date | None:
    """The day that a match of `DATE` names, if there is such a day."""
    match = pattern(r"({}) [.,] ({}) ({})".format(*_PARTS)).fullmatch(printed or "")
    if not match or not (year := read_year(match[3])):
        return None
    try:
        return date(year, _month(match[2]), int(digits(match[1])))
    except ValueError:
        return None


def _month(printed: str) -> int:
    if printed[-1] in ".,":
        return int(digits(printed))
    name = printed.lower().replace("0", "o").replace("1", "l")
    likeness = [sum(a == b for a, b in zip(name, month, strict=False)) for month in _MONTHS]
    best = max(likeness)
    return likeness.index(best) + 1 if best >= 2 and likeness.count(best) == 1 else 0
