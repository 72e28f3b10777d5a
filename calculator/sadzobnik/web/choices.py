"""Who the customer is, and their companies and tariffs: as they picked them, or by default."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import date

from sadzobnik.billing import openness
from sadzobnik.days import Span
from sadzobnik.prices.catalogue import Catalogue
from sadzobnik.prices.shapes import Activity
from sadzobnik.prices.tariff import Tariff
from sadzobnik.prices.timeline import Period
from sadzobnik.request.model import OWN_KEYS, Choice
from sadzobnik.web.field import State
from sadzobnik.web.periods import can_price
from sadzobnik.web.store import Store

ACTIVITIES: tuple[Activity, ...] = ("supply", "distribution")
APPLIANCES = ("boiler", "car", "solar")
_NAMES_A_COMPANY = ("supply.entity", "distribution.entity", "rules_from.entity")


def customer_kind(tariff: Tariff) -> str:
    return "household" if tariff.customer == "household" else "business"


def is_plain(tariff: Tariff) -> bool:
    """One rate, at low voltage, for as long as one likes."""
    return tariff.metered and not (tariff.two_rate or tariff.max_days) and tariff.voltage in (None, "NN")


class Choices:
    """Writes into `values` what is in force. A pick that does not fit stays in `state`, for when it does.

    `host` is the company in whose page the calculator is embedded.
    """

    def __init__(self, state: State, values: State, store: Store, host: str = "") -> None:
        self.state = state
        self.values = values
        self.store = store
        self.companies = store.index["companies"]
        self.host = host
        self._applicant = openness.Applicant(Span(date.min, date.max))
        values["customer"] = state.get("customer") or self._implied_customer()
        for activity in ACTIVITIES:
            values[f"{activity}.entity"] = self._company(activity)
        self.catalogue: Catalogue = store.catalogue(values.get(name, "") for name in _NAMES_A_COMPANY)
        self._settle_tariffs()

    def serves(self, key: str, activity: Activity) -> list[str]:
        """The kinds of customer that a company has."""
        kinds: list[str] = self.companies.get(key, {}).get(activity, [])
        return kinds

    def is_picked(self, name: str) -> bool:
        return name in self.state and self.state[name] == self.values.get(name)

    def offered(self, activity: Activity, name: str = "") -> dict[str, Tariff]:
        """The chosen company's tariffs for this kind of customer. `name` is the field that chooses it."""
        key, catalogue = self.values.get(name or f"{activity}.entity", ""), self.catalogue
        tariffs = (catalogue.periods(key)[code][-1].tariff for code in catalogue.codes(key, activity))
        return {tariff.code: tariff for tariff in tariffs if customer_kind(tariff) == self.values["customer"]}

    def history(self, side: str) -> list[Period]:
        """The prices over time of the tariff chosen for `supply`, `distribution` or `rules_from`."""
        tariffs = self.catalogue.periods(self.values.get(f"{side}.entity", ""))
        return tariffs.get(self.values.get(f"{side}.tariff", ""), [])

    @property
    def leading(self) -> list[Period]:
        """The history that a default period must suit: that of the visitor's own pick, supply first."""
        picked_first = sorted(ACTIVITIES, key=lambda activity: self._is_guess(activity))
        return next(filter(None, map(self.history, picked_first)), [])

    @property
    def equipment(self) -> list[str] | None:
        """None until the visitor has said something of it."""
        heating = self.state.get("equipment.heating")
        things = [thing for thing in APPLIANCES if self.state.get(f"equipment.{thing}")]
        return [heating, *things] if heating and heating != "none" else things if heating or things else None

    def _pairs(self, supply: str, network: str) -> bool:
        """Whether these tariffs of the chosen companies go together."""
        return openness.pairs(self.catalogue, self._applicant.span, *self._named(supply, network))

    @property
    def paired(self) -> list[str]:
        """The chosen network's tariffs that go with the supply tariff."""
        return [
            code for code in self.offered("distribution") if self._pairs(self.values["supply.tariff"], code)
        ]

    @property
    def lapsed(self) -> list[str]:
        """The fields of the state that a change of the supply tariff has overtaken."""
        picked, values = self.state.get("distribution.tariff"), self.values
        gave_way = picked in self.offered("distribution") and picked != values["distribution.tariff"]
        moved_on = self.state.get("unpaired", values["supply.tariff"]) != values["supply.tariff"]
        return [name for name, has in (("distribution.tariff", gave_way), ("unpaired", moved_on)) if has]

    def settle_for(self, span: Span) -> None:
        """Once the days are known, no default is a tariff that is closed to this home on them."""
        self._applicant = openness.Applicant(span, equipment=self.equipment)
        self._settle_tariffs()

    def drop_unpriced_guesses(self, span: Span) -> None:
        """A company that we only guessed gives way where the visitor's own has prices and it has none."""
        guessed = [activity for activity in ACTIVITIES if self._is_guess(activity)]
        if len(guessed) == 1 and (history := self.history(guessed[0])) and not can_price(history, span):
            self.drop_guess(guessed[0])

    def drop_guess(self, activity: Activity) -> None:
        if self._is_guess(activity):
            self.values[f"{activity}.entity"] = ""
            self._settle_tariffs()

    @property
    def has_own_supply_price(self) -> bool:
        """Whether an itemised price of supply is typed, and not set aside."""
        values = self.values
        is_itemised = (values.get("prices"), values.get("invoice_form")) == ("invoice", "items")
        typed = any(self.state.get(f"own_prices.{key}") for key in OWN_KEYS["supply"])
        return is_itemised and typed and not values.get("set_aside.supply")

    def _is_guess(self, activity: Activity) -> bool:
        key = self.values[f"{activity}.entity"]
        touched = self.is_picked(f"{activity}.entity") or self.is_picked(f"{activity}.tariff")
        return bool(key) and key != self.host and not touched

    def _implied_customer(self) -> str:
        for activity in ACTIVITIES:
            key = self.state.get(f"{activity}.entity", self.host)
            if kinds := self.serves(key, activity):
                tariffs = self.store.catalogue([key]).tariffs(key)
                periods = tariffs.get(self.state.get(f"{activity}.tariff", ""))
                return customer_kind(periods[-1].tariff) if periods else kinds[0]
        return "household"

    def _company(self, activity: Activity) -> str:
        customer, picked = self.values["customer"], self.state.get(f"{activity}.entity")
        if picked == "":
            return ""
        hosted = self.serves(self.host, activity)
        candidates = [self.host] if hosted else [picked, *self._guesses(activity)]
        return next((key for key in candidates if key and customer in self.serves(key, activity)), "")

    def _guesses(self, activity: Activity) -> list[str | None]:
        """A household most likely has its region's own supplier. A firm's network cannot be guessed."""
        index, customer = self.store.index, self.values["customer"]
        latest = index["latest"]["supply"].get(customer) if activity == "supply" else None
        if customer == "business":
            return [latest]
        if activity == "supply":
            usual = self.companies.get(self.state.get("distribution.entity", self.host), {}).get(
                "usual_supplier"
            )
        else:
            supplier = self.values["supply.entity"] or None
            usual = next(
                (k for k, c in self.companies.items() if c.get("usual_supplier", "") == supplier), None
            )
        return [usual, index["opening"].get(activity), latest]

    def _named(self, supply: str, network: str) -> tuple[Choice, Choice]:
        values = self.values
        return Choice(values["supply.entity"], supply), Choice(values["distribution.entity"], network)

    def _picked_tariff(self, activity: Activity) -> str | None:
        picked, offered = self.state.get(f"{activity}.tariff"), self.offered(activity)
        return picked if picked in offered or (picked == "" and offered) else None

    def _settle_tariffs(self) -> None:
        usual = chosen = next(self._candidates())
        closed = self._why_closed(*usual) if self.values["customer"] == "household" else None
        if closed:
            chosen = next((pair for pair in self._candidates() if not self._why_closed(*pair)), usual)
        self.usual_is_closed = closed if chosen != usual else None  # why the default is another tariff
        self.values["supply.tariff"], self.values["distribution.tariff"] = chosen
        if offered := self.offered("distribution", "rules_from.entity"):
            likely = sorted(offered, key=lambda code: not self._suits_connection(offered[code]))
            codes = (self.state.get("rules_from.tariff"), self.values["distribution.tariff"], *likely)
            self.values["rules_from.tariff"] = next(code for code in codes if code and code in offered)

    def _why_closed(self, supply: str, network: str) -> openness.Objection | None:
        return openness.why_closed(self.catalogue, self._applicant, *self._named(supply, network))

    def _candidates(self) -> Iterator[tuple[str, str]]:
        """The pairs that keep the visitor's picks, the likeliest first.

        A household's network tariff follows its supply tariff, and so gives way where none goes with it.
        """
        supply, network = map(self._picked_tariff, ACTIVITIES)
        supplies = self._likeliest("supply") if supply is None else [supply]
        if network is not None:
            is_kept = self.values["customer"] != "household" or self.state.get("unpaired") == supplies[0]
            if (
                fitting := supplies[:1]
                if is_kept
                else [code for code in supplies if self._pairs(code, network)]
            ):
                yield from ((code, network) for code in fitting)
                return
        for code in supplies:
            yield from ((code, each) for each in self._likeliest("distribution", code))

    def _likeliest(self, activity: Activity, supply: str = "") -> list[str]:
        """The default, then what a home with this equipment usually has, then the rest."""
        offered, equipment = self.offered(activity), self.equipment or ()
        default = self._default_tariff(activity, offered, self.offered("supply").get(supply))
        others = sorted(offered, key=lambda code: not openness.is_usual(offered[code], equipment))
        return [default, *others] if default else [default]

    def _suits_connection(self, tariff: Tariff) -> bool:
        """A point with a breaker is at low voltage. One with only an RK most likely is not."""
        has_breaker = any(map(self.state.get, ("connection.breaker_a", "own_prices.per_ampere")))
        return ("per_ampere" if has_breaker else "rk_monthly") in tariff.prices

    def _default_tariff(self, activity: Activity, offered: dict[str, Tariff], supply: Tariff | None) -> str:
        """Empty where what we hold may well not be the visitor's, as of a company with one known tariff."""
        key = self.values[f"{activity}.entity"]
        if supply and supply.with_network and supply.with_network.company == key:
            return supply.with_network.tariff
        if supply and supply.needs_distribution:
            return next((code for code in reversed(supply.needs_distribution) if code in offered), "")
        if not (plain := [code for code, tariff in offered.items() if is_plain(tariff)]):
            return next(iter(offered), "") if self.catalogue.decisions_of(key) else ""
        # A household's tariffs start with the one for cottages and garages.
        return plain[min(1, len(plain) - 1)] if self.values["customer"] == "household" else plain[0]
