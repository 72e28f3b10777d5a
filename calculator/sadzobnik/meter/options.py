"""What a user can tell the reader, and the error by which the reader asks."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from sadzobnik.language import InputError, Message, Text
from sadzobnik.texts import meter as texts


class Choice(NamedTuple):
    value: str
    label: Text


@dataclass(frozen=True)
class Options:
    """Answers to the reader's questions. `texts.meter.CHOICES` lists the values of those that have a list."""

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

    def __post_init__(self) -> None:
        for option, labels in texts.CHOICES.items():
            value = getattr(self, option)
            if value is not None and value not in list(labels):
                raise ask(option, texts.NO_SUCH_CHOICE(value=str(value)))


class Ambiguous(InputError):
    """A question: read again with the field `option` of `Options` set to the value of one of `choices`."""

    def __init__(self, message: Message, option: str, choices: Iterable[Choice], field: str = "") -> None:
        super().__init__(message, field)
        self.option = option
        self.choices = tuple(choices)


def ask(option: str, message: Message, only: Iterable[str] | None = None) -> Ambiguous:
    labels = texts.CHOICES[option]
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
        raise ask_name(option, texts.NO_SUCH_CHOICE(value=wanted), names)
    return found[0]
