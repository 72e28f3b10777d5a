"""A supplier or a network."""

from dataclasses import dataclass
from datetime import date
from typing import Annotated

from sadzobnik.prices.shapes import Activity, Code, CompanyKey, InFile, Url, fill
from sadzobnik.words.language import Text


@dataclass(frozen=True, slots=True)
class ClosedTariffs:
    tariffs: tuple[Code, ...]
    valid_from: date
    url: Url = ""


@dataclass(frozen=True, slots=True)
class NtCode:
    code: Code
    hours: Annotated[str, InFile(reads="windows")]
    """The NT hours of each day, in local time."""
    weekend_hours: Annotated[str, InFile(reads="windows")] = ""
    """Those of Saturday and Sunday, where they differ."""
    tariff: Code = ""
    """The tariff that the network lists the code for."""
    only_with: tuple[Code, ...] = ()
    """The code is used only together with one of these."""


@dataclass(frozen=True, slots=True)
class NtCodes:
    as_of: date
    """The day on which the network's list read so."""
    url: Url
    codes: tuple[NtCode, ...]
    copy_url: Url = ""
    """A third party's copy, if the hours are taken from that."""

    @property
    def confirmed(self) -> bool:
        return not self.copy_url


@dataclass(frozen=True, slots=True)
class Company:
    ico: Annotated[str, InFile(reads="ico")] = ""
    """Needed unless there is a `key`."""
    name: Annotated[str, InFile(needed="Company")] = ""
    address: str = ""
    key: Annotated[str, InFile(reads="key")] = ""
    """A short name for addresses and requests, such as `zse`. Defaults to the IČO."""
    short_name: str = ""
    """The name or brand that people know. Defaults to `name`."""
    other_names: tuple[str, ...] = ()
    """Its former, legal or common names, by which an import knows it too."""
    activities: tuple[Activity, ...] = ()
    """What it does, even while none of its prices is held."""
    large: bool = False
    """One of the few that serve most households."""
    territory: Text | None = None
    """Where a network lies, in plain words."""
    eic_prefix: str = ""
    """How the EIC codes of a network's offtake points start."""
    usual_supplier: CompanyKey = ""
    """The key of the supplier that households on this network usually have."""
    closed_to_solar: ClosedTariffs | None = None
    """The network's tariffs that a home with solar panels may not have."""
    nt_codes: NtCodes | None = None
    """The NT hours of each HDO code, the number on a customer's switching receiver."""
    price_pages: tuple[Url, ...] = ()
    """Where an editor can get its prices."""
    remarks: tuple[Text, ...] = ()

    def __post_init__(self) -> None:
        fill(self, key=self.key or self.ico, short_name=self.short_name or self.name)

    @property
    def entity(self) -> str:
        """How open data names it: by its IČO where that is known."""
        return self.ico or self.key

    @property
    def aliases(self) -> list[str]:
        """The names that it answers to in addresses: its key, and its IČO."""
        return list(dict.fromkeys((self.key, self.entity)))
