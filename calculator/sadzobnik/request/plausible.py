"""Finds figures that were probably typed in another unit, or with another separator, than was meant."""

from __future__ import annotations

import re
from decimal import Decimal

from sadzobnik.exact import plain
from sadzobnik.prices.components import KILO_UNIT, UNITS_OF_KIND, unit_label
from sadzobnik.request.fixes import Fix, FixableError
from sadzobnik.request.model import OwnPrice
from sadzobnik.words.wordings import Wordings

say = Wordings("request")

# Bounds far outside any real price, in euros for one kWh, kW, kVArh, ampere or month. Each spans a factor
# of a thousand at most, so a real price in the wrong unit always falls outside.
ENERGY = (Decimal("0.003"), Decimal(3))
_BOUNDS = {
    "EUR/kWh": (Decimal("0.0005"), Decimal("0.5")),
    "EUR/kW/month": (Decimal("0.05"), Decimal(50)),
    "EUR/kW": (Decimal(1), Decimal(1000)),
    "EUR/kVArh": (Decimal("0.001"), Decimal(1)),
    "EUR/A/month": (Decimal("0.01"), Decimal(10)),
    "EUR/month": (Decimal(0), Decimal(1000)),
}
_MOST_CENTS = 50  # a smaller price of energy is likelier in cents a kWh than in euros a MWh
_OTHER_UNIT = KILO_UNIT | {kilo: mega for mega, kilo in KILO_UNIT.items()}


def doubtful_price(price: OwnPrice, bounds: tuple[Decimal, Decimal] | None = None) -> FixableError | None:
    """A price that looks a thousand times off, or a percentage that looks like a fraction."""
    if price.unit == "percent":
        return _doubtful_percent(price)
    least, most = bounds or _BOUNDS[KILO_UNIT.get(price.unit, price.unit)]

    def is_plausible(value: Decimal, unit: str) -> bool:
        return least <= (value.scaleb(-3) if unit in KILO_UNIT else value) <= most

    if not price.value or is_plausible(price.value, price.unit):
        return None
    meanings = [
        (price.value, _OTHER_UNIT.get(price.unit, price.unit)),
        (price.value.scaleb(-3), price.unit),
        (price.value.scaleb(3), price.unit),
    ]
    likely = [meaning for meaning in meanings if is_plausible(*meaning)]
    is_cents = bounds == ENERGY and price.unit == "EUR/kWh" and most < price.value < _MOST_CENTS
    meant = [*([(price.value.scaleb(-2), price.unit)] if is_cents else []), *likely[:1]]
    fixes = [
        Fix(say.use_value(value=value, unit=unit_label(unit)), {price.place: f"{plain(value)} {unit}"})
        for value, unit in meant
    ]
    hint = say.per_mwh_or_kwh if price.unit in UNITS_OF_KIND["kwh"] else say.unit_and_point
    message = say.check_unit(price=price.value, unit=unit_label(price.unit), hint=hint)
    return FixableError(message, price.place, *fixes)


def _doubtful_percent(price: OwnPrice) -> FixableError | None:
    if not 0 < price.value < 1:
        return None
    meant = Decimal(plain(price.value.scaleb(2)))
    fix = Fix(say.use_value(value=meant, unit="%"), {price.place: plain(meant)})
    return FixableError(say.check_percent(percent=price.value, meant=meant), price.place, fix)


def doubtful_thousands(written: str, unit: str, place: str) -> FixableError | None:
    """`12.500` is read as twelve and a half, but many write twelve thousand five hundred so."""
    match = re.fullmatch(r"([1-9]\d{0,2})[.,](\d{3})", written.strip(), re.ASCII)
    if not match:
        return None
    read, meant = Decimal(f"{match[1]}.{match[2]}"), Decimal(match[1] + match[2])
    message = say.check_thousands(
        text=match[0], read=Decimal(plain(read.normalize())), meant=meant, unit=unit
    )
    return FixableError(message, place, Fix(say.use_value(value=meant, unit=unit), {place: plain(meant)}))
