"""Companies, decisions and their prices. Each is built from plain data that has passed `sadzobnik check`."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any, Literal

from sadzobnik.days import Span
from sadzobnik.prices.components import COMPONENTS, KILO_UNIT, PER_KWH
from sadzobnik.words.language import Text

Data = Mapping[str, Any]
Activity = Literal["supply", "distribution"]
Customer = Literal["household", "small_business", "business"]
# held: printed as a price in a decision. reported: an earlier price that a decision's reasoning quotes.
# confirmed, unconfirmed: a levy read in an official text, or second-hand. own: from the visitor's invoice.
# capped: an earlier year's price, at which the state froze this year's.
Basis = Literal["held", "reported", "capped", "confirmed", "unconfirmed", "own"]


def text_of(data: Data | None) -> Text | None:
    return Text(data["sk"], data["en"]) if data else None


def day_of(written: str | None) -> date | None:
    return date.fromisoformat(written) if written else None


def decimal_of(written: str | None) -> Decimal | None:
    return None if written is None else Decimal(written)


def slug(decision_number: str) -> str:
    """A decision's number as addresses and file names spell it."""
    return decision_number.replace("/", "-")


@dataclass(frozen=True, slots=True)
class Company:
    ico: str
    name: str
    address: str

    @classmethod
    def from_data(cls, data: Data) -> Company:
        return cls(data["ico"], data["name"], data.get("address", ""))


@dataclass(frozen=True, slots=True)
class Price:
    """A price without VAT, in its printed digits and unit, with the place that prints it."""

    component: str
    value: Decimal
    unit: str
    basis: Basis
    decision: str = ""
    clause: str = ""
    line: int | None = None

    @property
    def per_kilo(self) -> Decimal:
        """The price of one kWh, kW or kVArh, whichever multiple the decision prints."""
        return self.value.scaleb(-3) if self.unit in KILO_UNIT else self.value


@dataclass(frozen=True, slots=True)
class Tariff:
    """A tariff, or an add-on such as the overrun prices, which has no customer of its own."""

    code: str
    name: Text
    prices: Mapping[str, Price]
    customer: Customer | None = None
    clause: str = ""
    conditions: Text | None = None
    voltage: str | None = None
    needs_distribution: tuple[str, ...] = ()
    or_nearest: bool = False
    nt_min_hours: Decimal | None = None
    nt_windows: str | None = None
    above_kwh: Decimal | None = None
    up_to_kwh: Decimal | None = None
    max_days: int | None = None
    special_use: bool = False

    @classmethod
    def from_data(cls, code: str, data: Data, decision: str) -> Tariff:
        clause = data.get("clause", "")
        prices = {
            name: Price(
                name, Decimal(p["value"]), p["unit"], "held", decision, p.get("clause", clause), p.get("line")
            )
            for name, p in data.get("prices", {}).items()
        }
        return cls(
            code=code,
            name=Text(data["name"]["sk"], data["name"]["en"]),
            prices=prices,
            customer=data.get("customer"),
            clause=clause,
            conditions=text_of(data.get("conditions")),
            voltage=data.get("voltage"),
            needs_distribution=tuple(data.get("needs_distribution", ())),
            or_nearest=data.get("or_nearest", False),
            nt_min_hours=decimal_of(data.get("nt_min_hours")),
            nt_windows=data.get("nt_windows"),
            above_kwh=decimal_of(data.get("above_kwh")),
            up_to_kwh=decimal_of(data.get("up_to_kwh")),
            max_days=data.get("max_days"),
            special_use=data.get("special_use", False),
        )

    @property
    def metered(self) -> bool:
        return not PER_KWH.isdisjoint(self.prices)

    @property
    def two_rate(self) -> bool:
        """Whether VT and NT have prices of their own."""
        return any(COMPONENTS[name].band != "all" for name in self.prices)


@dataclass(frozen=True, slots=True)
class Rule:
    """A billing rule. `figures` is its entry in the decision's file, whose keys depend on the kind."""

    kind: str
    decision: str
    clause: str
    summary: Text | None
    figures: Data

    @classmethod
    def from_data(cls, kind: str, data: Data, decision: str) -> Rule:
        figures = {key: value for key, value in data.items() if key not in ("clause", "line", "summary")}
        return cls(kind, decision, data.get("clause", ""), text_of(data.get("summary")), figures)

    def figure(self, name: str) -> Decimal:
        return Decimal(self.figures[name])


