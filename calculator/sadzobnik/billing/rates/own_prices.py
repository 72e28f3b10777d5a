"""How the prices that a visitor gives combine with those that we hold."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.lines import BillSection, Rate
from sadzobnik.billing.rates.dated_rates import own_rates
from sadzobnik.billing.rates.rating import RatedPeriod
from sadzobnik.days import Span
from sadzobnik.prices.components import CHARGE_GROUPS, COMPONENTS, unbanded
from sadzobnik.prices.period import REST_OF_TARIFF
from sadzobnik.prices.shapes import Activity
from sadzobnik.request.model import END_KEYS, OWN_KEYS, OWN_LEVIES, DatedPrices, Request
from sadzobnik.words.language import Message, Text
from sadzobnik.words.wordings import Wordings

say = Wordings("bill")

_FIXED_KINDS = ("month", "ampere", "kw")  # a tariff's fixed charge is by the month, the breaker or the RK
_USUAL = ("fee", "per_ampere", "rk", "energy", "distribution", "losses")  # suggested for what is missing


def given(case: BillingCase, prices: DatedPrices, keys: Mapping[str, str], days: Span) -> dict[str, Rate]:
    """The visitor's rates by component, on days within which none of them changes."""
    return {
        name: rate for key, name in keys.items() for _, rate in own_rates(case, prices.get(key, ()), days)
    }


def is_surcharge(component: str) -> bool:
    return COMPONENTS[component].kind in ("overrun", "kvarh")


def laid_over(rated: RatedPeriod, own: Mapping[str, Rate]) -> RatedPeriod:
    """Own prices replace held ones, except a network's official prices, which nobody can agree otherwise."""
    held = [name for name in rated.components if name != REST_OF_TARIFF]
    is_supply = rated.period and rated.period.activity == "supply"
    is_fixed = not (is_supply or rated.freeze)
    official = [name for name, rate in rated.rates.items() if is_fixed and rate.origin.first_hand]
    if is_supply:
        own = {name: rate._replace(maximum=_maximum(rated.rates.get(name))) for name, rate in own.items()}
    if official:
        own = {
            name: rate
            for name, rate in own.items()
            if not any(_stands_for(name, other, held) for other in official)
            and (REST_OF_TARIFF in rated.components or any(_stands_for(name, other, held) for other in held))
        }
    same = {other for other in held if any(_is_same_charge(name, other, held) for name in own)}
    # A price of zero cancels only its own charge, and does not displace another form of the fixed charge.
    charged = [name for name, rate in own.items() if rate.value]
    displaced = tuple(
        other for other in held if other not in same and any(_is_other_form(n, other, held) for n in charged)
    )
    replaced = {*same, *displaced}
    rates = {name: rate for name, rate in rated.rates.items() if name not in replaced} | dict(own)
    components = dict.fromkeys((*(name for name in rated.components if name not in replaced), *own))
    is_ceiling = rated.freeze and rated.freeze.unless_lower
    outranked = {name: rate for name, rate in rated.rates.items() if name in same and not is_ceiling}
    return replace(rated, rates=rates, components=tuple(components), displaced=displaced, outranked=outranked)


def _maximum(held: Rate | None) -> Rate | None:
    return held if held and held.origin.regulated else held and held.maximum


def _stands_for(own: str, other: str, held: list[str]) -> bool:
    return _is_same_charge(own, other, held) or _is_other_form(own, other, held)


def _is_same_charge(own: str, other: str, held: list[str]) -> bool:
    """Whether both are the same charge, ignoring VT and NT and the term of RK."""
    return unbanded(own) == unbanded(other) or (own == "rk" and own not in held and other.startswith("rk_"))


def _is_other_form(own: str, other: str, held: list[str]) -> bool:
    """Whether one is a monthly fee and the other a price by the breaker or the RK, in its place."""
    kinds = {COMPONENTS[own].kind, COMPONENTS[other].kind}
    return own not in held and "fee" in (own, other) and len(kinds) == 2 and kinds <= set(_FIXED_KINDS)


def keys_for(activity: Activity, *charges: str) -> tuple[str, ...]:
    """The keys of `own_prices` that price these charges, in one band or two."""
    return tuple(key for key, name in OWN_KEYS[activity].items() if unbanded(name) in charges)


def end_keys_for(charge: str) -> tuple[str, ...]:
    return tuple(key for key, name in END_KEYS.items() if unbanded(name) == charge)


def place_of(activity: Activity, component: str) -> str:
    """Where a request can give its own price for a component."""
    groups = {"own_prices": OWN_KEYS[activity], "end_prices": END_KEYS}
    places = (f"{at}.{key}" for at, keys in groups.items() for key, name in keys.items() if name == component)
    return next(places, "")


def list_whole_part(activity: Activity, span: Span, section: BillSection) -> None:
    section.lack(activity, say.group("part_names")[activity], span, keys_for(activity, *_USUAL))


def list_not_given(activity: Activity, rated: RatedPeriod, section: BillSection, *, metered: bool) -> None:
    """On days with the visitor's prices alone, list those that any invoice has and they left out."""
    charges = {unbanded(name) for name in rated.rates}
    for group in CHARGE_GROUPS[activity][: None if metered else 1]:
        if charges.isdisjoint(group):
            part, keys = (
                say.group("part_names")[activity],
                keys_for(activity, *(name for name in group if name in _USUAL)),
            )
            section.lack(
                keys[0], say.part_and_charge(part=part, charge=COMPONENTS[group[0]].label), rated.span, keys
            )


def places(request: Request) -> list[str]:
    """Where the request gives a price that a bill could use."""
    dated = (*request.own_prices.values(), *request.end_prices.values(), request.discount.values())
    return [price.place for prices in dated for price in prices]


def label_of(case: BillingCase, place: str) -> Text | Message | str:
    """A place in the request, in words where it holds a price."""
    group, _, key = place.rpartition(".")
    if group.startswith("end_prices") and key in END_KEYS:
        return COMPONENTS[END_KEYS[key]].label
    if group == "discount":
        return say.discount
    if not group.startswith("own_prices"):
        return say.group("places").get(place.partition(".")[0].partition("[")[0], place)
    if key in (*OWN_LEVIES, "vat"):
        levy = case.catalogue.levies.get(key.replace("_", "-"))
        return levy.name if levy else key
    for part, keys in OWN_KEYS.items():
        if key in keys:
            label = COMPONENTS[keys[key]].label
            return (
                say.part_and_charge(part=say.group("part_names")[part], charge=label)
                if key != keys[key]
                else label
            )
    return place
