"""What one file does to the rest of the archive that its editor may not have meant."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from sadzobnik.days import DAY
from sadzobnik.prices import timeline
from sadzobnik.prices.amendments import Chain
from sadzobnik.prices.catalogue import Catalogue
from sadzobnik.prices.components import COMPONENTS, unit_label
from sadzobnik.prices.documents import Decision, Document, PriceList
from sadzobnik.prices.period import Period, period_on
from sadzobnik.prices.tariff import Price
from sadzobnik.words.language import Message
from sadzobnik.words.wordings import Wordings

say = Wordings("effects")


class Effect(NamedTuple):
    kind: Literal["ends", "contradicts", "outranked"]
    code: str
    place: tuple[str, ...]  # the keys that lead to it in the file
    message: Message


def effects(catalogue: Catalogue, document: Document) -> list[Effect]:
    """`catalogue` already holds the document."""
    if isinstance(document, PriceList):
        return list(_outranked(catalogue, document))
    chain = catalogue.chain(document.company)
    return [*_ended(chain, document), *_contradictions(catalogue, chain, document)]


def _ended(chain: Chain, decision: Decision) -> Iterator[Effect]:
    """The tariffs that had a price until this decision, and have none on its first day."""
    earlier, first = chain.decisions[: chain.decisions.index(decision)], decision.valid_from
    if not earlier:
        return
    after = Chain([*earlier, decision]).held_periods()
    for code, known in Chain(earlier).held_periods().items():
        left = after.get(code, [])
        if period_on(left, first) or not (period_on(known, first) or _ran_out(known, decision)):
            continue
        place = ("drops",) if code in decision.drops else ("tariffs",)
        name = code if known[-1].tariff.customer else known[-1].tariff.name
        gap_from = max((p.span.last + DAY for p in left if p.span.last < first), default=first)
        if resumes := [period.span.first for period in left if period.span.first > first]:
            yield Effect("ends", code, place, say.pauses(code=name, first=first, last=resumes[0] - DAY))
        else:
            yield Effect("ends", code, place, say.ends(code=name, first=gap_from))


def _ran_out(known: list[Period], decision: Decision) -> bool:
    """Whether a tariff ended the day before a decision that continues other tariffs of its document."""
    last = period_on(known, decision.valid_from - DAY)
    return bool(last and not decision.tariffs.keys().isdisjoint(last.document.tariffs))


def _contradictions(catalogue: Catalogue, chain: Chain, decision: Decision) -> Iterator[Effect]:
    for report in timeline.reported(chain, decision):
        code, day = report.tariff.code, report.span.last
        applied = catalogue.period_on(decision.company, code, day)
        held = applied and (applied.overrules or applied)
        if not (applied and held and held.source.regulated and held.source.first_hand):
            continue
        for name in timeline.contradicted(report, held):
            wording = say.overrules if applied.overrules else say.contradicts
            message = wording(
                code=code,
                component=COMPONENTS[name].label,
                reported=_figure(report.tariff.prices[name]),
                held=_figure(held.tariff.prices[name]) if name in held.tariff.prices else say.no_such_price,
                decision=held.document.id,
                first=max(applied.span.first, report.span.first),
                last=day,
            )
            yield Effect("contradicts", code, ("reported", "prices", code, name), message)


def _outranked(catalogue: Catalogue, price_list: PriceList) -> Iterator[Effect]:
    """The days on which a surer source gives a tariff's prices, and the list's are not used at all."""
    offers = catalogue.offers(price_list.company)
    for code in price_list.priced:
        beside = [offer.span for offer in offers.get(code, ()) if offer.document is price_list]
        for period in catalogue.periods(price_list.company)[code]:
            days = period.span.overlap(price_list.span)
            if days and period.document is not price_list and days.without(beside):
                message = say.outranked(
                    code=code, source=period.source.label, first=days.first, last=days.last
                )
                group = "tariffs" if code in price_list.tariffs else "addons"
                yield Effect("outranked", code, (group, code), message)


def _figure(price: Price) -> Message:
    return say.figure(value=price.value, unit=unit_label(price.unit))
