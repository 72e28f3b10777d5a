"""The shared decisions with their known prices, and a score for a draft against them."""

from collections import Counter
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from sadzobnik_site import paths
from sadzobnik_site.data.parsed_file import read_tariff_file
from sadzobnik_site.data.schema import DecisionFile
from sadzobnik_site.editing.decisions.reader import decision_file
from tests.support import SHARED

NAMES = ("0002-2015-E", "0209-2018-E", "0020-2020-E", "0194-2022-E", "0020-2025-E")
TYPED = ("0209-2018-E", "0194-2022-E", "0020-2025-E")  # the others are OCR

MADE_UP = Path(__file__).with_name("made_up.txt").read_text(encoding="utf-8")
WITHOUT_TABLE = MADE_UP[: MADE_UP.index("Vplyv cien")] + "Bez tabuľky.\n"
MADE_UP_PRICES = {
    "tariffs.DD2.prices.fee": ("1.2000", "EUR/month"),
    "tariffs.DD2.prices.energy": ("81.4375", "EUR/MWh"),
    "tariffs.DD5.prices.fee": ("1.2000", "EUR/month"),
    "tariffs.DD5.prices.energy_vt": ("96.2518", "EUR/MWh"),
    "tariffs.DD5.prices.energy_nt": ("64.9032", "EUR/MWh"),
    "tariffs.DMP2.prices.fee": ("1.4500", "EUR/month"),
    "tariffs.DMP2.prices.energy": ("103.7764", "EUR/MWh"),
    "reported.prices.DD2.fee": ("unchanged", None),
    "reported.prices.DD2.energy": ("75.0000", None),
    "reported.prices.DD5.fee": ("unchanged", None),
    "reported.prices.DD5.energy_vt": ("90.0000", None),
    "reported.prices.DD5.energy_nt": ("70.0000", None),
    "reported.prices.DMP2.fee": ("unchanged", None),
    "reported.prices.DMP2.energy": ("100.0000", None),
}


def changed(old, new, text=MADE_UP):
    """The text with the first `old` replaced."""
    assert old in text
    return text.replace(old, new, 1)


def doubts(draft):
    return [doubt.said("en") for doubt in draft.doubts]


def marked(draft):
    return {doubt.place for doubt in draft.doubts}


@dataclass(frozen=True)
class Sample:
    text: str
    data: dict  # the shipped file
    prices: dict  # by place: the value and the unit


def prices_of(data):
    held = {
        f"{group}.{code}.prices.{name}": (price["value"], price["unit"])
        for group in ("tariffs", "addons")
        for code, tariff in data.get(group, {}).items()
        for name, price in tariff["prices"].items()
    }
    reported = {
        f"reported.prices.{code}.{name}": (price.get("value", "unchanged"), price.get("unit"))
        for code, prices in data.get("reported", {}).get("prices", {}).items()
        for name, price in prices.items()
    }
    return held | reported


@cache
def sample(name):
    data = read_tariff_file(next(paths.TARIFFS.glob(f"decisions/*/{name}.yaml")), DecisionFile).data
    return Sample((SHARED / "decisions" / f"{name}.txt").read_text(encoding="utf-8"), data, prices_of(data))


def verdicts(draft, expected):
    """Each price, expected or invented, as `right`, `flagged` or `wrong`.

    A price is flagged if a mark names it or its tariff. One that is missing is flagged by any mark on the
    tariffs as a whole too, or on its amount as unused. Every other difference is wrong: no mark would lead an
    editor to it.
    """
    got = prices_of(decision_file(draft))
    result = {}
    for place in expected | got:
        steps = place.split(".")
        around = {".".join(steps[:depth]) for depth in range(1 if place not in got else 2, 5)}
        unused = place not in got and any(
            f"amount {expected[place][0]} " in d.cause.text("en") for d in draft.doubts
        )
        flagged = around & marked(draft) or unused
        result[place] = (
            "flagged" if flagged else "right" if got.get(place) == expected.get(place) else "wrong"
        )
    return result


def score(draft, expected):
    return Counter(verdicts(draft, expected).values())
