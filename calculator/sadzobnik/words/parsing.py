"""Numbers, dates, codes and files as people type and save them. Each parser raises InputError."""

from __future__ import annotations

import codecs
import re
from datetime import date
from decimal import Decimal
from functools import lru_cache

from sadzobnik.prices.components import UNITS_OF_KIND
from sadzobnik.words.language import InputError
from sadzobnik.words.wordings import Wordings

say = Wordings("parsing")

FIRST_YEAR, LAST_YEAR = 1990, 2099
MAX_WHOLE_DIGITS = 12
MAX_DECIMALS = 20
_REMEMBERED = 512  # the form reads all of its fields again on each keystroke

_SPACES = r"[\s'’\u200b]"
_GROUPED = r"[1-9]\d{{0,2}}(?:{}\d{{3}})+"
_YEAR_FIRST = re.compile(r"(\d{4})([-./]?)(\d{1,2})\2(\d{1,2})(?:T?00:00(?::00)?)?", re.ASCII)
_DAY_FIRST = re.compile(r"(\d{1,2})([-./])(\d{1,2})\2(\d{4})\.?", re.ASCII)
_MONTH_NAMES = (
    "jan january január januára",
    "feb february február februára",
    "mar march marec marca",
    "apr april apríl apríla",
    "may máj mája",
    "jun june jún júna",
    "jul july júl júla",
    "aug august augusta",
    "sep sept september septembra",
    "oct okt october október októbra",
    "nov november novembra",
    "dec december decembra",
)
_UNACCENTED = str.maketrans("áíóú", "aiou")
_MONTHS = {
    name: n for n, names in enumerate(_MONTH_NAMES, 1) for name in names.translate(_UNACCENTED).split()
}
_UNITS = {unit.lower(): unit for units in UNITS_OF_KIND.values() for unit in units}


def quoted(written: object) -> str:
    """Enough of the user's text to recognise it in a message."""
    text = str(written)
    return text if len(text) <= 40 else text[:39] + "…"


def too_many_digits() -> InputError:
    return InputError(say.too_many_digits(whole=MAX_WHOLE_DIGITS, decimals=MAX_DECIMALS))


@lru_cache(_REMEMBERED)
def parse_number(written: str, decimal_mark: str = ".,") -> Decimal:
    """Read 1234.5, 1 234,5, 1.234,5 or 1,234.5 exactly.

    A lone mark before three digits could separate thousands: it is read only if in `decimal_mark`.
    """
    text = written.strip().replace("−", "-").replace("–", "-")
    sign = "-" if text.startswith("-") else ""
    text = text.lstrip("+-").lstrip() if text[1:2] not in ("+", "-") else text
    mark = text[-4:-3]
    if mark not in decimal_mark and re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", text):
        whole, decimal = text.replace(mark, ""), text.replace(mark, decimal_mark)
        raise InputError(say.ambiguous_number(text=text, whole=whole, decimal=decimal))
    for whole_part, point in (
        (r"\d*", "[.,]"),
        (_GROUPED.format(_SPACES), "[.,]"),
        (_GROUPED.format(r"\."), ","),
        (_GROUPED.format(","), r"\."),
    ):
        if match := re.fullmatch(rf"({whole_part})(?:{point}(\d*))?", text[:100]):
            whole, decimals = re.sub(r"\D", "", match[1]), match[2] or ""
            if len(whole) > MAX_WHOLE_DIGITS or len(decimals) > MAX_DECIMALS:
                raise too_many_digits()
            if whole or decimals:
                return Decimal(f"{sign}{whole or 0}.{decimals}")
    raise InputError(say.not_a_number(text=quoted(written)))


def _in_figures(written: str) -> str:
    """A date without its spaces; one that names its month, as day.month.year or month.year."""
    parts = re.findall(r"\d+|[^\W\d]+", written.lower().translate(_UNACCENTED))
    names, figures = (
        [part for part in parts if not part.isdigit()],
        [part for part in parts if part.isdigit()],
    )
    if len(names) != 1 or names[0] not in _MONTHS:
        return "".join(written.split())
    figures.sort(key=len)  # the year last
    return ".".join([*figures[:-1], str(_MONTHS[names[0]]), *figures[-1:]])


