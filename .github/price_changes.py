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
from sadzobnik_site.data.load import load
from sadzobnik_site.errors import CommandError
from sadzobnik_site.price_rows import price_rows

MOST_ROWS = 2000  # a job's summary may have 1 MB
FIGURES = ("Before", "After", "Difference", "%")

Row = Sequence[str]  # only codes, dates and numbers, so that nothing needs escaping


def added(old: Catalogue, new: Catalogue) -> Iterator[Row]:
    for number in (number for number in new.decisions if number not in old.decisions):
        for tariff in sadzobnik.diff(number, new).tariffs:
            for price in tariff.prices:
                yield number, tariff.tariff.code, price.component, price.unit, *figures(price.values, "en")


def prices(catalogue: Catalogue) -> dict[Row, Decimal]:
    """By all that says what a figure is the price of, so that a changed date or unit shows too."""
    found: dict[Row, Decimal] = {
        (number, ico, f"{first} to {last}", code, f"{component}, {basis}", unit): Decimal(value)
        for number, ico, first, last, code, component, value, unit, basis in price_rows(catalogue)
    }
    for charge, levy in catalogue.levies.items():
        for rate in (rate for rate in levy.values if rate.value is not None):
            days = f"from {rate.span.first}" if rate.open_ended else f"{rate.span.first} to {rate.span.last}"
            found[charge, "", days, rate.applies_to, rate.kind, rate.unit] = rate.value
    return found


def corrected(old: Catalogue, new: Catalogue) -> Iterator[Row]:
    before, after, new_decisions = prices(old), prices(new), new.decisions.keys() - old.decisions.keys()
    for key in sorted(before.keys() | after.keys()):
        if key[0] not in new_decisions and before.get(key) != after.get(key):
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
    tables = table(
        "New decisions, against the prices before them",
        ("Decision", "Tariff", "Item", "Unit"),
        list(added(old, new)),
    ) + table(
        "Changed or removed decisions, and levies",
        ("Source", "IČO", "Days", "For", "Item", "Unit"),
        list(corrected(old, new)),
    )
    return "## Price changes\n" + (tables or "\nNo price changes.\n")


if __name__ == "__main__":
    try:
        print(report(*map(Path, sys.argv[1:3])))
    except CommandError as error:
        sys.exit(str(error))
