"""The lines of a bill, and what a bill lacks."""

from __future__ import annotations

from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from sadzobnik import addresses, exact
from sadzobnik.days import Span
from sadzobnik.prices.components import KILO_UNIT
from sadzobnik.prices.levy import Levy, LevyValue
from sadzobnik.prices.model import Basis, Price
from sadzobnik.request.model import OwnPrice
from sadzobnik.words.language import Message, Text
from sadzobnik.words.wordings import Wordings

say = Wordings("bill")

PARTS = ("supply", "distribution", "levies", "state")
_PARTS_OF_UNIT = dict.fromkeys(KILO_UNIT, 1000) | {"percent": 100}


class Rate(NamedTuple):
    """A price as printed, with its source and that source's address on the site."""

    value: Decimal
    unit: str
    basis: Basis
    source: Text | str
    link: str = ""

    @classmethod
    def of_price(cls, price: Price, code: str) -> Rate:
        source: Text | str = f"{price.decision}, {price.clause}"
        if price.basis == "reported":
            source = Text(*(f"{price.decision}, {word}" for word in (say.reasoning.sk, say.reasoning.en)))
        return cls(price.value, price.unit, price.basis, source, addresses.price(price, code))

    @classmethod
    def of_levy(cls, levy: Levy, value: LevyValue) -> Rate:
        source = ", ".join(filter(None, (value.act, value.provision))) or (
            say.regulator_notice if value.confirmed else say.second_hand
        )
        basis: Basis = "confirmed" if value.confirmed else "unconfirmed"
        return cls(value.value or Decimal(0), value.unit, basis, source, addresses.levy(levy.charge))

    @classmethod
    def of_own(cls, price: OwnPrice) -> Rate:
        return cls(price.value, price.unit, "own", say.your_invoice)

    @property
    def each(self) -> Fraction:
        """Euros for one of a line's units: a kWh, a kW, a month, or a euro that a percentage is taken of."""
        return Fraction(self.value) / _PARTS_OF_UNIT.get(self.unit, 1)

    def cents(self, quantity: Fraction) -> int:
        """What `quantity` costs, rounded half up. In integers, as a ranking spends its time here."""
        (euros, per), (amount, parts) = self.value.as_integer_ratio(), quantity.as_integer_ratio()
        return exact.half_up(100 * euros * amount, per * parts * _PARTS_OF_UNIT.get(self.unit, 1))

    def times(self, factor: Fraction) -> Rate:
        return self._replace(value=exact.shown(Fraction(self.value) * factor, 40))


class Line(NamedTuple):
    """`quantity` × `rate`, rounded once. `working` says how the quantity or the rate came about."""

    part: str
    what: str
    label: Text | Message
    span: Span
    quantity: Fraction
    unit: str
    rate: Rate
    working: Message | None
    cents: int

    @property
    def unrounded(self) -> Fraction:
        return self.quantity * self.rate.each

    @property
    def amount(self) -> Decimal:
        return exact.money(self.cents)


class Missing(NamedTuple):
    """A part of a real invoice that the bill lacks. `own_prices` are the keys that can fill it."""

    what: str
    label: Text | Message
    span: Span
    own_prices: tuple[str, ...] = ()


class BillSection:
    """Collects one part of a bill."""

    def __init__(self, part: str) -> None:
        self.part = part
        self.lines: list[Line] = []
        self.missing: list[Missing] = []
        self.notes: list[Message] = []

    def charge(
        self,
        what: str,
        label: Text | Message,
        span: Span,
        quantity: Fraction,
        unit: str,
        rate: Rate,
        working: Message | None = None,
    ) -> None:
        """Add a line, unless there is nothing to charge for."""
        if quantity:
            self.lines.append(
                Line(self.part, what, label, span, quantity, unit, rate, working, rate.cents(quantity))
            )

    def lack(self, what: str, label: Text | Message, span: Span, own_prices: tuple[str, ...] = ()) -> None:
        """List a missing part. Adjoining days of the same part become one entry."""
        for index, known in enumerate(self.missing):
            if known.label == label and 0 <= (span.last - known.span.last).days <= span.days:
                self.missing[index] = known._replace(span=Span(known.span.first, span.last))
                return
        self.missing.append(Missing(what, label, span, own_prices))

    def note(self, message: Message) -> None:
        if message not in self.notes:
            self.notes.append(message)
