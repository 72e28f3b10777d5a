"""Ranks the tariffs, and the pairs of tariffs, that are open to one customer in one period."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from sadzobnik.billing import cautions
from sadzobnik.billing.assemble import Biller, is_household
from sadzobnik.billing.lines import Missing
from sadzobnik.billing.rating import history, offered
from sadzobnik.billing.result import Bill
from sadzobnik.billing.tariff import BilledTariff
from sadzobnik.prices.model import Activity, Tariff
from sadzobnik.request.model import Choice
from sadzobnik.words.language import InputError, Message, Text
from sadzobnik.words.wordings import Wordings

say = Wordings("advice")


class Option(NamedTuple):
    supply: BilledTariff
    distribution: BilledTariff
    bill: Bill
    total_cents: int
    current: bool

    @property
    def conditions(self) -> list[Text | Message]:
        """What the customer must meet to have this option."""
        tariffs = [billed.tariff for billed in (self.supply, self.distribution) if billed.tariff]
        said: list[Text | Message] = []
        for tariff in tariffs:
            if tariff.conditions:
                said.append(say.condition(code=tariff.code, text=tariff.conditions))
            if tariff.nt_min_hours:
                said.append(say.nt_hours(code=tariff.code, hours=tariff.nt_min_hours))
            if tariff.needs_distribution and len(tariffs) == 1:
                said.append(say.needs_distribution(code=tariff.code, needs=list(tariff.needs_distribution)))
        if len(tariffs) == 2 and (mismatch := cautions.of_pair(*tariffs)):
            said.append(mismatch)
        return said


class Group(NamedTuple):
    """Options whose bills lack the same parts, and so can be compared; cheapest first."""

    missing: Sequence[Missing]
    options: list[Option]

    def saving_cents(self, option: Option) -> int | None:
        current = next((other for other in self.options if other.current), None)
        return current.total_cents - option.total_cents if current else None


class LeftOut(NamedTuple):
    activity: Activity
    choice: Choice
    reason: Message


@dataclass
class Ranking:
    """The group with the customer's own tariffs comes first, then the most complete."""

    groups: list[Group] = field(default_factory=list)
    left_out: list[LeftOut] = field(default_factory=list)


def rank(biller: Biller, suppliers: Sequence[str] | None = None) -> Ranking:
    """Every supplier is open to a customer, but only their own network.

    A request that names only a distributor ranks only its tariffs.
    """
    return _Ranker(biller).rank(suppliers)


