"""/coverage/: what is held and what needs an editor, and the template of a price list."""

from collections.abc import Iterator
from datetime import date
from functools import partial
from urllib.parse import urlsplit

from sadzobnik.words.language import LANGUAGES
from sadzobnik_site.coverage.subjects import REACHES, subjects, years
from sadzobnik_site.coverage.tasks import law_readings, tasks
from sadzobnik_site.importer.sheets.headings import names
from sadzobnik_site.importer.sheets.template import template_csv, template_xlsx
from sadzobnik_site.site.entries import Asset, Content, Entry, Findable, Page
from sadzobnik_site.site.registry import Site
from sadzobnik_site.site.view import View, localised

PATH = "coverage/"
TEMPLATE_XLSX, TEMPLATE_CSV = f"{PATH}price-list.xlsx", f"{PATH}price-list.csv"  # one for each language
MAX_LISTED = 200  # of the decisions only cited; `sadzobnik todo` lists them all


def provide(site: Site) -> Iterator[Entry]:
    yield Page(PATH, _render, _findable, kind="coverage")
    for lang in LANGUAGES:
        yield Asset(localised(TEMPLATE_XLSX, lang), partial(template_xlsx, lang))
        yield Asset(localised(TEMPLATE_CSV, lang), partial(template_csv, lang))


def _findable(view: View) -> Findable:
    return Findable(view.t("todo.title"), view.t("todo.lead"), view.t("todo.search_terms").split("; "))


def _render(view: View) -> Content:
    """Holds the tasks of every day from the archive's latest on; coverage.js shows those of the visitor's."""
    catalogue = view.catalogue
    found, readings = subjects(catalogue), law_readings(catalogue)
    # A build has no clock, but it cannot be older than the latest reading of the law.
    earliest = max(readings, default=date.min)
    current = [task for task in tasks(catalogue, found) if task.due.last >= earliest]
    cited = [task for task in current if task.kind == "cited"]
    major = REACHES[: REACHES.index("few_households")]
    body = view.render(
        "coverage.html",
        groups={reach: [t for t in current if t.reach == reach and t.kind != "cited"] for reach in REACHES},
        major=major,
        earliest=earliest,
        columns=names("columns"),
        cited=cited[:MAX_LISTED],
        unlisted=len(cited[MAX_LISTED:]),
        readings=readings,
        subjects=found,
        years=years(found, earliest),
        link_label=_link_label,
    )
    title, lead, _ = _findable(view)
    return Content(title, lead, body, scripts=["assets/js/coverage.js"], styles=["assets/css/coverage.css"])


def _link_label(link: str) -> str:
    parts = urlsplit(link)
    return (parts.hostname or link).removeprefix("www.") + (
        " (PDF)" if parts.path.lower().endswith(".pdf") else ""
    )
