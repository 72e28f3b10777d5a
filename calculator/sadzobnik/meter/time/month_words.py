"""Dates whose months are written in words of any language, put into words that the reader knows."""

import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import compress

from sadzobnik.meter.columns import headings
from sadzobnik.meter.options import Options, ask_about
from sadzobnik.tables import stamps
from sadzobnik.tables.cells import plain, quoted
from sadzobnik.words.language import InputError, unaccented
from sadzobnik.words.months import MONTH_NAMES, in_one_language, month_number
from sadzobnik.words.wordings import Wordings

say = Wordings("meter")

_WORD = re.compile(r"[^\s\d.,/:;()'\"+–—-]+")
_NUMBER = re.compile(r"[0-9]+")
_YEAR = re.compile(r"(?<![0-9])(?:19|20)[0-9]{2}(?![0-9])")
_TIME = re.compile(r"[0-9]{1,2}:[0-9]{2}.*")
_MONTH_SIGN = re.compile("([0-9]{1,2}) ?[月월]")  # Chinese, Japanese and Korean number their months
_LONGEST = 60  # characters
_LITTLE_WORD = 4  # letters, as in "enero de 2025"


def translated(columns: list[list[str]], probe: Sequence[int], options: Options) -> list[list[str]]:
    """The columns, those of dates with their months in English. `probe` are some rows that hold figures."""
    samples = [[cells[at] for at in probe if cells[at].strip()] for cells in columns]
    worded = [2 * sum(map(_may_name_month, sample)) > len(sample) for sample in samples]
    if not any(worded) or any(sample and all(map(_is_understood, sample)) for sample in samples):
        return columns
    return [
        _column(columns, place, samples[place], options) if worded[place] else cells
        for place, cells in enumerate(columns)
    ]


def _is_understood(cell: str) -> bool:
    return stamps.is_stamp(cell) or bool(month_number(unaccented(cell).strip(" .")))


def _may_name_month(cell: str) -> bool:
    return bool(_words(cell)) and not headings.TOTAL.search(plain(cell))


def _date_part(cell: str) -> str:
    return _TIME.sub("", cell) if len(cell) <= _LONGEST else ""


def _words(cell: str) -> list[str]:
    return _WORD.findall(unaccented(_date_part(cell)))


def _column(columns: list[list[str]], place: int, sample: Sequence[str], options: Options) -> list[str]:
    cells, sample = columns[place], list(filter(_may_name_month, sample))
    has_years = all(map(_YEAR.search, sample))
    months = in_one_language({word for cell in sample for word in _words(cell)}) | _told(options)
    if not all(_in_english(_date_part(cell), months) for cell in sample):
        if has_years:
            _ask_about_unknown(sample, months, options)
        return cells
    beside = map("".join, zip(*columns[:place], *columns[place + 1 :], strict=True))
    figured = dict.fromkeys(map(_date_part, compress(cells, map(_NUMBER.search, beside))))
    months = in_one_language({word for date in figured for word in _words(date)}) | _told(options)
    if has_years:
        _ask_about_unknown([date for date in figured if _is_shaped_like(date, sample[0])], months, options)
    english = {date: _in_english(date, months) for date in set(map(_date_part, cells))}
    return [
        f"{known} {cell[len(date) :]}".strip() if (known := english[date := _date_part(cell)]) else cell
        for cell in cells
    ]


def _is_shaped_like(date: str, example: str) -> bool:
    def shape(text: str) -> str:
        return _WORD.sub("a", _NUMBER.sub("0", _date_part(text))).replace(".", "").strip()

    return _may_name_month(date) and bool(_YEAR.search(date)) and shape(date) == shape(example)


def _told(options: Options) -> dict[str, int]:
    told = {unaccented(word).strip(" ."): number for word, number in options.pairs("months").items()}
    for number in told.values():
        if number not in map(str, range(1, 13)):
            raise InputError(say.no_such_choice(value=quoted(number)))
    return {word: int(number) for word, number in told.items()}


def _in_english(date: str, months: Mapping[str, int]) -> str:
    """Such as `15 jan 2025`, or nothing. The last word that is a month counts: `mar.` may be Tuesday."""
    words, numbers = _words(date), _NUMBER.findall(_MONTH_SIGN.sub(" ", date))
    signed = _MONTH_SIGN.search(date)
    month = int(signed[1]) if signed else next((months[w] for w in reversed(words) if w in months), 0)
    years, days = ([each for each in numbers if (len(each) == 4) == is_year] for is_year in (True, False))
    is_title = not days and any(len(word) > _LITTLE_WORD and word not in months for word in words)
    if not 1 <= month <= 12 or len(numbers) > 2 or is_title or not _may_name_month(date):
        return ""
    return " ".join([*days[:1], MONTH_NAMES[month - 1][0], *days[1:], *years])


def _ask_about_unknown(dates: Iterable[str], months: Mapping[str, int], options: Options) -> None:
    """Where each date has one long word, that word is its month."""
    unknown = {
        tuple(word for word in _words(date) if len(word) > 2): date
        for date in reversed(list(dates))
        if not _in_english(_date_part(date), months)
    }
    if len(unknown) + len(months) > 1 and len(unknown) <= 12 and set(map(len, unknown)) == {1}:
        [word], date = unknown.popitem()
        if word not in months:
            question = say.ask_month(text=quoted(date))
            raise ask_about("months", word, question, say.group("months"), options)
