"""The earlier prices that a decision's reasoning quotes."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from typing import Annotated

from sadzobnik.days import Span
from sadzobnik.prices.shapes import DERIVED, ComponentName, InFile, Signed, Unit
from sadzobnik.prices.sources import Source
from sadzobnik.prices.tariff import Price, Tariff


@dataclass(frozen=True, slots=True, kw_only=True)
class ReportedPrice:
    value: Decimal | None = None
    unchanged: bool = False
    """In place of `value`, where the text says only that the price stayed."""
    unit: Unit = ""
    """Defaults to the new price's unit."""
    difference: Signed | None = None
    percent: Signed | None = None
    line: Annotated[int | None, InFile(needed="Decision")] = None
    printed: str = ""


@dataclass(frozen=True, slots=True)
class Reported:
    """The earlier prices that a decision's reasoning quotes, by tariff code and component."""

    valid_from: date
    valid_to: date
    quoted: Annotated[
        Mapping[Annotated[str, InFile(reads="code_or_addon")], Mapping[ComponentName, ReportedPrice]],
        InFile(key="prices"),
    ]
    prices: Annotated[Mapping[str, Mapping[str, Price]], DERIVED] = field(default_factory=dict)

    @property
    def span(self) -> Span:
        return Span(self.valid_from, self.valid_to)

    def placed(self, held: Mapping[str, Tariff], source: Source) -> "Reported":
        """With `prices` made from the quotations, which lean on the decision's own prices."""

        def price(code: str, name: str, old: ReportedPrice) -> Price:
            later = held[code].prices.get(name) if code in held else None
            value = later.value if later and old.unchanged else old.value
            unit = old.unit or (later.unit if later else "")
            if value is None or not unit:
                raise ValueError(f"{source.decision} reports {code} {name} with no value or no unit")
            return Price(value, unit, line=old.line, component=name, source=replace(source, line=old.line))

        prices = {
            code: {name: price(code, name, old) for name, old in entries.items()}
            for code, entries in self.quoted.items()
        }
        return replace(self, prices=prices)
