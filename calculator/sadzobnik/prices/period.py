"""A run of days on which one tariff has one set of prices and rules."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from datetime import date

from sadzobnik.days import Span
from sadzobnik.prices.documents import Document
from sadzobnik.prices.rules import Rules
from sadzobnik.prices.shapes import Activity
from sadzobnik.prices.sources import Source
from sadzobnik.prices.tariff import Amperes, Condition, Tariff

# In `Period.lacks`: an amendment changes a part of a tariff whose other prices we do not hold.
REST_OF_TARIFF = "rest_of_tariff"


@dataclass(frozen=True, slots=True)
class Period:
    span: Span
    document: Document  # the latest to touch the tariff, or the decision that reports it
    tariff: Tariff
    rules: Rules
    customers: Mapping[str, Condition]
    conditions: Mapping[str, Condition]
    source: Source
    lacks: tuple[str, ...] = ()  # components that exist, at prices that we do not hold
    uncertain_from: date | None = field(default=None, compare=False)  # an amendment that we lack may exist
    overrules: "Period | None" = None  # the held prices that this report shows to have been amended

    def __hash__(self) -> int:
        return hash((self.document, self.tariff.code, self.span))

    @property
    def company(self) -> str:
        return self.document.company

    @property
    def activity(self) -> Activity:
        return self.document.activity

    def during(self, span: Span) -> "Period":
        """The same prices on fewer days."""
        doubt = self.uncertain_from and max(self.uncertain_from, span.first)
        return replace(self, span=span, uncertain_from=doubt if doubt and doubt <= span.last else None)

    def select(
        self, territory: str | None = None, phases: int | None = None, amperes: Amperes | None = None
    ) -> "Period":
        """The prices of one offtake point, all in `tariff.prices`. What no variant gives it is in `lacks`."""
        variants = self.tariff.variants
        if not variants:
            return self
        chosen = [variant for variant in variants if variant.when.fits(territory, phases, amperes)]
        prices = {name: price for variant in chosen for name, price in variant.prices.items()}
        # One band may have a fee where the next has a price for each ampere; it does not lack the other.
        answered = {variant.when.depends_on for variant in chosen}
        unmet = (v for v in variants if v.when.depends_on not in answered)
        lacks = [name for variant in unmet for name in variant.prices if name not in prices]
        tariff = replace(self.tariff, prices=prices | dict(self.tariff.prices), variants=())
        return replace(self, tariff=tariff, lacks=tuple(dict.fromkeys((*self.lacks, *lacks))))


def period_on(periods: Iterable[Period], day: date) -> Period | None:
    return next((period for period in periods if period.span.has(day)), None)
