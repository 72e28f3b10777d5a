"""Prints, as Markdown, how the prices in one folder of tariffs differ from those in another.

python .github/price_changes.py OLD NEW
"""

import sys
from collections.abc import Iterator, Sequence
from decimal import Decimal
from pathlib import Path

import sadzobnik
from sadzobnik import Catalogue
from sadzobnik.changes.display import figures
from sadzobnik.changes.prices import Change
from sadzobnik.days import DAY
from sadzobnik.prices.components import KILO_UNIT
from sadzobnik_site.data.load import load
from sadzobnik_site.errors import CommandError

MOST_ROWS = 2000  # a job's summary may have 1 MB
FIGURES = ("Before", "After", "Difference", "%")

Row = Sequence[str]  # only codes, dates and numbers, so that nothing needs escaping


def added(old: Catalogue, new: Catalogue) -> Iterator[Row]:
    for number in (number for number in new.decisions if number not in old.decisions):
        for tariff in sadzobnik.diff(number, new).tariffs:
            for price in tariff.prices:
                item = f"{price.component}@{price.when.key}" if price.when else price.component
                yield number, tariff.tariff.code, item, price.unit, *figures(price.values, "en")


def listed(old: Catalogue, new: Catalogue) -> Iterator[Row]:
    """Each price of a new list, against the one that its first day had, or else the day before."""
    for price_list in (each for each in new.price_lists.values() if each.id not in old.price_lists):
        first, company = price_list.valid_from, price_list.company
        for code, tariff in price_list.priced.items():
            period = old.period_on(company, code, first) or new.period_on(company, code, first - DAY)
            earlier = {(p.key, p.includes_vat): p for p in period.tariff.charges} if period else {}
            for price in tariff.charges:
                before = earlier.get((price.key, price.includes_vat))
                value = before and before.per_kilo.scaleb(3 if price.unit in KILO_UNIT else 0)
                yield price_list.id, code, price.key, price.unit, *figures(Change(value, price.value), "en")


def prices(catalogue: Catalogue) -> dict[Row, Decimal]:
    """By all that says what a figure is the price of, so that a changed date or unit shows too."""
    found: dict[Row, Decimal] = {}
    for document in (*catalogue.decisions.values(), *catalogue.price_lists.values()):
        groups = [(document.span, {code: tariff.charges for code, tariff in document.priced.items()})]
        if reported := getattr(document, "reported", None):
            groups.append((reported.span, {code: old.values() for code, old in reported.prices.items()}))
        for span, tariffs in groups:
            for code, charges in tariffs.items():
                for price in charges:
                    days, item = f"{span.first} to {span.last}", f"{price.key}, {price.source.basis}"
                    found[document.id, document.company, days, code, item, price.unit] = price.value
    for charge, levy in catalogue.levies.items():
        for rate in (rate for rate in levy.values if rate.value is not None):
            days = f"from {rate.span.first}" if rate.open_ended else f"{rate.span.first} to {rate.span.last}"
            found[charge, "", days, rate.applies_to, rate.kind, rate.unit] = rate.value
    return found


def corrected(old: Catalogue, new: Catalogue) -> Iterator[Row]:
    before, after = prices(old), prices(new)
    new_documents = {*new.decisions, *new.price_lists} - {*old.decisions, *old.price_lists}
    for key in sorted(before.keys() | after.keys()):
        if key[0] not in new_documents and before.get(key) != after.get(key):
            yield *key, *figures(Change(before.get(key), after.get(key)), "en")


def table(title: str, columns: Row, rows: list[Row]) -> str:
    if not rows:
        return ""
    ruled = [(*columns, *FIGURES), ("---",) * len(columns) + ("--:",) * len(FIGURES), *rows[:MOST_ROWS]]
    more = f"\nAnd {len(rows) - MOST_ROWS} more rows.\n" if len(rows) > MOST_ROWS else ""
    return f"\n### {title}\n\n" + "".join(f"| {' | '.join(row)} |\n" for row in ruled) + more


def report(old_folder: Path, new_folder: Path) -> str:
    new = load(new_folder).catalogue
    try:
        old = load(old_folder).catalogue
    except CommandError:
        return "## Price changes\n\nThe files before this change have faults, so they cannot be compared.\n"
    tables = (
        table(
            "New decisions, against the prices before them",
            ("Decision", "Tariff", "Item", "Unit"),
            list(added(old, new)),
        )
        + table(
            "New price lists, against the prices before them",
            ("Price list", "Tariff", "Item", "Unit"),
            list(listed(old, new)),
        )
        + table(
            "Changed or removed prices, and levies",
            ("Source", "Company", "Days", "For", "Item", "Unit"),
            list(corrected(old, new)),
        )
    )
    return "## Price changes\n" + (tables or "\nNo price changes.\n")


if __name__ == "__main__":
    try:
        print(report(*map(Path, sys.argv[1:3])))
    except CommandError as error:
        sys.exit(str(error))
