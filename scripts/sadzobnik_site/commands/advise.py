"""`sadzobnik advise`: what to save on reserved capacity, the breaker and the power factor."""

from argparse import ArgumentParser, Namespace

import sadzobnik
from sadzobnik.words.language import NBSP
from sadzobnik.words.wordings import Wordings
from sadzobnik_site.commands.request_options import add_request_options, read_inputs
from sadzobnik_site.commands.terminal import print_json, print_section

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
        print_section(section, lang)
    if sections:
        print(*(f"\n{note}\n".replace(NBSP, " ") for note in notes), sep="", end="")
    else:
        print(*notes or [say.nothing.text(lang)], sep="\n")
    return 0
