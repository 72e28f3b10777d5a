"""The ranking of tariffs and the break-even charts, as the page shows them."""

from __future__ import annotations

import json
from collections.abc import Iterator

from sadzobnik import exact
from sadzobnik.advice.comparison import Comparison
from sadzobnik.advice.ranking import Group, Option
from sadzobnik.web.markup import Html, join, tag
from sadzobnik.words.language import Euros, Lang, euros
from sadzobnik.words.wordings import Wordings

say = Wordings("advice")
say_result = Wordings("result")

_MOST_ROWS = 12
_MOST_LEFT_OUT = 60


def ranking_view(comparison: Comparison, lang: Lang, without_prices: list[str]) -> Html:
    """`without_prices` names the suppliers of whom we hold nothing in the period."""
    left_out = [line.text(lang) for line in comparison.left_out_lines]
    if len(left_out) > _MOST_LEFT_OUT:
        left_out[_MOST_LEFT_OUT:] = [say_result.and_more(count=len(left_out) - _MOST_LEFT_OUT).text(lang)]
    if without_prices:
        more = [say_result.and_more(count=len(without_prices) - 5)] if len(without_prices) > 5 else []
        left_out.append(say_result.no_prices_then(companies=[*without_prices[:5], *more]).text(lang))
    groups = comparison.ranking.groups
    reasons = tag("ul", (tag("li", reason) for reason in left_out), class_="small")
    return join(
        (_group(comparison, group, lang) for group in groups)
        if groups
        else tag("p", say.nothing_open.text(lang)),
        tag("p", " ".join(note.text(lang) for note in comparison.notes), class_="muted small"),
        tag("details", tag("summary", say_result.why_left_out.text(lang)), reasons) if left_out else None,
    )


def _group(comparison: Comparison, group: Group, lang: Lang) -> Iterator[Html]:
    best = group.saving_cents(group.options[0])
    if best is not None:
        verdict = (
            say_result.can_save(amount=Euros(exact.money(best))) if best else say_result.already_cheapest()
        )
        if len(group.options) == 1:
            verdict = say_result.nothing_to_compare()
        yield tag("p", verdict.text(lang), class_="note good" if best else "note")
    lacks = list(dict.fromkeys(gap.label.text(lang) for gap in group.missing))
    caption = say_result.all_lack(parts=lacks).text(lang) if lacks else None
    total = group.options[0].bill.total_label
    head = (
        tag("th", say.tariff.text(lang), scope="col"),
        tag("th", total.text(lang), scope="col", class_="num"),
    )
    rows = (
        _row(comparison, group, option, place, lang)
        for place, option in enumerate(group.options, 1)
        if place <= _MOST_ROWS or option.current
    )
    yield tag(
        "table",
        tag("caption", caption) if caption else None,
        tag("thead", tag("tr", head)),
        tag("tbody", rows),
        class_="data ranking",
    )
    if len(group.options) > _MOST_ROWS:
        yield tag(
            "p", say_result.shown_of(shown=_MOST_ROWS, count=len(group.options)).text(lang), class_="small"
        )


def _row(comparison: Comparison, group: Group, option: Option, place: int, lang: Lang) -> Html:
    sides = {"supply": option.supply.choice, "distribution": option.distribution.choice}
    choices = {activity: choice for activity, choice in sides.items() if choice}
    name = " + ".join(choice.tariff for choice in choices.values())
    company = comparison.company(next(iter(choices.values())))
    sets = {
        f"{activity}.{key}": value for activity, c in choices.items() for key, value in c._asdict().items()
    }
    if option.current:
        title = join(name, " ", tag("span", say.yours.text(lang), class_="badge"))
    else:
        label = say_result.bill_this(name=name, company=company).text(lang)
        title = tag(
            "button", name, type="button", class_="as-link", data_set=json.dumps(sets), aria_label=label
        )
    conditions = " ".join(condition.text(lang) for condition in option.conditions)
    about = (
        tag("span", company, class_="how"),
        tag("span", conditions, class_="how conditions") if conditions else None,
    )
    saving, difference = group.saving_cents(option), None
    if saving:
        said = (say_result.saves if saving > 0 else say_result.costs_more)(
            amount=Euros(exact.money(abs(saving)))
        )
        difference = tag("span", said.text(lang), class_="how saves" if saving > 0 else "how")
    return tag(
        "tr",
        tag("th", f"{place}. ", title, about, scope="row"),
        tag("td", euros(option.bill.total, lang), difference, class_="num"),
    )
