"""`sadzobnik bill`: an itemised bill."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from decimal import Decimal

import sadzobnik
from sadzobnik.billing import display
from sadzobnik.billing.lines import PARTS, Line
from sadzobnik.billing.result import Bill, bill_csv
from sadzobnik.words.language import Lang, number
from sadzobnik.words.wordings import Wordings
from sadzobnik_site.commands.request_options import add_request_options, read_inputs
from sadzobnik_site.terminal import print_json, print_list, print_table

say = Wordings("bill")


def add_arguments(parser: ArgumentParser) -> None:
    formats = add_request_options(parser)
    formats.add_argument("--csv", action="store_true", help="print CSV for a spreadsheet")


def run(args: Namespace) -> int:
    request, catalogue, meter = read_inputs(args)
    bill = sadzobnik.bill(request, catalogue, meter=meter)
    if args.json:
        print_json(bill.to_json(args.lang))
    elif args.csv:
        print(bill_csv(bill, args.lang), end="")
    else:
        print_table(_rows(bill, args.lang), right={2, 3, 4})
        print_list(say.missing.text(args.lang), [display.missing(gap, args.lang) for gap in bill.missing])
        print_list(say.notes.text(args.lang), bill.note_texts(args.lang))
    return 0


def _rows(bill: Bill, lang: Lang) -> Iterator[list[str]]:
    def row(line: Line) -> list[str]:
        figures = display.quantity(line, lang), display.price(line.rate, lang), number(line.amount, lang)
        return [
            f"  {line.label.text(lang)}",
            display.days(line.span, lang),
            *figures,
            display.source(line.rate, lang),
        ]

    def total(label: str, amount: Decimal) -> list[str]:
        return [label, "", "", "", number(amount, lang), ""]

    yield [
        *(word.text(lang) for word in (say.item, say.period, say.quantity, say.price)),
        "€",
        say.source.text(lang),
    ]
    for part in PARTS:
        if lines := [line for line in bill.lines if line.part == part]:
            yield from map(row, lines)
            yield total(say.subtotal(part=say.group("part_names")[part]).text(lang), bill.subtotals[part])
    yield total(say.net.text(lang), bill.net)
    yield from map(row, bill.vat_lines)
    yield total(bill.total_label.text(lang), bill.total)
