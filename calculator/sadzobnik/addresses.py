"""Addresses of the site's pages, relative to a language's root. Bills link to their sources with these."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING
from urllib.parse import urlencode

if TYPE_CHECKING:
    from sadzobnik.days import Span
    from sadzobnik.prices.documents import Document
    from sadzobnik.prices.shapes import Activity
    from sadzobnik.prices.sources import Source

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


def document(held: Document) -> str:
    """The page of a decision or a price list."""
    return source(held.source_at())


def source(origin: Source) -> str:
    """A source's place on our site. An invoice or a decree has none, and gives an empty text."""
    anchor = f"#{origin.anchor}" if origin.anchor else ""
    if origin.decision:
        return decision(origin.decision) + anchor
    if origin.price_list:
        return price_list(origin.price_list) + anchor
    return levy(origin.levy) if origin.levy else ""


def source_line(origin: Source) -> str:
    """A price's own line in its decision's text, or an empty text where the site does not publish that."""
    return decision_text(origin.decision, origin.line) if origin.has_text else ""


def calculator_with(fields: Mapping[str, object]) -> str:
    """The calculator with these fields filled in; docs/links.md lists them."""
    return f"calculator/#{urlencode({'v': LINK_VERSION, **fields})}"


def invoice_with(fields: Mapping[str, object]) -> str:
    """The invoice's page with these of the calculator's fields filled in."""
    return f"invoice/#{urlencode({'v': LINK_VERSION, **fields})}"


def calculator(
    activity: Activity, key: str, code: str, span: Span | None = None, *, two_rate: bool = False
) -> str:
    """The calculator with a tariff chosen. Without `span`, it opens on the year of the visit.

    `two_rate` lets the page ask for VT and NT before Python has started.
    """
    chosen = {f"{activity}.entity": key, f"{activity}.tariff": code}
    days = {"from": span.first, "to": span.last} if span else {}
    return calculator_with({**chosen, **days, **({"split": "1"} if two_rate else {})})
