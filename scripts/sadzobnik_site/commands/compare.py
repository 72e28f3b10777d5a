"""`sadzobnik compare`: every tariff open to a customer, cheapest first."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

import sadzobnik
from sadzobnik import exact
from sadzobnik.advice.ranking.comparison import Comparison
from sadzobnik.advice.ranking.options import Group
from sadzobnik.billing import display
from sadzobnik.words.language import Lang, euros
from sadzobnik.words.wordings import Wordings
from sadzobnik_site.commands.request_options import add_request_options, read_inputs
from sadzobnik_site.commands.terminal import print_json, print_list, print_table

say = Wordings("advice")
say_bill = Wordings("bill")


def add_arguments(parser: ArgumentParser) -> None:
    add_request_options(parser)


def run(args: Namespace) -> int:
    request, catalogue, meter = read_inputs(args, every_company=True)
    comparison, lang = sadzobnik.compare(request, catalogue, meter=meter), args.lang
    if args.json:
        print_json(comparison.to_json(lang))
        return 0
    print(display.days(comparison.case.span, lang))
    for group in comparison.ranking.groups:
        print(f"\n{comparison.caption(group).text(lang)}")
        print_table(_rows(comparison, group, lang), right={0, 2, 3})
        conditions = (condition.text(lang) for option in group.options for condition in option.conditions)
        print_list(say.conditions.text(lang), list(dict.fromkeys(conditions)))
    if not comparison.ranking.groups:
        print(say.nothing_open.text(lang))
    print_list(
        say.to_compare_more.text(lang), [asked.message.text(lang) for asked in comparison.ranking.questions]
    )
    left_out = comparison.left_out_lines(comparison.ranking.left_out)
    print_list(say.left_out.text(lang), [line.text(lang) for line in left_out])
    notes = [
        *(found.verdict for found in comparison.break_evens),
        *comparison.shifting_lines,
        *comparison.notes,
    ]
    print_list(say_bill.notes.text(lang), [note.text(lang) for note in notes])
    return 0


def _rows(comparison: Comparison, group: Group, lang: Lang) -> Iterator[list[str]]:
    yield ["", say.tariff.text(lang), group.options[0].bill.total_label.text(lang), say.saving.text(lang)]
    for place, option in enumerate(group.options, 1):
        choices = option.choices.values()
        name = " + ".join(f"{choice.tariff} ({comparison.company(choice)})" for choice in choices)
        saving = group.saving_cents(option)
        saved = "" if saving is None else euros(exact.money(saving), lang)
        yield [
            str(place),
            name or say.own_prices.text(lang),
            euros(option.bill.total, lang),
            say.yours.text(lang) if option.current else saved,
        ]
