"""Addresses of the site's pages, relative to a language's root. Bills link to their sources with these."""

from __future__ import annotations

from sadzobnik.days import Span
from sadzobnik.prices.model import Activity, Price, Rule, slug

LINK_VERSION = "1"


def decision(number: str) -> str:
    return f"decisions/{slug(number)}/"


def changes(number: str) -> str:
    return f"{decision(number)}changes/"


def company(ico: str) -> str:
    return f"companies/{ico}/"


def tariff(ico: str, code: str) -> str:
    return f"companies/{ico}/{code}/"


def levy(charge: str) -> str:
    return f"levies/{charge}/"


def price(source: Price, code: str) -> str:
    """The place on a decision's page that shows a price of the tariff or add-on `code`."""
    return f"{decision(source.decision)}#{'reported' if source.basis == 'reported' else code}"


def rule(source: Rule) -> str:
    return f"{decision(source.decision)}#rule-{source.kind}"


def calculator(
    activity: Activity, ico: str, code: str, span: Span | None = None, *, two_rate: bool = False
) -> str:
    """The calculator with a tariff chosen. Without `span`, it opens on the year nearest to the visit.

    `two_rate` lets the page ask for VT and NT before Python has started.
    """
    rest = (f"&from={span.first}&to={span.last}" if span else "") + ("&split=1" if two_rate else "")
    return f"calculator/#v={LINK_VERSION}&{activity}.entity={ico}&{activity}.tariff={code}{rest}"
