"""Reads the export of day-ahead prices by OKTE, the market operator."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import date
from itertools import compress, groupby
from typing import NamedTuple, TypeVar

from sadzobnik.meter.columns.number_column import read_amounts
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

_Parsed = TypeVar("_Parsed")
_ByPeriod = dict[int, int | None]  # None is a cell with no price


class _File(NamedTuple):
    name: str
    days: dict[date, list[int | None]]  # by quarter-hour
    scale: int


def read_okte(files: Sequence[tuple[str, bytes]]) -> MarketPrices:
    limits.check(len(files), limits.FILES, say_meter.too_many_files)
    limits.check(sum(len(data) for _, data in files), limits.FILE_BYTES, say_meter.too_big, limits.MB)
    read = []
    for name, data in files:
        try:
            read.append(_read_file(name, data))
        except InputError as error:
            raise InputError(error.message, ", ".join(filter(None, (name, error.field)))) from None
    return _joined(read)


def _read_file(name: str, data: bytes) -> _File:
    days, periods, prices = _columns(read_sheets(data))
    # A row with neither a day nor a period is empty, a title, or the headings again.
    labels = {cell for cell in {*days, *periods} if not DIGIT.search(cell)}
    is_data = [period not in labels or _is_day(day) for day, period in zip(days, periods, strict=True)]
    rows = list(compress(range(len(days)), is_data))
    amounts = read_amounts(list(compress(prices, is_data)), rows)
    by_day: dict[date, _ByPeriod] = {}
    parsed = _parsed(days, rows, parse_day), _parsed(periods, rows, _period)
    for day, period, price in zip(*parsed, amounts.values, strict=True):
        if by_day.setdefault(day, {}).setdefault(period, price) != price:
            raise InputError(say.two_prices(day=day))
    return _File(name, dict(_in_quarters(by_day)), amounts.scale)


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


def _is_day(cell: str) -> bool:
    return cell.lstrip()[:1].isdigit()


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


def _hours(day: date) -> int:
    start, end = clock.midnights(day, day)
    return (end - start) // 60


def _in_quarters(by_day: Mapping[date, _ByPeriod]) -> Iterator[tuple[date, list[int | None]]]:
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
        yield day, [price for price in map(prices.get, range(1, count + 1)) for _ in range(each)]


def _joined(files: Sequence[_File]) -> MarketPrices:
    scale = max((file.scale for file in files), default=1)
    days: dict[date, list[int | None]] = {}
    for file in files:
        factor = scale // file.scale
        for day, own in file.days.items():
            prices = [price and price * factor for price in own]
            if day in days:
                pairs = list(zip(days[day], prices, strict=True))
                if any(old != new and None not in (old, new) for old, new in pairs):
                    raise InputError(say.two_prices(day=day), file.name)
                prices = [old if new is None else new for old, new in pairs]
            days[day] = prices
    quarters: list[int | None] = []
    for day in sorted(days):
        if not quarters:
            start = clock.midnight(day.toordinal())
        quarters += [None] * ((clock.midnight(day.toordinal()) - start) // QUARTER - len(quarters))
        quarters += days[day]
    if not (priced := list(_priced_runs(quarters))):
        raise InputError(say.no_prices(), files[0].name if files else "market")
    return MarketPrices(min(days), max(days), [price or 0 for price in quarters], scale, priced)


def _priced_runs(quarters: Sequence[int | None]) -> Iterator[tuple[int, int]]:
    at = 0
    for is_priced, run in groupby([price is not None for price in quarters]):
        start, at = at, at + len(list(run))
        if is_priced:
            yield start, at
