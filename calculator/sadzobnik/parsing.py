"""Numbers, dates, codes and files as people type and save them. Each parser raises InputError."""

from __future__ import annotations

import re
from datetime import date
from decimal import Decimal

from sadzobnik.words.language import InputError, unaccented
from sadzobnik.words.months import month_number
from sadzobnik.words.wordings import Wordings

say = Wordings("parsing")

FIRST_YEAR, LAST_YEAR = 1990, 2099
MAX_WHOLE_DIGITS = 12
MAX_DECIMALS = 20

_SPACES = r"[\s'’\u200b]"
_GROUPED = r"[1-9]\d{{0,2}}(?:{}\d{{3}})+"
_DATE = re.compile(r"[a-z0-9]+(?:[ ./,-]{1,3}[a-z0-9]+){1,2}\.?")
_COMPACT_DATE = re.compile(r"([0-9]{4})([0-9]{2})([0-9]{2})")
_EDGE_OF_NAME = re.compile(r"(?<=[0-9])(?=[a-z]{3})|(?<=[a-z]{3})(?=[0-9])")
_DATE_PART = re.compile(r"[0-9]+|[a-z]+")
_ENCODINGS = ("ascii", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1250")


def quoted(written: object) -> str:
    """Enough of the user's text to recognise it in a message."""
    text = str(written)
    return text if len(text) <= 40 else text[:39] + "…"


def too_many_digits() -> InputError:
    return InputError(say.too_many_digits(whole=MAX_WHOLE_DIGITS, decimals=MAX_DECIMALS))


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
        raise InputError(
            say.ambiguous_number(text=text, whole=whole, decimal=decimal).of_kind("ambiguous_number")
        )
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


def date_parts(written: str, month_first: bool = False) -> tuple[int, int, int | None] | None:
    """The year, month and day of a date in any usual spelling; a month of a year has no day.

    A year of two digits comes back as written. Whether the calendar has such a day is the caller's to check.
    """
    text = " ".join(unaccented(written[:60]).split())
    if compact := _COMPACT_DATE.fullmatch(text):
        return int(compact[1]), int(compact[2]), int(compact[3])
    text = _EDGE_OF_NAME.sub(" ", text)
    parts = _DATE_PART.findall(text)
    if not _DATE.fullmatch(text) or len(parts) > 3:
        return None
    if names := [part for part in parts if not part.isdigit()]:
        month = month_number(names[0])
        if len(names) > 1 or not month:
            return None
        parts.remove(names[0])
        parts.insert(1 if len(parts[0]) == 4 else len(parts) - 1, str(month))
    elif len(parts) == 2 and ("," in text or (4 not in map(len, parts) and "/" not in text)):
        return None  # a number, such as 1,2025 or 12.25
    elif month_first and len(parts) == 3 and len(parts[0]) < 4:
        parts[:2] = parts[1], parts[0]
    if len(parts[0]) != 4:
        parts.reverse()
    if len(parts[0]) not in (2, 4) or any(len(part) > 2 for part in parts[1:]):
        return None
    return int(parts[0]), int(parts[1]), int(parts[2]) if len(parts) == 3 else None


def parse_day(written: str) -> date:
    """Read 2025-01-31, 31. 1. 2025, 31 Jan 2025 or, where its order is beyond doubt, 31/01/2025."""
    year, month, day = date_parts(re.sub(r"[T ]?00:00(:00)?$", "", written.strip())) or (0, 0, None)
    if day is None or year < 100:
        raise InputError(say.not_a_date(text=quoted(written)))
    text = "".join(written.split())
    if re.fullmatch(r"\d\d?/\d\d?/\d{4}\.?", text):
        if month > 12:
            day, month = month, day
        elif day <= 12 and day != month:
            raise InputError(say.ambiguous_date(text=text))
    if not FIRST_YEAR <= year <= LAST_YEAR:
        raise InputError(say.year_out_of_range(first=FIRST_YEAR, last=LAST_YEAR))
    try:
        return date(year, month, day)
    except ValueError:
        raise InputError(say.no_such_date(text=quoted(written))) from None


def parse_month(written: str) -> date:
    """Read 2022-03, 3/2022, marec 2022 or any day of the month, and return its first day."""
    parts = date_parts(written)
    try:
        day = parse_day(f"{parts[0]:04}-{parts[1]}-1" if parts and parts[2] is None else written)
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


def tariff_code(written: str) -> str:
    """`dmp 4` as `DMP4`."""
    return "".join(written.split()).upper().replace("–", "-")


def decode(content: bytes) -> str:
    """The text of a file saved as UTF-8, UTF-16, UTF-32 or Windows-1250."""
    import chardet  # here, so that the browser fetches it only when a file is read

    found = chardet.detect(
        content, include_encodings=_ENCODINGS, max_bytes=len(content) + 1, no_match_encoding=None
    )
    if found["encoding"] is None:
        raise InputError(say.not_text())
    return content.decode(found["encoding"], errors="replace")  # a file may be cut off within a letter