@dataclass(frozen=True, slots=True)
class Condition:
    """Our summary of a clause. For who qualifies, `max_kwh` is the most that they may use in a year."""

    summary: Text
    clause: str
    max_kwh: Decimal | None = None

    @classmethod
    def from_data(cls, data: Data) -> Condition:
        return cls(Text(data["sk"], data["en"]), data.get("clause", ""), decimal_of(data.get("max_kwh")))


@dataclass(frozen=True, slots=True)
class Relation:
    """What one decision says of another. `company_name` is set where the other is another company's."""

    kind: Literal["amends", "repeals", "cites"]
    number: str
    issued: date | None
    valid_from: date | None
    valid_to: date | None
    ends_on: date | None
    company_name: str | None
    note: Text | None

    @classmethod
    def from_data(cls, data: Data) -> Relation:
        return cls(
            data["kind"],
            data["number"],
            day_of(data.get("date")),
            day_of(data.get("valid_from")),
            day_of(data.get("valid_to")),
            day_of(data.get("ends_on")),
            data.get("company_name"),
            text_of(data.get("note")),
        )


@dataclass(frozen=True, slots=True)
class Reported:
    """The earlier prices that a decision's reasoning quotes, by tariff code and component."""

    span: Span
    prices: Mapping[str, Mapping[str, Price]]

    @classmethod
    def from_data(cls, data: Data, held: Mapping[str, Tariff], decision: str) -> Reported:
        def price(code: str, name: str, entry: Data) -> Price:
            later = held[code].prices[name] if code in held and name in held[code].prices else None
            value = later.value if later and entry.get("unchanged") else Decimal(entry["value"])
            unit = later.unit if later and "unit" not in entry else entry["unit"]
            return Price(name, value, unit, "reported", decision, line=entry.get("line"))

        prices = {
            code: {name: price(code, name, entry) for name, entry in entries.items()}
            for code, entries in data["prices"].items()
        }
        return cls(Span.from_iso(data["valid_from"], data["valid_to"]), prices)


@dataclass(frozen=True, slots=True, eq=False)
class Decision:
    number: str
    issued: date
    file_number: str
    company: str
    activity: Activity
    span: Span
    starts_on_delivery: bool
    legal_basis: tuple[str, ...]
    source: Data
    relations: tuple[Relation, ...]
    partial: bool  # an amendment that replaces only what it lists
    drops: tuple[str, ...]
    customers: Mapping[str, Condition]
    conditions: Mapping[str, Condition]
    tariffs: Mapping[str, Tariff]
    addons: Mapping[str, Tariff]
    rules: Mapping[str, Rule]
    reason: Text | None
    reported: Reported | None
    remarks: tuple[Text, ...]

    @classmethod
    def from_data(cls, data: Data) -> Decision:
        number = data["number"]
        tariffs, addons = (
            {code: Tariff.from_data(code, entry, number) for code, entry in data.get(key, {}).items()}
            for key in ("tariffs", "addons")
        )
        reported = data.get("reported")
        return cls(
            number=number,
            issued=date.fromisoformat(data["date"]),
            file_number=data.get("file_number", ""),
            company=data["company"],
            activity=data["activity"],
            span=Span.from_iso(data["valid_from"], data["valid_to"]),
            starts_on_delivery=data.get("starts_on_delivery", False),
            legal_basis=tuple(data.get("legal_basis", ())),
            source=data.get("source", {}),
            relations=tuple(Relation.from_data(entry) for entry in data.get("relations", ())),
            partial=data.get("replaces") == "listed",
            drops=tuple(data.get("drops", ())),
            customers={key: Condition.from_data(entry) for key, entry in data.get("customers", {}).items()},
            conditions={key: Condition.from_data(entry) for key, entry in data.get("conditions", {}).items()},
            tariffs=tariffs,
            addons=addons,
            rules={key: Rule.from_data(key, entry, number) for key, entry in data.get("rules", {}).items()},
            reason=text_of(data.get("reason")),
            reported=Reported.from_data(reported, tariffs | addons, number) if reported else None,
            remarks=tuple(Text(entry["sk"], entry["en"]) for entry in data.get("remarks", ())),
        )

    @property
    def slug(self) -> str:
        return slug(self.number)

    @property
    def priced(self) -> dict[str, Tariff]:
        """Tariffs and add-ons together."""
        return {**self.tariffs, **self.addons}

    @property
    def uncertain_from(self) -> date:
        """The regulator amends most decisions yearly: from this day on, an amendment may exist."""
        return date(self.span.first.year + 1, 1, 1)

    def related(self, kind: str) -> list[Relation]:
        return [relation for relation in self.relations if relation.kind == kind]
