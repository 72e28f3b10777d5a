"""`sadzobnik overcharge`: an invoice's supply prices against the approved maxima."""

from argparse import ArgumentParser, Namespace

import sadzobnik
from sadzobnik.advice.overcharge import HEADINGS, cells
from sadzobnik.words.wordings import Wordings
from sadzobnik_site.commands.request_options import add_request_options, read_inputs
from sadzobnik_site.commands.terminal import print_json, print_list, print_table

say_bill = Wordings("bill")


def add_arguments(parser: ArgumentParser) -> None:
    add_request_options(parser)


def run(args: Namespace) -> int:
    request, catalogue, meter = read_inputs(args)
    result, lang = sadzobnik.overcharge(request, catalogue, meter=meter), args.lang
    if args.json:
        print_json(result.to_json(lang))
        return 0
    print(result.verdict.text(lang), end="\n\n")
    headings = [heading.text(lang) for heading in HEADINGS]
    print_table([headings, *(cells(finding, lang) for finding in result.findings)], right={2, 3, 4})
    print_list(say_bill.notes.text(lang), [note.text(lang) for note in result.notes])
    return 0
