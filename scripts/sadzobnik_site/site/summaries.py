"""What the archive holds, in the shapes that several pages need."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from sadzobnik import addresses
from sadzobnik.days import DAY, Span
from sadzobnik.prices import timeline
from sadzobnik.prices.model import Company, Decision, Tariff
from sadzobnik.prices.timeline import Period
from sadzobnik.words.language import unaccented
from sadzobnik_site.site.registry import Site

_NAMED_AT_MOST = 5


class Coverage(NamedTuple):
    decisions: int
    companies: int
    years: str
    only_cited: list[str]  # some companies whose decisions are cited, and of which we hold nothing
    has_large_companies: bool


def code_order(code: str) -> list[str]:
    """Puts DMP2 before DMP10."""
    return [part.zfill(20) if part.isdigit() else part for part in re.split(r"(\d+)", code)]


def companies_by_name(site: Site) -> list[Company]:
    return sorted(
        site.catalogue.companies.values(), key=lambda company: (unaccented(company.name), company.ico)
    )


def _spans(site: Site) -> dict[str, dict[str, Span | None]]:
    return {}  # filled a company at a time, so that the preview of one page stays quick


def effective_span(site: Site, decision: Decision) -> Span | None:
    """The days left to a decision once later ones have cut it short."""
    known = site.once(_spans)
    if decision.company not in known:
        known[decision.company] = timeline.effective_spans(site.catalogue.decisions_of(decision.company))
    return known[decision.company][decision.number]


def amendments(site: Site, decision: Decision) -> list[Decision]:
    """The later decisions that change this one on some of the days that are left to it."""
    span, decisions = effective_span(site, decision), site.catalogue.decisions_of(decision.company)
    later = [
        other for other in decisions[decisions.index(decision) + 1 :] if span and span.has(other.span.first)
    ]
    kin = timeline.families(decisions)[decision.number] if later else set()
    return [other for other in later if other.number in kin and effective_span(site, other)]


def latest_tariffs(site: Site, ico: str) -> dict[str, tuple[Decision, Tariff]]:
    """Each tariff that a company has had, as the last decision to list it describes it."""
    decisions = site.catalogue.decisions_of(ico)
    return {code: (decision, tariff) for decision in decisions for code, tariff in decision.tariffs.items()}


def calculator_link(decision: Decision, code: str, span: Span) -> str:
    """The calculator with this tariff, over those days of `span` that are in its first calendar year."""
    days, two_rate = span.overlap(Span.year(span.first.year)), decision.tariffs[code].two_rate
    return addresses.calculator(decision.activity, decision.company, code, days, two_rate=two_rate)


def with_gaps(periods: Sequence[Period]) -> list[tuple[Span, Period | None]]:
    """Newest first, with None for the days between two periods."""
    rows: list[tuple[Span, Period | None]] = [(period.span, period) for period in periods]
    for earlier, later in pairwise(periods):
        if earlier.span.last + DAY < later.span.first:
            rows.append((Span(earlier.span.last + DAY, later.span.first - DAY), None))
    return sorted(rows, key=lambda row: row[0], reverse=True)


def years(decisions: Sequence[Decision]) -> str:
    if not decisions:
        return "–"
    first, last = min(d.span.first.year for d in decisions), max(d.span.last.year for d in decisions)
    return str(first) if first == last else f"{first}–{last}"


def coverage(site: Site) -> Coverage:
    catalogue = site.catalogue
    decisions = list(catalogue.decisions.values())
    held = {company.name for company in catalogue.companies.values()}
    cited = {
        relation.company_name
        for decision in decisions
        for relation in decision.relations
        if relation.company_name and relation.number not in catalogue.decisions
    }
    return Coverage(
        len(decisions),
        len({decision.company for decision in decisions}),
        years(decisions),
        sorted(cited - held)[:_NAMED_AT_MOST],
        site.theme.config["extra"]["holds_large_companies"],
    )