@lru_cache(_REMEMBERED)
def parse_day(written: str) -> date:
    """Read 2025-01-31, 31. 1. 2025, 31 Jan 2025 or, where its order is beyond doubt, 31/01/2025."""
    text = _in_figures(written)
    if (match := _YEAR_FIRST.fullmatch(text)) and (match[2] or len(text) == 8):
        year, month, day = int(match[1]), int(match[3]), int(match[4])
    elif match := _DAY_FIRST.fullmatch(text):
        day, month, year = int(match[1]), int(match[3]), int(match[4])
        if match[2] == "/" and month > 12:
            day, month = month, day
        elif match[2] == "/" and day <= 12 and day != month:
            raise InputError(say.ambiguous_date(text=text))
    else:
        raise InputError(say.not_a_date(text=quoted(written)))
    if not FIRST_YEAR <= year <= LAST_YEAR:
        raise InputError(say.year_out_of_range(first=FIRST_YEAR, last=LAST_YEAR))
    try:
        return date(year, month, day)
    except ValueError:
        raise InputError(say.no_such_date(text=quoted(written))) from None


@lru_cache(_REMEMBERED)
def parse_month(written: str) -> date:
    """Read 2022-03, 3/2022, marec 2022 or any day of the month, and return its first day."""
    text = _in_figures(written)
    match = re.fullmatch(r"(\d{4})[-./](\d{1,2})|(\d{1,2})[-./](\d{4})", text, re.ASCII)
    try:
        day = parse_day(f"{match[1] or match[4]}-{match[2] or match[3]}-1" if match else text)
    except InputError:
        raise InputError(say.not_a_month(text=quoted(written))) from None
    return day.replace(day=1)


def parse_flag(written: str) -> bool:
    word = written.strip().lower()
    if word in ("true", "yes", "áno", "ano", "1"):
        return True
    if word in ("false", "no", "nie", "0", ""):
        return False
    raise InputError(say.not_a_flag(text=quoted(written)))


def parse_ico(written: str) -> str:
    """Read a company number with or without spaces, and with or without its leading zeros."""
    digits = "".join(written.split())
    if not re.fullmatch(r"\d{6,8}", digits, re.ASCII):
        raise InputError(say.not_an_ico(text=quoted(written)))
    return digits.zfill(8)


def parse_decision_number(written: str) -> str:
    """Read 0020/2025/E, 0020-2025-E or 20/2025."""
    match = re.fullmatch(r"(\d{1,4})[-/_](\d{4})(?:[-/_]?E)?", "".join(written.upper().split()), re.ASCII)
    if not match:
        raise InputError(say.not_a_decision_number(text=quoted(written)))
    return f"{match[1].zfill(4)}/{match[2]}/E"


def parse_unit(written: str) -> str:
    """Read €/MWh, eur/mwh or €/mes. as the unit that they mean."""
    text = "".join(written.lower().split()).replace("€", "eur")
    unit = _UNITS.get(re.sub(r"/(mesiac|mes\.?)$", "/month", text))
    if unit is None:
        raise InputError(say.not_a_unit(text=quoted(written), units=list(_UNITS.values())))
    return unit


def tariff_code(written: str) -> str:
    """`dmp 4` as `DMP4`."""
    return "".join(written.split()).upper().replace("–", "-")


def decode(content: bytes) -> str:
    """The text of a file saved as UTF-8, UTF-16 or Windows-1250, with or without a byte order mark."""
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif b"\0" in content[:2]:
        encodings = ["utf-16-be" if content[0] == 0 else "utf-16-le"]
    else:
        encodings = ["utf-8-sig", "cp1250"]
    for encoding in encodings:
        try:
            return content.decode(encoding)
        except UnicodeDecodeError:
            continue
    raise InputError(say.not_text())
