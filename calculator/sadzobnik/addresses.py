"""Addresses of the site's pages, relative to a language's root. Bills link to their sources with these."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING
from urllib.parse import urlencode

if TYPE_CHECKING:
    from sadzobnik.days import Span
    from sadzobnik.prices.shapes import Activity

LINK_VERSION = "3"


def slug(decision_number: str) -> str:
    """A decision's number as addresses and file names spell it."""
    return decision_number.replace("/", "-")


def decision(number: str) -> str:
    return f"decisions/{slug(number)}/"


def changes(number: str) -> str:
    return f"{decision(number)}changes/"


def decision_text(number: str, line: int | None = None) -> str:
    """Published only where the site's operator supplies the text."""
    return f"{decision(number)}text/" + (f"#L{line}" if line else "")


def price_list(list_id: str) -> str:
    return f"price-lists/{list_id}/"


def company(key: str) -> str:
    return f"companies/{key}/"


def tariff(key: str, code: str) -> str:
    return f"companies/{key}/{code}/"


def levy(charge: str) -> str:
    return f"levies/{charge}/"


def calculator_with(fields: Mapping[str, object]) -> str:
    """The calculator with these fields filled in; docs/links.md lists them."""
    return f"calculator/#{urlencode({'v': LINK_VERSION, **fields})}"


def calculator(
    activity: Activity, key: str, code: str, span: Span | None = None, *, two_rate: bool = False
) -> str:
    """The calculator with a tariff chosen. Without `span`, it opens on the year of the visit.

    `two_rate` lets the page ask for VT and NT before Python has started.
    """
    chosen = {f"{activity}.entity": key, f"{activity}.tariff": code}
    days = {"from": span.first, "to": span.last} if span else {}
    return calculator_with({**chosen, **days, **({"split": "1"} if two_rate else {})})
