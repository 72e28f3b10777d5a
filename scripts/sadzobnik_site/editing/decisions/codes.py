"""Reads tariff codes, including those that a scan has misread."""

import re
from collections.abc import Container
from itertools import product

_LETTERS = "IlSBOZ$§?"  # what OCR prints for digits
SUPPLY_CODE = (
    rf"(?<![A-Za-z0-9])(?-i:(?:DD|DMP|DSS)(?:\s?\d[0-9{_LETTERS}]?"
    rf"|[{_LETTERS}][0-9{_LETTERS}]{{0,2}}))(?![a-z0-9])"
)
NETWORK_CODE = (
    r"(?<![A-Za-z0-9])(?-i:[CDX](?:[ ]?\d[0-9O]?|[IlSBZ?][0-9IlSO]{0,2})(?:\s?-\s?[A-Z]\d?\b)?)"
    r"(?![A-Za-z0-9]|,\d)"
)
_DIGITS_OF_LETTER = {
    "I": "1",
    "l": "1",
    "O": "0",
    "Z": "2",
    "B": "8",
    "S": "58",
    "$": "58",
    "§": "58",
    "?": "27",
}


def possible_codes(printed: str) -> list[str]:
    """Each code that these characters could be, in rising order: `DDS` is DD5 or DD8, `DDI1` DD1 or DD11."""
    match = re.fullmatch(r"(DD|DMP|DSS|[CDX])([^-]+)(-.+)?", "".join(printed.split()))
    if not match:
        return []
    family, number, suffix = match[1], match[2], match[3] or ""
    if number.isdigit():
        return [family + number + suffix]
    # OCR often prints a digit twice, once as a letter: such a letter may stand for nothing.
    options = [
        [*_DIGITS_OF_LETTER[sign], *([""] if set(_DIGITS_OF_LETTER[sign]) & set(number) else [])]
        if sign in _DIGITS_OF_LETTER
        else [sign]
        for sign in number
    ]
    numbers = {int("".join(choice) or 0) for choice in product(*options)}
    most = 9 if family in ("DD", "D") else 19
    return [f"{family}{value}{suffix}" for value in sorted(numbers) if 0 < value <= most]


def known_code(printed: str, known: Container[str]) -> str | None:
    """The one known code that these characters can be."""
    fitting = [code for code in possible_codes(printed) if code in known]
    return fitting[0] if len(fitting) == 1 else None


def family_and_number(code: str) -> tuple[str, int]:
    family = re.split(r"\d", code)[0]
    return family, int(code.removeprefix(family).partition("-")[0])
