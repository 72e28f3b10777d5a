"""Which prices of one company apply on which days. Every page, file and bill takes its prices from here.

A day goes to the surest source that has it: a decision, a later decision's complete report of it, the
company's own price list, a second-hand list, and last a report of only some of the tariff's prices.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from sadzobnik.prices.amendments import Chain, laid_over, replaces, with_terms
from sadzobnik.prices.components import CHARGE_GROUPS, unbanded
from sadzobnik.prices.documents import Decision, PriceList
from sadzobnik.prices.period import REST_OF_TARIFF, Period
from sadzobnik.prices.tariff import Tariff
from sadzobnik.words.language import Text

History = dict[str, list[Period]]  # by tariff code, oldest first

# As CHARGE_GROUPS, for end prices. A price list with no price from a group lacks the group's first.
_END_PRICE_GROUPS = (("end_monthly",), ("end_energy",))


def resolve(chain: Chain, price_lists: Sequence[PriceList] = ()) -> History:
    """Each tariff code's periods. They never overlap, and may have gaps between them."""
    history = chain.held_periods()
    # Where two decisions report the same days, the later one wins.
    reports = [period for decision in reversed(chain.decisions) for period in reported(chain, decision)]
    for report in reports:
        _overrule(history.get(report.tariff.code, []), report)
    own_first = sorted(price_lists, key=lambda price_list: not price_list.own)
    listed = [period for price_list in own_first for period in listed_periods(price_list)]
    for period in (*(p for p in reports if not p.lacks), *listed, *(p for p in reports if p.lacks)):
        known = history.setdefault(period.tariff.code, [])
        known += [period.during(gap) for gap in period.span.without(p.span for p in known)]
    return {code: sorted(known, key=lambda period: period.span) for code, known in history.items()}


def reported(chain: Chain, decision: Decision) -> Iterator[Period]:
    """The earlier prices that a decision reports. They take the terms that it put in force."""
    if decision.reported is None:
        return
    enacted = chain.as_enacted(decision)
    for code, prices in decision.reported.prices.items():
        later = enacted[code].tariff if code in enacted else Tariff(code, Text(code, code))
        lacks = [new.component for new in later.charges if not any(replaces(p, new) for p in prices.values())]
        lacks += enacted[code].lacks if code in enacted else ()
        terms = enacted.get(code, decision)
        yield Period(
            decision.reported.span,
            decision,
            later.with_charges(prices.values()),
            terms.rules,
            terms.customers,
            terms.conditions,
            decision.reasoning,
            tuple(dict.fromkeys(lacks)),
        )


def listed_periods(price_list: PriceList) -> Iterator[Period]:
    for code, tariff in price_list.priced.items():
        period = laid_over(None, price_list, code, price_list.span, keep_prices=False)
        groups = _END_PRICE_GROUPS if tariff.with_network else CHARGE_GROUPS[price_list.activity]
        given = {unbanded(name) for name in tariff.components}
        lacks = [group[0] for group in groups if given.isdisjoint(group)]
        yield replace(period, lacks=tuple(lacks)) if tariff.customer and tariff.metered else period


def offers(history: Mapping[str, list[Period]], price_lists: Iterable[PriceList]) -> History:
    """A supplier's own prices, on the days for which we also have the regulator's maxima.

    What the list leaves out, a price or a rule, is as the decision has it.
    """
    found: History = {}
    for price_list in price_lists:
        for code, tariff in price_list.tariffs.items():
            if not price_list.own or price_list.activity != "supply" or tariff.with_network:
                continue
            for maxima in history.get(code, ()):
                if maxima.source.regulated and (days := maxima.span.overlap(price_list.span)):
                    offer = laid_over(maxima, price_list, code, days, keep_prices=True)
                    found.setdefault(code, []).append(with_terms(offer, maxima, price_list))
    return {code: sorted(known, key=lambda period: period.span) for code, known in found.items()}


def contradicted(report: Period, held: Period) -> list[str]:
    """The components that a report prices otherwise than the decisions do."""
    varying = {name for variant in held.tariff.variants for name in variant.prices}
    prices = held.tariff.prices
    return [
        name
        for name, price in report.tariff.prices.items()
        if name not in varying
        and (prices[name].per_kilo != price.per_kilo if name in prices else REST_OF_TARIFF not in held.lacks)
    ]


def _overrule(known: list[Period], report: Period) -> None:
    """Put a report in the place of older held prices, where it shows that we lack an amendment of them.

    A reasoning quotes the prices that last applied, so only the period on its last day is judged.
    """
    for index, held in enumerate(known):
        if held.span.has(report.span.last) and held.source.first_hand:
            days = held.span.overlap(report.span)
            if days and held.document.valid_from < report.span.first and contradicted(report, held):
                rest = [held.during(span) for span in held.span.without([days])]
                known[index : index + 1] = [*rest, replace(report, span=days, overrules=held)]
            return
