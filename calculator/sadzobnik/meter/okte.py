"""Reads the export of day-ahead prices by OKTE, the market operator."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import date
from itertools import groupby
from typing import TypeVar

from sadzobnik.meter.time import clock
from sadzobnik.parsing import parse_day, parse_number
from sadzobnik.prices.market import QUARTER, MarketPrices
from sadzobnik.tables import limits
from sadzobnik.tables.cells import DIGIT, plain, quoted
from sadzobnik.tables.sheets import read_sheets
from sadzobnik.tables.table import Table
from sadzobnik.words.language import InputError
from sadzobnik.words.wordings import Wordings

say = Wordings("dynamic")
say_meter = Wordings("meter")

HEADINGS = ("Delivery day", "Period", "Price SK (EUR/MWh)")
_QUARTERS_AN_HOUR = 4
_MOST_HOURS = 25
# The market quotes whole cents. A spreadsheet may change the decimal mark, and add or drop zeros.
_PRICE = re.compile(r"([-−]?)(?:(\d)[\s,.](?=\d{3}[.,]\d))?(\d{1,5})(?:[.,](\d\d?)0*)?")

_Parsed = TypeVar("_Parsed")
_Quarters = list[int | None]  # a day's prices in cents; None where there is none


def read_okte(files: Sequence[tuple[str, bytes]]) -> MarketPrices:
    limits.check(len(files), limits.FILES, say_meter.too_many_files)
    limits.check(sum(len(data) for _, data in files), limits.FILE_BYTES, say_meter.too_big, limits.MB)
    days: dict[date, _Quarters] = {}
    for name, data in files:
        try:
            for day, prices in _in_quarters(_read_file(data)):
                days[day] = _merged(day, days[day], prices) if day in days else prices
        except InputError as error:
            raise InputError(error.message, name) from None
    return _joined(days)


def _read_file(data: bytes) -> dict[date, dict[int, int | None]]:
    """Each day's prices by their period."""
    days, periods, prices = _columns(read_sheets(data))
    dated = {day for day in set(days) if DIGIT.search(day)}
    # Rows with a word in place of the day, such as a total or the headings again, are passed over.
    rows = [
        row
        for row, day in enumerate(days)
        if day in dated or (not day.strip() and DIGIT.search(periods[row]))
    ]
    by_day: defaultdict[date, dict[int, int | None]] = defaultdict(dict)
    parsed = _parsed(days, rows, parse_day), _parsed(periods, rows, _period), _parsed(prices, rows, _cents)
    for day, period, price in zip(*parsed, strict=True):
        if by_day[day].setdefault(period, price) != price:
            raise InputError(say.two_prices(day=day))
    if all(price is None for price in parsed[2]):
        raise InputError(say.no_prices())
    return by_day


def _columns(sheets: Sequence[Table]) -> list[list[str]]:
    for sheet in sheets:
        for at in sheet.head:
            found = [_bare(cell) for cell in sheet.row(at)]
            if all(_bare(heading) in found for heading in HEADINGS):
                columns = (sheet.columns[found.index(_bare(heading))] for heading in HEADINGS)
                return [[""] * (at + 1) + column[at + 1 :] for column in columns]
    raise InputError(say.not_okte(headings=list(HEADINGS)))


def _bare(heading: str) -> str:
    return "".join(filter(str.isalnum, plain(heading)))


def _parsed(column: Sequence[str], rows: Sequence[int], parse: Callable[[str], _Parsed]) -> list[_Parsed]:
    """Each different cell is parsed once."""
    cells = [column[row] for row in rows]
    known = {}
    for cell in dict.fromkeys(cells):
        try:
            known[cell] = parse(cell)
        except InputError as error:
            raise InputError(say.in_row(row=rows[cells.index(cell)] + 1, cause=error.message)) from None
    return [known[cell] for cell in cells]


def _period(cell: str) -> int:
    number = parse_number(cell)
    if number < 1 or number % 1:
        raise InputError(say.not_a_period(text=quoted(cell)))
    return int(number)


def _cents(cell: str) -> int | None:
    if found := _PRICE.fullmatch(cell.strip()):
        minus, thousands, euros, cents = found.groups("")
        amount = int(thousands + euros + cents.ljust(2, "0"))
        return -amount if minus else amount
    if DIGIT.search(cell):
        raise InputError(say.not_a_price(text=quoted(cell)))
    return None


def _hours(day: date) -> int:
    start, end = clock.midnights(day, day)
    return (end - start) // 60


def _in_quarters(by_day: Mapping[date, Mapping[int, int | None]]) -> Iterator[tuple[date, _Quarters]]:
    """Periods are hours until the file's first day that has more of them than a day has hours."""
    days = sorted(by_day)
    quartered = next((day for day in days if max(by_day[day]) > _MOST_HOURS), date.max)
    has_whole_day = any(max(by_day[day]) == _hours(day) for day in days if day < quartered)
    for day in days:
        prices, each = by_day[day], 1 if day >= quartered else _QUARTERS_AN_HOUR
        count = _hours(day) * _QUARTERS_AN_HOUR // each
        if max(prices) > count:
            raise InputError(say.too_many_periods(day=day, count=count, period=max(prices)))
        if day < quartered and not has_whole_day:
            raise InputError(say.hours_or_quarters(day=day, period=max(prices)))
        yield day, [prices.get(quarter // each + 1) for quarter in range(count * each)]


def _merged(day: date, known: _Quarters, added: _Quarters) -> _Quarters:
    pairs = list(zip(known, added, strict=True))
    if any(old != new and None not in (old, new) for old, new in pairs):
        raise InputError(say.two_prices(day=day))
    return [old if new is None else new for old, new in pairs]


def _joined(days: Mapping[date, _Quarters]) -> MarketPrices:
    if not days:
        raise InputError(say.no_prices(), "market")
    start = clock.midnight(min(days).toordinal())
    quarters: _Quarters = []
    for day in sorted(days):
        quarters += [None] * ((clock.midnight(day.toordinal()) - start) // QUARTER - len(quarters))
        quarters += days[day]
    return MarketPrices(
        min(days), max(days), [price or 0 for price in quarters], list(_priced_runs(quarters))
    )


def _priced_runs(quarters: Sequence[int | None]) -> Iterator[tuple[int, int]]:
    at = 0
    for is_priced, run in groupby([price is not None for price in quarters]):
        start, at = at, at + len(list(run))
        if is_priced:
            yield start, at
