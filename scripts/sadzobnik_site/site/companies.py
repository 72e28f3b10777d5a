"""The list of companies, each one's timeline, and the price history of each of its tariffs."""

from collections.abc import Iterator, Sequence
from datetime import date
from functools import partial
from typing import Literal, NamedTuple

from sadzobnik import addresses
from sadzobnik.days import Span
from sadzobnik.prices.model import Company, Decision, Relation, Tariff
from sadzobnik_site.site import summaries
from sadzobnik_site.site.entries import Content, Entry, Findable, Page
from sadzobnik_site.site.listing import Listing, Row
from sadzobnik_site.site.price_charts import history_chart
from sadzobnik_site.site.registry import Site
from sadzobnik_site.site.view import View


class Event(NamedTuple):
    """An entry of a timeline. `decision` is the held one that it is, or that we know it from."""

    kind: Literal["held", "cited", "reported", "gap"]
    day: date
    decision: Decision
    span: Span | None
    relation: Relation | None = None


def provide(site: Site) -> Iterator[Entry]:
    companies = site.once(summaries.companies_by_name)
    yield from Listing("companies", companies, _row).entries(site)
    for company in companies:
        render, search = partial(_render, company), partial(_findable, company)
        yield Page(addresses.company(company.ico), render, search, kind="company", subject=company)
        for code, (_, tariff) in summaries.latest_tariffs(site, company.ico).items():
            render = partial(_render_tariff, company, tariff)
            search = partial(_findable_tariff, company, tariff)
            path = addresses.tariff(company.ico, code)
            yield Page(path, render, search, kind="tariff", subject=(company, code), keywords=(company.ico,))


def events(site: Site, ico: str) -> list[Event]:
    """Newest first. Supply and distribution each have their own gaps."""
    decisions = site.catalogue.decisions_of(ico)
    found: list[Event] = []
    for activity in sorted({decision.activity for decision in decisions}):
        known = list(_known(site, [decision for decision in decisions if decision.activity == activity]))
        priced = [event.span for event in known if event.span and event.kind != "cited"]
        if priced:
            whole = Span(min(event.day for event in known), max(span.last for span in priced))
            found += [Event("gap", gap.first, known[0].decision, gap) for gap in whole.without(priced)]
        found += known
    return sorted(found, key=_place, reverse=True)


def _place(event: Event) -> tuple[date, bool]:
    """A gap stands right below what ends it, above the cited decisions that fall in it."""
    return (event.span.last if event.kind == "gap" and event.span else event.day), event.kind == "cited"


def _known(site: Site, decisions: Sequence[Decision]) -> Iterator[Event]:
    spans = {decision: summaries.effective_span(site, decision) for decision in decisions}
    taken = [span for span in spans.values() if span]
    seen: set[str] = set()
    for decision in reversed(decisions):
        yield Event("held", decision.span.first, decision, spans[decision])
        for days in decision.reported.span.without(taken) if decision.reported else ():
            taken.append(days)
            yield Event("reported", days.first, decision, days)
        for relation in decision.relations:
            if (
                relation.company_name
                or relation.number in site.catalogue.decisions
                or relation.number in seen
            ):
                continue
            seen.add(relation.number)
            day = relation.valid_from or relation.issued or decision.span.first
            yield Event("cited", day, decision, None, relation)


def _activities(view: View, company: Company) -> str:
    activities = {decision.activity for decision in view.catalogue.decisions_of(company.ico)}
    return " · ".join(view.t(f"activity.{activity}") for activity in sorted(activities, reverse=True))


def _row(view: View, company: Company) -> Row:
    decisions = view.catalogue.decisions_of(company.ico)
    held = view.t("companies.held", count=len(decisions), years=summaries.years(decisions))
    detail = f"{_activities(view, company)} · {held}" if decisions else view.t("company.nothing")
    return Row(addresses.company(company.ico), company.name, f"IČO {company.ico}", detail, company.address)


def _findable(company: Company, view: View) -> Findable:
    return Findable(
        company.name, view.t("company.about", name=company.name, ico=company.ico), (company.name, company.ico)
    )


def _render(company: Company, view: View) -> Content:
    listed = (code for d in reversed(view.catalogue.decisions_of(company.ico)) for code in d.tariffs)
    periods = view.catalogue.periods(company.ico)
    latest = [periods[code][-1] for code in dict.fromkeys(listed) if code in periods]
    body = view.render(
        "company.html",
        company=company,
        activities=_activities(view, company),
        latest=sorted(latest, key=lambda period: period.span.last, reverse=True),
        events=events(view.site, company.ico),
    )
    title, summary, _ = _findable(company, view)
    return Content(title, summary, body, crumbs=[(view.t("nav.companies"), "companies/")])


def _findable_tariff(company: Company, tariff: Tariff, view: View) -> Findable:
    summary = view.t("tariff.about", code=tariff.code, name=tariff.name, company=company.name)
    return Findable(f"{tariff.code}: {company.name}", summary)


def _render_tariff(company: Company, tariff: Tariff, view: View) -> Content:
    periods = view.catalogue.periods(company.ico).get(tariff.code, [])
    body = view.render(
        "tariff.html",
        company=company,
        tariff=periods[-1].tariff if periods else tariff,
        latest=periods[-1] if periods else None,
        rows=summaries.with_gaps(periods),
        chart=history_chart(view, periods),
    )
    title, summary, _ = _findable_tariff(company, tariff, view)
    crumbs = [(view.t("nav.companies"), "companies/"), (company.name, addresses.company(company.ico))]
    return Content(title, summary, body, crumbs=crumbs)
