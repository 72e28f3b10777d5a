"""Settles who the customer is, their companies and tariffs, and the period, as the visitor changes them."""

from __future__ import annotations

from collections.abc import Collection
from datetime import date
from functools import cached_property

from sadzobnik.days import DAY, Span
from sadzobnik.prices.catalogue import Catalogue
from sadzobnik.prices.model import Activity, Tariff
from sadzobnik.prices.timeline import Period
from sadzobnik.web.fields import State, typed_day
from sadzobnik.web.store import Store
from sadzobnik.words.language import InputError, Lang
from sadzobnik.words.parsing import parse_day
from sadzobnik.words.wordings import Wordings

say = Wordings("form")

ACTIVITIES: tuple[Activity, ...] = ("supply", "distribution")


def customer_kind(tariff: Tariff) -> str:
    return "household" if tariff.customer == "household" else "business"


def _commonness(tariff: Tariff) -> tuple[bool, int]:
    """Ranks first a plain tariff at low voltage, and among those the one that suits most connections."""
    plain = tariff.metered and not (tariff.two_rate or tariff.max_days) and tariff.voltage in (None, "NN")
    return plain, len(tariff.needs_distribution) if tariff.customer == "household" else 0


def repicked(changed: Collection[str]) -> bool:
    """Whether the visitor has picked another kind of customer, company or tariff."""
    return any(name == "customer" or name.endswith((".entity", ".tariff")) for name in changed)


