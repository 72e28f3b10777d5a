"""The list of decisions, a page for each, and a page for each one that is only cited."""

from collections.abc import Iterator
from functools import partial

from sadzobnik import addresses
from sadzobnik.prices import timeline
from sadzobnik.prices.documents import Decision
from sadzobnik.prices.period import Period
from sadzobnik_site.site.build.entries import Content, Entry, Findable, Page
from sadzobnik_site.site.build.registry import Site
from sadzobnik_site.site.build.theme import span_text
from sadzobnik_site.site.build.view import View
from sadzobnik_site.site.parts import histories, provenance
from sadzobnik_site.site.parts.listing import Listing, Row, status_days
from sadzobnik_site.site.parts.summaries import amendments, effective_span, uncertain_from


def provide(site: Site) -> Iterator[Entry]:
    held = site.catalogue.decisions
    yield from Listing("decisions", list(reversed(held.values())), row).entries(site)
    for number, decision in held.items():
        render, search = partial(_render, decision), partial(_findable, decision)
        keywords = (decision.company, *decision.tariffs)
        yield Page(
            addresses.decision(number), render, search, kind="decision", subject=decision, keywords=keywords
        )
    for number in sorted(site.catalogue.mentions.keys() - held.keys()):
        render, search = partial(_render_cited, number), partial(_findable_cited, number)
        names = sorted({relation.company_name or "" for _, relation in site.catalogue.mentions[number]})
        yield Page(addresses.decision(number), render, search, kind="cited", subject=number, keywords=names)


def row(view: View, decision: Decision) -> Row:
    span = effective_span(view.site, decision)
    company = view.catalogue.companies[decision.company]
    first, last = span or decision.span
    days = span_text(span, view.lang) if span else view.t("decision.never_applied")
    years = map(str, range(first.year, last.year + 1))
    return Row(
        addresses.decision(decision.number),
        decision.number,
        company.name,
        f"{view.t(f'activity.{decision.activity}')} · {days}",
        " ".join(
            (*company.aliases, company.short_name, decision.number.lstrip("0"), *years, *decision.tariffs)
        ),
        status_days(span, uncertain_from(view.site, decision)),
    )


def _findable(decision: Decision, view: View) -> Findable:
    company = view.catalogue.companies[decision.company]
    summary = view.t(
        f"decision.about.{decision.activity}",
        company=company.name,
        span=span_text(effective_span(view.site, decision) or decision.span, view.lang),
    )
    title = f"{view.t('decision.title', number=decision.number)}: {company.name}"
    return Findable(title, summary, (decision.number,))


def _render(decision: Decision, view: View) -> Content:
    company = view.catalogue.companies[decision.company]
    body = view.render(
        "decision.html",
        decision=decision,
        company=company,
        span=effective_span(view.site, decision),
        amendments=amendments(view.site, decision),
        uncertain_from=uncertain_from(view.site, decision),
        assurances=provenance.assurances(view, decision),
        reported=_reported(view, decision),
        mentions=view.catalogue.mentions.get(decision.number, []),
    )
    title, summary, _ = _findable(decision, view)
    return Content(title, summary, body, crumbs=[(view.t("nav.decisions"), "decisions/")])


def _reported(view: View, decision: Decision) -> list[Period]:
    """The earlier prices that it quotes; none where we hold them all from their own decisions."""
    in_timeline = histories.of_document(view.catalogue, decision)
    if not any(period.source.quoted for period in in_timeline):
        return []
    return list(timeline.reported(view.catalogue.chain(decision.company), decision))


def _findable_cited(number: str, view: View) -> Findable:
    return Findable(view.t("cited.title", number=number), view.t("cited.lead"), (number,))


def _render_cited(number: str, view: View) -> Content:
    body = view.render("cited.html", number=number, mentions=view.catalogue.mentions[number])
    title, summary, _ = _findable_cited(number, view)
    return Content(title, summary, body, crumbs=[(view.t("nav.decisions"), "decisions/")])
