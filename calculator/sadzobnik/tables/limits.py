"""How much the reader takes. Ten years of quarter-hours are 350,000 rows and 10 to 30 MB of CSV."""

from decimal import Decimal

from sadzobnik.words.language import InputError, Wording

MB = 1_000_000
FILES = 20_000
FILE_BYTES = 250 * MB
UNPACKED_BYTES = 500 * MB
WORKBOOK_BYTES = 750 * MB
TOTAL_BYTES = 1000 * MB
ROWS = 2_000_000
ROW_BYTES = 1 * MB
COLUMNS = 500
CELLS = 30_000_000
MULTIPLIERS = 8
SHEETS = 200
INTERVALS = 2_000_000
YEARS = 50
FIRST_YEAR = 1996  # since when summer time has ended in October
LAST_YEAR = 2099
WHOLE_DIGITS = 12
DECIMAL_DIGITS = 24


def check(amount: int, limit: int, wording: Wording, unit: int = 1) -> None:
    if amount > limit:
        raise InputError(wording(limit=Decimal(limit // unit)))