class Choices:
    """Changes `state` in place. `host` is the company in whose page the calculator is embedded."""

    def __init__(self, state: State, store: Store, lang: Lang, host: str = "") -> None:
        self.lang = lang
        self.state = state
        self.store = store
        self.host = host
        self.companies = store.index["companies"]
        self.unknown = False  # the state named a company or tariff that we do not hold

    @property
    def catalogue(self) -> Catalogue:
        return self.store.catalogue(self.state.get(f"{activity}.entity", "") for activity in ACTIVITIES)

    def serves(self, ico: str, activity: Activity) -> list[str]:
        """The kinds of customer that a company has tariffs for."""
        kinds: list[str] = self.companies.get(ico, {}).get(activity, [])
        return kinds

    def settle(self, changed: Collection[str]) -> None:
        state = self.state
        for activity in ACTIVITIES:
            if state.get(f"{activity}.entity") and not self.serves(state[f"{activity}.entity"], activity):
                del state[f"{activity}.entity"]
                self.unknown = True
        if not any(f"{activity}.entity" in state for activity in ACTIVITIES):
            self._open()
        if not state.get("customer"):
            state["customer"] = self._implied_customer()
        for activity in ACTIVITIES:
            self._settle_company(activity, "customer" in changed)
        for activity in ACTIVITIES:
            self._settle_tariff(activity, repicked(changed))

    def _open(self) -> None:
        customer = self.state.get("customer")
        for activity in ACTIVITIES:
            latest = self.store.index["latest"][activity]
            ico = self.host or latest.get(customer) or next(iter(latest.values()), "")
            if self.serves(ico, activity):
                self.state[f"{activity}.entity"] = ico
                return

    def _implied_customer(self) -> str:
        for activity in ACTIVITIES:
            if ico := self.state.get(f"{activity}.entity"):
                periods = self.catalogue.tariffs(ico).get(self.state.get(f"{activity}.tariff", ""))
                return customer_kind(periods[-1].tariff) if periods else self.serves(ico, activity)[0]
        return "household"

    def _settle_company(self, activity: Activity, customer_changed: bool) -> None:
        state, key = self.state, f"{activity}.entity"
        ico = state.setdefault(key, "")
        if ico and state["customer"] not in self.serves(ico, activity):
            # Another supplier can stand in as an example; another network cannot.
            stand_in = self.store.index["latest"]["supply"].get(state["customer"], "")
            state[key] = stand_in if activity == "supply" and not self.host else ""
            self.unknown |= not customer_changed

    def _settle_tariff(self, activity: Activity, by_visitor: bool) -> None:
        key, offered = f"{activity}.tariff", self.offered(activity)
        if self.state.get(key) in offered:
            return
        self.unknown |= bool(self.state.get(key) and not by_visitor and offered)
        supply = self.history("supply") if activity == "distribution" else []
        paired = [
            code for code in (supply[-1].tariff.needs_distribution if supply else ()) if code in offered
        ]
        self.state[key] = (
            paired[-1] if paired else max(offered, key=lambda c: _commonness(offered[c]), default="")
        )

    def offered(self, activity: Activity) -> dict[str, Tariff]:
        ico, catalogue = self.state[f"{activity}.entity"], self.catalogue
        tariffs = (catalogue.periods(ico)[code][-1].tariff for code in catalogue.codes(ico, activity))
        return {tariff.code: tariff for tariff in tariffs if customer_kind(tariff) == self.state["customer"]}

    def history(self, activity: Activity) -> list[Period]:
        return self.catalogue.periods(self.state[f"{activity}.entity"]).get(
            self.state[f"{activity}.tariff"], []
        )

    @cached_property
    def leading(self) -> list[Period]:
        """The history of the tariff that the period must suit: a bill cannot do without its supply price."""
        return self.history("supply") or self.history("distribution")

    @property
    def span(self) -> Span | None:
        try:
            span = Span(parse_day(self.state.get("from", "")), parse_day(self.state.get("to", "")))
        except InputError:
            return None
        return span if span.first <= span.last else None

    def is_priced(self, span: Span) -> bool:
        return not (self.leading and span.without(period.span for period in self.leading))

    def nearest_priced(self, day: date) -> Span:
        """The calendar year nearest to `day` that has prices, or as much of it as has."""
        if not self.leading or self.is_priced(Span.year(day.year)):
            return Span.year(day.year)
        days = [min(max(day, period.span.first), period.span.last) for period in self.leading]
        nearest = min(days, key=lambda other: abs(other - day))
        year = Span.year(nearest.year)
        held = next(period.span for period in self.leading if period.span.has(nearest))
        return year if self.is_priced(year) else held.overlap(year) or year

    def priced_years(self) -> list[Span]:
        """The days with prices in each calendar year, oldest first."""
        years = {year for p in self.leading for year in range(p.span.first.year, p.span.last.year + 1)}
        return [self.nearest_priced(self._priced_day(year)) for year in sorted(years)]

    def _priced_day(self, year: int) -> date:
        return next(days.first for p in self.leading if (days := p.span.overlap(Span.year(year))))

    def settle_period(self, changed: Collection[str], today: date) -> None:
        """Typed dates stay, unless the company that the visitor then picks has no prices for them."""
        span, may_move = self.span, repicked(changed)
        if "from" not in self.state and "to" not in self.state:
            span, may_move = self.nearest_priced(today), True
        if not (span and may_move) or "from" in changed or "to" in changed:
            return
        if not self.is_priced(span):
            span = self.nearest_priced(span.first)
        network = self.history("distribution")
        if network and (most := network[-1].tariff.max_days) and span.days > most:
            span = Span(span.first, span.first + DAY * (most - 1))
        self.set_span(span)

    def set_span(self, span: Span) -> None:
        self.state.update(self.span_fields(span))

    def span_fields(self, span: Span) -> State:
        return {"from": typed_day(span.first, self.lang), "to": typed_day(span.last, self.lang)}

    def options(self) -> dict[str, list[tuple[str, str]]]:
        """Value and label of each choice in the lists of companies and tariffs."""
        options, lang = {}, self.lang
        for activity in ACTIVITIES:
            hosted = self.serves(self.host, activity)
            companies = [
                (ico, company["name"])
                for ico, company in self.companies.items()
                if self.state["customer"] in company.get(activity, ()) and (ico == self.host or not hosted)
            ]
            other = say.other_supplier if activity == "supply" else say.other_distributor
            options[f"{activity}.entity"] = [*companies, ("", other.text(lang))]
            offered = self.offered(activity).items()
            options[f"{activity}.tariff"] = [(code, f"{code} – {t.name.text(lang)}") for code, t in offered]
        return options
