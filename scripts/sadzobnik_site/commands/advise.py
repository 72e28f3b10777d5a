"""`sadzobnik advise`: what to save on reserved capacity, the breaker and the power factor."""

from argparse import ArgumentParser, Namespace

import sadzobnik
from sadzobnik.advice.section import Section
from sadzobnik.words.language import NBSP, Lang, show
from sadzobnik.words.wordings import Wordings
from sadzobnik_site.commands.request_options import add_request_options, read_inputs
from sadzobnik_site.commands.terminal import print_json, print_list, print_table

say_bill = Wordings("bill")
say = Wordings("capacity_advice")


def add_arguments(parser: ArgumentParser) -> None:
    add_request_options(parser)


def run(args: Namespace) -> int:
    request, catalogue, meter = read_inputs(args)
    advice, lang = sadzobnik.advise(request, catalogue, meter=meter), args.lang
    if args.json:
        print_json(advice.to_json(lang))
        return 0
    sections, notes = advice.sections().values(), [note.text(lang) for note in advice.notes]
    for position, section in enumerate(sections):
        print(end="\n" if position else "")
        _print_section(section, lang)
    if sections:
        print(*(f"\n{note}\n".replace(NBSP, " ") for note in notes), sep="", end="")
    else:
        print(*notes or [say.nothing.text(lang)], sep="\n")
    return 0


def _print_section(section: Section, lang: Lang) -> None:
    print(section.heading.text(lang).upper(), section.verdict.text(lang).replace(NBSP, " "), sep="\n")
    for table in section.tables:
        print(f"\n{table.caption.text(lang)}")
        rows = ([show(cell, lang) for cell in row] for row in (table.headings, *table.rows))
        print_table(rows, right=range(table.words, len(table.headings)))
    print_list(say_bill.notes.text(lang), [note.text(lang) for note in section.notes])
