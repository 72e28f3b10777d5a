"""A total beside the one with the energy aid the other way, as the home page and the calculator show it."""

from __future__ import annotations

from sadzobnik.advice.headline import Headline
from sadzobnik.billing.aid import known_aid
from sadzobnik.billing.case import BillingCase
from sadzobnik.prices.levy import ENERGY_AID
from sadzobnik.web.markup import Child, Html, join, tag
from sadzobnik.words.language import Lang, Text
from sadzobnik.words.wordings import Wordings

say = Wordings("aid")


def labelled(case: BillingCase, found: Headline) -> list[tuple[Text | None, Headline]]:
    """The figures to print large: the one that leads or, while the aid is unknown, both as equals."""
    labels = say.group("label")
    if found.beside is None:
        return [(None, found)]
    if not found.aid_unknown_in:
        return [(labels["with_it"], found)]
    own = labels["if_it_ends" if case.request.state_aid == ENERGY_AID else "without"]
    return [(labels["if_it_goes_on"], found.beside), (own, found)]


def aid_note(case: BillingCase, found: Headline, lang: Lang, way_without: Child) -> Html | None:
    """The figure without the aid, or that the aid is unknown; `way_without` leads to the bill with none."""
    if found.beside is None:
        return None
    aid = known_aid(case.catalogue)[-1]
    said = [] if found.aid_unknown_in else [say.most_get_it()]
    if aid.span.last < case.span.last:
        said.append(say.known_until(last=aid.span.last))
    without = say.without(figures=found.beside.figures).text(lang)
    look_up = tag("a", say.look_up.text(lang), href=aid.lookup_url, target="_blank", rel="noopener")
    return tag(
        "p",
        None if found.aid_unknown_in else join(tag("b", without), " "),
        " ".join(sentence.text(lang) for sentence in said),
        " ",
        tag("span", way_without, (" · ", look_up) if aid.lookup_url else None, class_="no-print"),
        class_="small aid",
    )
