"""Text in two languages, and numbers and dates as each language writes them."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from typing import Literal, NamedTuple

Lang = Literal["sk", "en"]
LANGUAGES: tuple[Lang, ...] = ("sk", "en")
NBSP = "\u00a0"

_ENGLISH_MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split()  # noqa: SIM905


class Text(NamedTuple):
    """The same words in both languages."""

    sk: str
    en: str

    def text(self, lang: Lang) -> str:
        return self.sk if lang == "sk" else self.en


class Euros(NamedTuple):
    """Marks a message's value as an amount of money."""

    amount: Decimal


class Wording(NamedTuple):
    """A sentence with `{blanks}`; calling it with their values gives a `Message`."""

    code: str
    sk: str
    en: str

    def __call__(self, **values: object) -> Message:
        return Message(self, values)


class Message(NamedTuple):
    """A sentence that is put into a language only when it is shown."""

    wording: Wording
    values: Mapping[str, object]

    def __hash__(self) -> int:
        return hash(self.wording)

    @property
    def code(self) -> str:
        return self.wording.code

    def text(self, lang: Lang) -> str:
        template = self.wording.sk if lang == "sk" else self.wording.en
        return template.format_map({name: show(value, lang) for name, value in self.values.items()})


class InputError(ValueError):
    """Input that cannot be used. `field` names the place, such as `consumption.kwh` or a file's line."""

    def __init__(self, message: Message, field: str = "") -> None:
        super().__init__(message, field)
        self.message = message
        self.field = field

    @property
    def code(self) -> str:
        return self.message.code

    def text(self, lang: Lang) -> str:
        return f"{self.field}: {self.message.text(lang)}" if self.field else self.message.text(lang)

    def __str__(self) -> str:
        return self.text("en")


def number(value: Decimal | int, lang: Lang, *, signed: bool = False) -> str:
    """Write every digit that `value` has: 1 234,50 or 1,234.50."""
    written = format(Decimal(value), "+,f" if signed and value else ",f").replace("-", "−")
    return written.replace(",", NBSP).replace(".", ",") if lang == "sk" else written


def euros(amount: Decimal, lang: Lang, *, signed: bool = False) -> str:
    written = number(amount, lang, signed=signed)
    if lang == "sk":
        return f"{written}{NBSP}€"
    digits = written.lstrip("+−")
    return f"{written.removesuffix(digits)}€{digits}"


def day(value: date, lang: Lang) -> str:
    if lang == "sk":
        return f"{value.day}.{NBSP}{value.month}.{NBSP}{value.year}"
    return f"{value.day}{NBSP}{_ENGLISH_MONTHS[value.month - 1]}{NBSP}{value.year}"


def show(value: object, lang: Lang) -> str:
    """Write a message's value. Integers stay bare, being years and line numbers; pass amounts as Decimal."""
    if isinstance(value, Text | Message):
        return value.text(lang)
    if isinstance(value, Euros):
        return euros(value.amount, lang)
    if isinstance(value, Decimal):
        return number(value, lang)
    if isinstance(value, date):
        return day(value, lang)
    if isinstance(value, list):
        return ", ".join(show(item, lang) for item in value)
    return str(value)
