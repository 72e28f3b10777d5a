"""Finds dates as the regulator writes them, 01. 01. 2020 or 1. januára 2020, and mends OCR's slips."""

from datetime import date

from sadzobnik.parsing import FIRST_YEAR, LAST_YEAR, parse_day
from sadzobnik.words.language import InputError
from sadzobnik.words.months import MONTH_NAMES
from sadzobnik_site.editing.decisions.printed_prices import DIGIT, digits
from sadzobnik_site.editing.decisions.text import pattern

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
    month = digits(match[2]) if match[2][-1] in ".," else _nearest_month(match[2])
    try:
        return parse_day(f"{digits(match[1])}.{month}.{year}")
    except InputError:
        return None


def _nearest_month(printed: str) -> str:
    """The one Slovak month that shares at least two of its first three letters; empty if there is none."""
    start = printed.lower().replace("0", "o").replace("1", "l")[:3]
    shared = {names[1]: sum(a == b for a, b in zip(start, names[1], strict=False)) for names in MONTH_NAMES}
    nearest = [name for name, letters in shared.items() if letters == max(2, *shared.values())]
    return nearest[0] if len(nearest) == 1 else ""
