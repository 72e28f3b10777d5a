"""How the model's dataclasses double as the format of the tariff files.

A field is a key of the file, and its type says what the key holds; `InFile` adds what a type cannot say.
The site derives its checks and JSON Schemas from the same classes. `decode` builds them from checked data.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import MISSING, Field, dataclass, fields, is_dataclass
from datetime import date
from decimal import Decimal
from functools import cache
from types import UnionType
from typing import Annotated, Any, Literal, TypeVar, Union, cast, get_args, get_origin

T = TypeVar("T")
Data = Mapping[str, Any]  # a file's keys and values, with numbers and dates as text


@dataclass(frozen=True)
class InFile:
    """`only` and `needed` name a part of a file: its kind, such as `Decision`, or a `part` around the key."""

    key: str = ""  # where it is not the field's name
    reads: str = ""  # the kind of value, one of `sadzobnik_site.data.scalars.READERS`
    only: str = ""  # the key exists in this part alone
    needed: str = ""  # the key has a default, but this part requires it
    part: str = ""  # a name for what the key holds, where one class serves several parts
    least: int | None = None  # items in a list
    most: int | None = None


DERIVED = InFile(only="no file")  # filled in from what stands around it

Positive = Annotated[Decimal, InFile(reads="positive")]
Signed = Annotated[Decimal, InFile(reads="signed")]
Quantity = Annotated[Decimal, InFile(reads="quantity")]
PositiveQuantity = Annotated[Decimal, InFile(reads="positive_quantity")]
Code = Annotated[str, InFile(reads="code")]
Slug = Annotated[str, InFile(reads="slug")]
Unit = Annotated[str, InFile(reads="unit")]
Url = Annotated[str, InFile(reads="url")]
ComponentName = Annotated[str, InFile(reads="component")]
CompanyKey = Annotated[str, InFile(reads="company")]
ANY_CASE = InFile(reads="lower")
Activity = Annotated[Literal["supply", "distribution"], ANY_CASE]
Customer = Annotated[Literal["household", "small_business", "business"], ANY_CASE]
Voltage = Annotated[Literal["NN", "VN", "VVN"], InFile(reads="upper")]


def unwrapped(hint: Any) -> tuple[Any, InFile]:
    """A type without its `Annotated` and `| None`, and all that its markers say."""
    said: dict[str, Any] = {}
    while get_origin(hint) in (Annotated, Union, UnionType):
        hint, *rest = get_args(hint)
        for marker in rest:
            if isinstance(marker, InFile):
                said |= {name: value for name, value in vars(marker).items() if value}
    return hint, InFile(**said)


def file_fields(shape: Any) -> Iterator[tuple[str, "Field[Any]"]]:
    """Each field that a file can give, with its key."""
    for field in fields(shape):
        marker = unwrapped(field.type)[1]
        if field.init and marker.only != DERIVED.only:
            yield marker.key or field.name, field


def has_default(field: "Field[Any]") -> bool:
    return field.default is not MISSING or field.default_factory is not MISSING


def decode(shape: type[T], data: Data) -> T:
    """Build one of the model's classes from data that has passed `sadzobnik check`."""
    return cast("T", _decoder(cast("Any", shape))(data))


@cache
def _decoder(hint: Any) -> Callable[[Any], Any]:
    hint = unwrapped(hint)[0]
    if get_origin(hint) is tuple:
        item = _decoder(get_args(hint)[0])
        return lambda items: tuple(map(item, items))
    if get_origin(hint) is Mapping:
        value = _decoder(get_args(hint)[1])
        return lambda entries: {key: value(entry) for key, entry in entries.items()}
    if isinstance(hint, type) and is_dataclass(hint):
        keys = {key: (field.name, _decoder(cast("Any", field.type))) for key, field in file_fields(hint)}
        return lambda data: hint(
            **{name: read(data[key]) for key, (name, read) in keys.items() if data.get(key) is not None}
        )
    if hint is Decimal:
        return lambda written: None if written == "none" else Decimal(written)
    return date.fromisoformat if hint is date else lambda written: written


def fill(frozen: object, **values: object) -> None:
    """Set the derived fields of a frozen dataclass, from its `__post_init__`."""
    for name, value in values.items():
        object.__setattr__(frozen, name, value)