class _Ranker:
    def __init__(self, biller: Biller) -> None:
        self.biller = biller
        self.case = biller.case
        self.request = biller.case.request
        self.ranking = Ranking()
        for activity, choice in self.chosen():
            if choice.tariff:
                history(self.case, activity, choice)
            else:
                offered(self.case, activity, choice.entity)
        self.household = is_household(self.case, self.request.supply, self.request.distribution)

    def chosen(self) -> Iterator[tuple[Activity, Choice]]:
        if self.request.supply:
            yield "supply", self.request.supply
        if self.request.distribution:
            yield "distribution", self.request.distribution

    def rank(self, suppliers: Sequence[str] | None) -> Ranking:
        request = self.request
        if request.supply or not request.distribution:
            supplies = self.open("supply", suppliers or list(self.case.catalogue.companies), request.supply)
        else:
            supplies = [self.biller.billed("supply", None)]
        if request.distribution:
            networks = self.open("distribution", [request.distribution.entity], request.distribution)
        else:
            networks = [self.biller.billed("distribution", None)]
        self.group([self.option(supply, network) for supply, network in self.pairs(supplies, networks)])
        return self.ranking

    def open(self, activity: Activity, icos: Sequence[str], current: Choice | None) -> list[BilledTariff]:
        billed_tariffs = []
        own = history(self.case, activity, current)[-1].tariff if current and current.tariff else None
        for choice in (
            Choice(ico, code) for ico in icos for code in self.case.catalogue.codes(ico, activity)
        ):
            try:
                reason = None if choice == current else self.closed(activity, choice, own)
                billed = None if reason else self.biller.billed(activity, choice)
            except InputError as error:
                if error.code == "needs_kwh":  # no fault of this tariff's
                    raise
                reason, billed = error.message, None
            if billed and choice != current and any(rated.rebilled_by for rated in billed.rated_periods):
                reason = say.not_seasonal()
            if reason:
                self.ranking.left_out.append(LeftOut(activity, choice, reason))
            elif billed:
                billed_tariffs.append(billed)
        return billed_tariffs

    def closed(self, activity: Activity, choice: Choice, own: Tariff | None) -> Message | None:
        """Why a tariff is not open to a customer who now has `own`, if it is not."""
        span = self.case.span
        periods = history(self.case, activity, choice)
        billed = [period for period in periods if period.span.overlap(span)]
        period = (billed or periods)[-1]
        tariff = period.tariff
        if (tariff.customer == "household") != self.household:
            return say.not_for_households() if self.household else say.only_for_households()
        if activity == "supply" and (gaps := span.without([period.span for period in billed])):
            return say.no_price_then(first=gaps[0].first, last=gaps[0].last)
        if own and own.voltage != tariff.voltage:
            return say.other_voltage(voltage=tariff.voltage or "?")
        if tariff.special_use and not (own and own.code == tariff.code):
            return say.special_use(name=tariff.name)
        if own and tariff.metered and not own.metered:
            return say.needs_meter()
        return cautions.outside_limits(self.case, period)

    def pairs(
        self, supplies: Sequence[BilledTariff], networks: Sequence[BilledTariff]
    ) -> Iterator[tuple[BilledTariff, BilledTariff]]:
        paired: set[Choice | None] = set()
        for supply in supplies:
            fitting = [network for network in networks if self.fits(supply, network)]
            if networks and not fitting and supply.choice and supply.tariff:
                reason = say.no_pair(needs=list(supply.tariff.needs_distribution))
                self.ranking.left_out.append(LeftOut("supply", supply.choice, reason))
            for network in fitting:
                if supply.rated_periods or network.rated_periods:
                    paired.add(network.choice)
                    yield supply, network
        for network in networks:
            if network.choice and network.choice not in paired:
                reason = say.no_supply_for_it() if network.rated_periods else say.no_network_price()
                self.ranking.left_out.append(LeftOut("distribution", network.choice, reason))

    def fits(self, supply: BilledTariff, network: BilledTariff) -> bool:
        if not (supply.choice and supply.tariff and network.choice) or self.is_current(supply, network):
            return True
        needs = supply.tariff.needs_distribution
        if not needs or network.choice.tariff in needs:
            return True
        sold = self.case.catalogue.codes(network.choice.entity, "distribution")
        if supply.tariff.or_nearest:
            return not any(code in sold for code in needs)
        # A local network may sell tariffs of its own making, which no supplier's decision lists.
        return not any(code in sold for code in self.listed_by(supply.choice.entity, supply.tariff))

    def listed_by(self, ico: str, like: Tariff) -> Iterator[str]:
        for periods in self.case.catalogue.tariffs(ico).values():
            if (tariff := periods[-1].tariff).customer == like.customer and not tariff.special_use:
                yield from tariff.needs_distribution

    def is_current(self, supply: BilledTariff, network: BilledTariff) -> bool:
        return (supply.choice, network.choice) == (self.request.supply, self.request.distribution)

    def option(self, supply: BilledTariff, network: BilledTariff) -> Option:
        bill = self.biller.bill(supply.choice, network.choice)
        return Option(supply, network, bill, bill.total_cents, self.is_current(supply, network))

    def group(self, options: list[Option]) -> None:
        groups: dict[frozenset[object], Group] = {}
        for option in sorted(options, key=lambda option: (option.total_cents, not option.current)):
            lacks = frozenset((gap.what, gap.span) for gap in option.bill.missing)
            groups.setdefault(lacks, Group(option.bill.missing, [])).options.append(option)
        self.ranking.groups = sorted(
            groups.values(), key=lambda group: (not any(o.current for o in group.options), len(group.missing))
        )
