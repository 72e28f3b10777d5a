"""Each decision's page of changes, and /diff/, where the browser's Python compares any two."""

from collections.abc import Iterator
from functools import partial

from markupsafe import Markup

from sadzobnik import addresses
from sadzobnik.changes.result import make_diff
from sadzobnik.prices.documents import Decision
from sadzobnik.web.views.diff_view import DiffView
from sadzobnik_site.site.build.entries import Asset, Content, Entry, Findable, Page
from sadzobnik_site.site.build.registry import Site
from sadzobnik_site.site.build.view import View
from sadzobnik_site.site.parts import summaries
from sadzobnik_site.site.parts.glossary import explained
from sadzobnik_site.site.parts.listing import json_bytes

PATH = "diff/"
_STYLES = ["assets/css/diff.css"]


def provide(site: Site) -> Iterator[Entry]:
    yield Page(PATH, _render_pair, _findable, kind="diff")
    yield Asset(f"{PATH}decisions.json", partial(_numbers, site))
    for number, decision in site.catalogue.decisions.items():
        yield Page(addresses.changes(number), partial(_render, decision), kind="changes", subject=decision)


def _render(decision: Decision, view: View) -> Content:
    diff = make_diff(view.catalogue, decision.number)
    company = view.catalogue.companies[decision.company]
    sections = Markup().join(
        explained(view, part) for part in DiffView(diff, view.lang, view.url("")).sections()
    )
    title = view.t("changes.title", number=decision.number)
    about = view.t("changes.about", company=company.name)
    compared = {change.tariff.code for change in diff.tariffs} if diff.old else set()
    body = view.render(
        "changes.html",
        title=title,
        decision=decision,
        company=company,
        sections=sections,
        uncompared=[code for code in decision.tariffs if code not in compared],
    )
    crumbs = [(view.t("nav.decisions"), "decisions/"), (decision.number, addresses.decision(decision.number))]
    return Content(title, about, body, styles=_STYLES, crumbs=crumbs)


def _findable(view: View) -> Findable:
    return Findable(view.t("nav.diff"), view.t("diff.lead"))


def _render_pair(view: View) -> Content:
    found = _findable(view)
    return Content(found.title, found.summary, view.render("diff.html"), ["assets/js/diff.js"], _STYLES)


def _numbers(site: Site) -> bytes:
    """Each company's key and name, with the number, activity and first day of its decisions, newest first."""
    return json_bytes(
        [
            (
                company.key,
                company.name,
                [(d.number, d.activity, str(d.span.first)) for d in reversed(decisions)],
            )
            for company in site.once(summaries.companies_by_name)
            if (decisions := site.catalogue.decisions_of(company.key))
        ]
    )
