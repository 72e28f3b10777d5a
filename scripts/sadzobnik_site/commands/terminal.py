"""Tables and JSON for the terminal."""

import json
from collections.abc import Container, Iterable, Sequence

from sadzobnik.advice.section import Section
from sadzobnik.words.language import NBSP, Lang, show
from sadzobnik.words.wordings import Wordings

say_bill = Wordings("bill")


def print_table(rows: Iterable[Sequence[str]], right: Container[int] = ()) -> None:
    """Print rows in aligned columns; those numbered in `right` are aligned to the right."""
    table = [[cell.replace("\u00a0", " ") for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    for row in table:
        cells = (
            cell.rjust(width) if column in right else cell.ljust(width)
            for column, (cell, width) in enumerate(zip(row, widths, strict=True))
        )
        print("  ".join(cells).rstrip())


def print_text(lines: Iterable[str]) -> None:
    """Print the lines that are not empty, and an empty one after them."""
    print(*(line.replace("\u00a0", " ") for line in lines if line), "", sep="\n")


def print_json(data: object) -> None:
    print(json.dumps(data, ensure_ascii=False, indent=2))


def print_list(heading: str, items: Sequence[str]) -> None:
    """Print a heading and its items, or nothing if there are none."""
    if items:
        print(f"\n{heading}:", *(f"- {item}".replace("\u00a0", " ") for item in items), sep="\n")


def print_section(section: Section, lang: Lang) -> None:
    print(section.heading.text(lang).upper(), section.verdict.text(lang).replace(NBSP, " "), sep="\n")
    for table in section.tables:
        print(f"\n{table.caption.text(lang)}")
        rows = ([show(cell, lang) for cell in row] for row in (table.headings, *table.rows))
        print_table(rows, right=range(table.words, len(table.headings)))
    print_list(say_bill.notes.text(lang), [note.text(lang) for note in section.notes])
