"""The one rule for showing a price, which every page, embed and badge follows.

- A supply price that the regulator approved is a maximum, and says so.
- A price names what limits it: a band of breaker size, a territory, a step.
- Where a customer pays only one of several prices, they stand together with "or" between them.
- A supplier's own price has the regulator's maximum beside it.
- What a tariff has and we do not hold is listed too.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import ROUND_HALF_UP, Decimal
from typing import NamedTuple

from markupsafe import Markup, escape

from sadzobnik.days import Span
from sadzobnik.prices import terms
from sadzobnik.prices.components import COMPONENTS, unit_label
from sadzobnik.prices.levy import LevyValue
from sadzobnik.prices.model import Activity, Condition, Price, Tariff
from sadzobnik.prices.rules import Rules
from sadzobnik.prices.sources import Source
from sadzobnik.prices.timeline import REST_OF_TARIFF, Period
from sadzobnik.words.language import NBSP, number, show
from sadzobnik_site.site import histories
from sadzobnik_site.site.vat import VatRun, vat_runs
from sadzobnik_site.site.view import View

_CENTS_IN = {"EUR/MWh": Decimal("0.1"), "EUR/kWh": Decimal(100)}
_HUNDREDTH = Decimal("0.01")
_CAPACITY_KINDS = ("ampere", "kw")
_SECOND_STEP = "_above"


class ShownPrice(NamedTuple):
    label: str
    price: Price | None  # None where we do not hold it
    limit: str = ""
    is_alternative: bool = False  # to the one before it
    is_maximum: bool = False
    maxima: Sequence["ShownPrice"] = ()  # the regulator's, beside a supplier's own price

    @property
    def line_link(self) -> str:
        """Its own line in its decision's text, where the site has that text."""
        return self.price.source.text_link if self.price and self.price.source.line else ""

    @property
    def band(self) -> str:
        """VT or NT, or nothing for a price that holds all day."""
        band = COMPONENTS[self.price.component].band if self.price else "all"
        return "" if band == "all" else band.upper()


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
    """The one with the same limits, or else all that bear on the same charge."""
    same_charge = [maximum for maximum in maxima if maximum.label == own.label]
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
            COMPONENTS[price.component].label.text(view.lang),
            price,
            ", ".join(_limits(view, price, step_kw)),
            is_alternative=position > 0,
            is_maximum=is_maximum(activity, price.source),
        )
        for alternatives in choices.values()
        for position, price in enumerate(alternatives)
    ]


def is_maximum(activity: Activity, source: Source) -> bool:
    return activity == "supply" and source.regulated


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
    up_to = min(filter(None, (tariff.up_to_kwh, qualifies and qualifies.max_kwh)), default=None)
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


def clauses(prices: Sequence[ShownPrice]) -> list[str]:
    """Each one's clause, after its decision where amendments set only some. Empty where none is cited."""
    sources = [shown.price.source if shown.price else None for shown in prices]
    amended = len({source.decision for source in sources if source}) > 1
    cited = [(f"{s.decision} {s.clause}" if amended else s.clause) if s else "" for s in sources]
    return cited if any(cited) or any(shown.line_link for shown in prices) else []


def figures(view: View, shown: ShownPrice, days: Span) -> Markup:
    if not (price := shown.price):
        return Markup('<p class="muted">{}</p>').format(view.t("price.not_held"))
    html = price_html(view, price.value, price.unit, days, shown.is_maximum, price.includes_vat)
    for maximum in shown.maxima:
        label = ", ".join(filter(None, (view.t("price.regulated"), maximum.limit)))
        html += Markup('<div class="cap">{}{}</div>').format(label, figures(view, maximum, days))
    return html


def price_html(
    view: View, value: Decimal, unit: str, days: Span, at_most: bool = False, includes_vat: bool = False
) -> Markup:
    """A figure without VAT and with it, of which the page's switch shows one. Not a macro: it is the
    innermost step of every page, and a large archive has a million."""
    runs = vat_runs(view.catalogue, days)
    lead = f"{escape(view.t('price.at_most'))} " if at_most else ""
    printed, worked_out = ("gross", "net") if includes_vat else ("net", "gross")
    html = f'<p class="{printed}">{_figure(view, lead, value, unit)}</p>'
    for position, run in enumerate(runs):
        other = run.net_and_gross(value, includes_vat)[0 if includes_vat else 1]
        note = _vat_note(view, runs, position, includes_vat)
        figure = f"<small>{note}</small>" if other is None else _figure(view, lead, other, unit, note)
        html += f'<p class="{worked_out}">{figure}</p>'
    return Markup(html)


def _vat_note(view: View, runs: Sequence[VatRun], position: int, taken_out: bool) -> str:
    """Names the rate and, where there are several, its days."""
    days, percent = runs[position]
    key = "vat.unknown" if percent is None else "vat.taken_out" if taken_out else "vat.rate"
    note = view.t(key, percent=percent)
    if len(runs) > 1:
        note += " " + (
            view.t("days.from", day=days.first) if position else view.t("days.until", day=days.last)
        )
    return escape(note)


def _figure(view: View, lead: str, value: Decimal, unit: str, note: str = "") -> str:
    html = f"{lead}<b>{number(value, view.lang)}</b>{NBSP}{escape(unit_label(unit).text(view.lang))}"
    if unit in _CENTS_IN:
        cents = (value * _CENTS_IN[unit]).quantize(_HUNDREDTH, ROUND_HALF_UP)
        html += f"<small>{escape(view.t('price.cents', cents=cents))}</small>"
    return f"{html}<small>{note}</small>" if note else html
