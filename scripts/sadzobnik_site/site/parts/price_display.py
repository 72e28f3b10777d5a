"""The one rule for showing a price, which every page, embed and badge follows.

- A supply price that the regulator approved is a maximum, and says so.
- A price names what limits it: a band of breaker size, a territory, a step.
- Where a customer pays only one of several prices, they stand together with "or" between them.
- A supplier's own price has the regulator's maximum beside it.
- What a tariff has and we do not hold is listed too.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

from sadzobnik import addresses
from sadzobnik.prices import terms
from sadzobnik.prices.components import COMPONENTS
from sadzobnik.prices.levy import LevyValue
from sadzobnik.prices.period import REST_OF_TARIFF, Period
from sadzobnik.prices.rules import Rules
from sadzobnik.prices.shapes import Activity
from sadzobnik.prices.sources import Source
from sadzobnik.prices.tariff import Condition, Price, Tariff
from sadzobnik.words.language import show
from sadzobnik_site.site.build.view import View
from sadzobnik_site.site.parts import histories

_CAPACITY_KINDS = ("ampere", "kw")
_SECOND_STEP = "_above"


class ShownPrice(NamedTuple):
    label: str
    price: Price | None  # None where we do not hold it
    limit: str = ""
    is_alternative: bool = False  # paid instead of the price before it
    is_maximum: bool = False
    maxima: Sequence["ShownPrice"] = ()  # the regulator's, beside a supplier's own price

    @property
    def band(self) -> str:
        """VT or NT, or nothing for a price that holds all day."""
        band = COMPONENTS[self.price.component].band if self.price else "all"
        return "" if band == "all" else band.upper()

    @property
    def line_link(self) -> str:
        """The price's own line in its decision's text, if the site has that text."""
        return addresses.source_line(self.price.source) if self.price and self.price.source.line else ""


def period_prices(view: View, period: Period) -> list[ShownPrice]:
    shown = tariff_prices(view, period.tariff, period.activity, period.rules)
    if regulated := histories.maxima_beside(view.catalogue, period):
        maxima = tariff_prices(view, regulated.tariff, regulated.activity, regulated.rules)
        shown = [own if own.is_maximum else own._replace(maxima=_maxima_of(own, maxima)) for own in shown]
    for name in period.lacks:
        label = view.t("price.rest") if name == REST_OF_TARIFF else COMPONENTS[name].label.text(view.lang)
        shown.append(ShownPrice(label, None))
    return shown


def _maxima_of(own: ShownPrice, maxima: Sequence[ShownPrice]) -> list[ShownPrice]:
    """The maximum with the same charge and limits as `own`, or else all maxima for that charge."""
    same_charge = [maximum for maximum in maxima if maximum.label.lower() == own.label.lower()]
    same_limit = [maximum._replace(limit="") for maximum in same_charge if maximum.limit == own.limit]
    return same_limit or same_charge


def tariff_prices(view: View, tariff: Tariff, activity: Activity, rules: Rules) -> list[ShownPrice]:
    choices: dict[str, list[Price]] = {}
    for price in tariff.charges:
        choices.setdefault(_choice(price), []).append(price)
    has_steps = any(price.component.endswith(_SECOND_STEP) for price in tariff.charges)
    step_kw = rules.extra_feeder.step_kw if has_steps and rules.extra_feeder else None
    return [
        ShownPrice(
            _label(view, price, is_alternative=position > 0),
            price,
            ", ".join(_limits(view, price, step_kw)),
            is_alternative=position > 0,
            is_maximum=is_maximum(activity, price.source),
        )
        for alternatives in choices.values()
        for position, price in enumerate(alternatives)
    ]


def _label(view: View, price: Price, is_alternative: bool) -> str:
    """After "or" it starts with a small letter, unless it starts with an abbreviation."""
    label = COMPONENTS[price.component].label.text(view.lang)
    return label[0].lower() + label[1:] if is_alternative and label[1].islower() else label


def is_maximum(activity: Activity, source: Source) -> bool:
    return activity == "supply" and source.regulated


def clauses(prices: Sequence[ShownPrice]) -> list[str]:
    """Each price's clause, with its decision where they come from several. Empty if no decision sets any."""
    sources = [shown.price.source if shown.price else None for shown in prices]
    decisions = {source.decision for source in sources if source}
    if not any(decisions):
        return []
    if len(decisions) > 1:
        return [f"{source.decision} {source.clause}" if source else "" for source in sources]
    return [source.clause if source else "" for source in sources]


def condition(view: View, price: Price) -> str:
    """The territory or the band of breakers that a price is for, if it is not for all."""
    return show(terms.when(price.when, view.catalogue), view.lang) if price.when else ""


def _choice(price: Price) -> str:
    """Of the prices that share this name, a customer pays one: capacity goes by the breaker or by one RK."""
    kind = COMPONENTS[price.component].kind
    by_breaker = kind == "month" and price.when and "breaker" in price.when.depends_on
    if kind not in _CAPACITY_KINDS and not by_breaker:
        return price.component
    return "second step" if price.component.endswith(_SECOND_STEP) else "capacity"


def _limits(view: View, price: Price, step_kw: Decimal | None) -> Iterator[str]:
    if price.when:
        yield condition(view, price)
    if step_kw and COMPONENTS[price.component].kind == "kw":
        step = "price.above_kw" if price.component.endswith(_SECOND_STEP) else "price.up_to_kw"
        yield view.t(step, kw=step_kw)


def audience(view: View, tariff: Tariff, customers: Mapping[str, Condition]) -> str:
    """Whom a tariff's prices are for, with the yearly use that bounds them."""
    if not tariff.customer:
        return ""
    qualifies = customers.get(tariff.customer)
    up_to = min(filter(None, (tariff.up_to_kwh, qualifies.max_kwh if qualifies else None)), default=None)
    return _with_yearly_use(view, view.t(f"customer.{tariff.customer}"), tariff.above_kwh, up_to)


def payers(view: View, value: LevyValue) -> str:
    """Whom a levy or a cap is for."""
    limited = value.applies_to == "all" and value.max_kwh
    who = view.t("payer.some" if limited else f"payer.{value.applies_to}")
    return _with_yearly_use(view, who, None, value.max_kwh)


def _with_yearly_use(view: View, who: str, above: Decimal | None, up_to: Decimal | None) -> str:
    bounds = (("price.above_kwh", above), ("price.up_to_kwh", up_to))
    said = " ".join(view.t(key, kwh=kwh) for key, kwh in bounds if kwh)
    return view.t("price.yearly_use", who=who, bounds=said) if said else who


def frozen_prices(view: View, value: LevyValue) -> str:
    """Which of a network's prices a freeze reaches."""
    labels = [COMPONENTS[name].label for name in value.components]
    return view.t("levy.reaches", prices=labels) if labels else ""


def end_price_note(view: View, tariff: Tariff) -> str:
    if not tariff.with_network:
        return ""
    network = view.catalogue.companies[view.catalogue.key_of(tariff.with_network.company)]
    return view.t("price.end_prices", network=network.short_name, code=tariff.with_network.tariff)


def levies_note(view: View, periods: Iterable[Period]) -> str:
    """What is paid on top of these prices."""
    kinds = {"end" if period.tariff.with_network else period.activity for period in periods}
    return view.t(f"vat.covers.{kinds.pop()}" if len(kinds) == 1 else "vat.levies")
