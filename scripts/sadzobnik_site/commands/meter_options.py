"""The flags that say how to read meter files, shared by every command that takes them."""

import argparse
import shlex
import sys
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from sadzobnik.meter import limits, read_meter
from sadzobnik.meter.options import Ambiguous, Options, choices_of
from sadzobnik.meter.report import summary
from sadzobnik.meter.series import Series
from sadzobnik.words.language import NBSP, InputError, Lang
from sadzobnik.words.wordings import Wordings
from sadzobnik_site.errors import CommandError

say = Wordings("meter")

_HELP = {
    "unit": "what the values are; register means the meter's running total",
    "stamps": "which edge of its interval a row's time marks",
    "column": "the column to read: its heading, or a part of it",
    "series": "the series to read, where a file holds several",
    "sheet": "the sheet to read, or #N for one of several tables side by side",
    "date_order": "whether the day or the month comes first in 01/02/2025",
    "decimal": "the decimal mark",
    "interval": "how long one row lasts, in minutes or as a word",
    "clock": "the clock of times that name no zone",
    "direction": "whether the values are taken from the grid or fed into it",
    "overlap": "which value to keep where an interval has two",
}


def add_meter_options(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("reading meter files", "needed only where a file leaves something open")
    for option, meaning in _HELP.items():
        choices = list(choices_of(option))
        group.add_argument(
            _flag(option),
            dest=f"meter_{option}",
            type=partial(_spelled, choices),
            choices=choices or None,
            metavar=None if choices else "NAME",
            help=meaning,
        )


def _spelled(choices: list[str], text: str) -> str:
    return next((choice for choice in choices if choice.lower() == text.lower()), text)


def read_meter_files(paths: Sequence[Path | str], args: argparse.Namespace) -> Series:
    """Read the files, `-` being standard input. A question becomes an error that lists the flags to add."""
    options = Options(**{option: getattr(args, f"meter_{option}") for option in _HELP})
    limits.check(len(paths), limits.FILES, say.too_many_files)
    sizes = {str(path): Path(path).stat().st_size for path in paths if str(path) != "-"}
    limits.check(sum(sizes.values()), limits.TOTAL_BYTES, say.too_big_together, limits.MB)
    for name, size in sizes.items():
        if size > limits.FILE_BYTES:
            raise InputError(say.too_big(limit=limits.FILE_BYTES // limits.MB), name)
    try:
        return read_meter([(str(path), _content(path)) for path in paths], options)
    except Ambiguous as question:
        raise CommandError(_asked(question, getattr(args, "lang", "en"))) from question


def what_was_read(series: Series, lang: Lang) -> str:
    facts = [f"{label + ':':<14}{value}" for label, value in summary(series, lang)]
    return "\n".join([*facts, *(f"! {warning.text(lang)}" for warning in series.warnings)]).replace(NBSP, " ")


def _content(path: Path | str) -> bytes:
    # A pipe has no size to check beforehand, so one byte past the limit is read for the reader to refuse.
    if str(path) == "-":
        return sys.stdin.buffer.read(limits.FILE_BYTES + 1)
    with Path(path).open("rb") as stream:
        return stream.read(limits.FILE_BYTES + 1)


def _flag(option: str) -> str:
    return f"--{option.replace('_', '-')}"


def _asked(question: Ambiguous, lang: Lang) -> str:
    lines = [question.text(lang)]
    for value, label in question.choices:
        flag = f"{_flag(question.option)}{'=' if value.startswith('-') else ' '}{shlex.quote(value)}"
        lines.append(f"  {flag}" if label.text(lang) == value else f"  {flag:<24}{label.text(lang)}")
    return "\n".join(lines)
