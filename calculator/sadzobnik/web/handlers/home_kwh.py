"""Reads the yearly kWh typed on the home page, by the same bounds as a request."""

from __future__ import annotations

from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from sadzobnik import exact, parsing
from sadzobnik.request import plausible
from sadzobnik.request.fixes import fixes_of
from sadzobnik.request.model import Consumption
from sadzobnik.request.slip import unanswered
from sadzobnik.web.markup import Html, join, tag
from sadzobnik.words.language import InputError, Lang
from sadzobnik.words.wordings import Wordings

say = Wordings("request")

_PLACE = "consumption.kwh"


class TypedKwh(NamedTuple):
    kwh: Decimal
    is_odd: bool  # and accepted


def read_kwh(typed: str, accepted: str) -> TypedKwh:
    """`accepted` is what the visitor's last "the figure is right" named."""
    written = typed.lower().strip().removesuffix("kwh")
    kwh = Fraction(parsing.parse_number(written))
    if kwh < 0:
        raise InputError(say.negative())
    slip = plausible.doubtful_thousands(written, "kWh", _PLACE) or plausible.doubtful_home_total(
        Consumption(kwh), plausible.DAYS_A_YEAR
    )
    if slip and unanswered([slip], accepted.split()):
        raise slip
    return TypedKwh(exact.shown(kwh, parsing.MAX_DECIMALS), slip is not None)


def fix_buttons(error: InputError, lang: Lang) -> Html:
    """Each puts its `data-kwh` into the field, or accepts the figure that `data-implausible` names."""
    return join(
        tag(
            "button",
            fix.label.text(lang),
            type="button",
            class_="button",
            data_kwh=fix.changes.get(_PLACE),
            data_implausible=fix.changes.get("implausible"),
        )
        for fix in fixes_of(error)
    )
