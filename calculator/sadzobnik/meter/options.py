"""What a user can tell the reader, and the error by which the reader asks."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from sadzobnik.meter.series import MappedColumn
from sadzobnik.words.language import InputError, Message, Text
from sadzobnik.words.wordings import Wordings

say = Wordings("meter")


class Choice(NamedTuple):
    value: str
    label: Text


@dataclass(frozen=True)
class Options:
    """Answers to the reader's questions. `choices_of` gives the values of those that have a list."""

    unit: str | None = None
    stamps: str | None = None
    column: str | None = None
    series: str | None = None
    sheet: str | None = None
    date_order: str | None = None
    decimal: str | None = None
    interval: str | None = None
    clock: str | None = None
    direction: str | None = None
    overlap: str | None = None
    values: str | None = None
    negative: str | None = None
    point: str | None = None
    implausible: str | None = None
    # By a column's heading, a part of it, or `#3`.
    roles: Mapping[str, str] | None = None
    units: Mapping[str, str] | None = None

    def __post_init__(self) -> None:
        for option, given in vars(self).items():
            for value in given.values() if isinstance(given, Mapping) else [given]:
                if value is not None and (labels := choices_of(option)) and value not in list(labels):
                    raise ask(option, say.no_such_choice(value=str(value)))


class TableError(InputError):
    """`columns` says what each column had been taken for; changing that may set the error right."""

    columns: tuple[MappedColumn, ...] = ()


class Ambiguous(TableError):
    """A question: read again with the field `option` of `Options` set to the value of one of `choices`."""

    def __init__(self, message: Message, option: str, choices: Iterable[Choice], field: str = "") -> None:
        super().__init__(message, field)
        self.option = option
        self.choices = tuple(choices)


def choices_of(option: str) -> Mapping[str, Text]:
    """The values that an option can take, with their labels; empty for one that takes a name."""
    return say.group(f"choices.{option}")


def ask(option: str, message: Message, only: Iterable[str] | None = None) -> Ambiguous:
    labels = choices_of(option)
    return Ambiguous(message, option, [Choice(value, labels[value]) for value in only or labels])


def ask_name(option: str, message: Message, names: Iterable[str]) -> Ambiguous:
    """Ask for one of the names that the file itself gives."""
    return Ambiguous(message, option, [Choice(name, Text(name, name)) for name in names])


def find_name(option: str, wanted: str, names: list[str]) -> int:
    """The place of `wanted` among `names`: the whole name, or a part that only one of them has."""
    if wanted in names:
        return names.index(wanted)
    found = [at for at, name in enumerate(names) if wanted.strip().casefold() in name.casefold()]
    if len(found) != 1:
        raise ask_name(option, say.no_such_choice(value=wanted), names)
    return found[0]
