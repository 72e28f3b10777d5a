"""The list of tariff codes, and for each code its meaning and every company's price."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from sadzobnik.prices.documents import Document
from sadzobnik.prices.period import Period
from sadzobnik.prices.tariff import Tariff
from sadzobnik.web.charts.shapes import MOST_SERIES
from sadzobnik_site.site.build.entries import Content, Entry, Findable, Page
from sadzobnik_site.site.build.registry import Site
from sadzobnik_site.site.build.view import View
from sadzobnik_site.site.parts import histories, summaries
from sadzobnik_site.site.parts.listing import Listing, Pager, Row, pagers
from sadzobnik_site.site.parts.price_charts import code_charts


class Code(NamedTuple):
    """`tariff` is the code as the newest decision to use it describes it, or else a price list."""

    document: Document
    tariff: Tariff
    companies: list[str]

    @property
    def path(self) -> str:
        return f"tariffs/{self.tariff.code}/"


def provide(site: Site) -> Iterator[Entry]:
    codes = _codes(site)
    yield from Listing("tariffs", codes, _row, shows_coverage=False).entries(site)
    for code in codes:
        for pager in pagers(code.path, len(code.companies)):
            search = partial(_findable, code) if pager.number == 1 else None
            yield Page(
                pager.address(), partial(_render, code, pager), search, kind="code", subject=code.tariff.code
            )


def _codes(site: Site) -> list[Code]:
    companies: dict[str, list[str]] = {}
    for company in site.once(summaries.companies_by_name):
        for code in summaries.latest_tariffs(site, company.key):
            companies.setdefault(code, []).append(company.key)
    documents: list[Document] = [*site.catalogue.price_lists.values(), *site.catalogue.decisions.values()]
    newest = {code: document for document in documents for code in document.tariffs}
    return [
        Code(newest[code], newest[code].tariffs[code], companies[code])
        for code in sorted(companies, key=summaries.code_order)
    ]


def _row(view: View, code: Code) -> Row:
    facts = (
        view.t(f"activity.{code.document.activity}"),
        view.t(f"customer.{code.tariff.customer}"),
        view.t("tariffs.companies", count=len(code.companies)),
    )
    name = code.tariff.name.text(view.lang) if code.tariff.is_named else ""
    return Row(code.path, code.tariff.code, name, " · ".join(facts))


def _findable(code: Code, view: View) -> Findable:
    tariff = code.tariff
    title = view.t("code.title", code=tariff.code_and_name())
    terms = (tariff.code, tariff.name.text(view.lang), view.t(f"customer.{tariff.customer}"))
    return Findable(title, view.t("code.about", code=tariff.code), terms)


def _render(code: Code, pager: Pager, view: View) -> Content:
    catalogue, name = view.catalogue, code.tariff.code
    many = len(code.companies) > MOST_SERIES
    periods: list[Period] = []
    for key in pager.share(code.companies):
        history = histories.histories(catalogue, key).get(name, [])
        periods += histories.from_newest(history) if many else reversed(history)
    charted = {key: catalogue.periods(key).get(name, []) for key in code.companies if pager.number == 1}
    body = view.render(
        "code.html",
        document=code.document,
        tariff=code.tariff,
        charts=code_charts(view, charted),
        many=many,
        periods=periods,
        pager=pager,
    )
    title, summary, _ = _findable(code, view)
    return Content(pager.title(view, title), summary, body, crumbs=[(view.t("nav.tariffs"), "tariffs/")])
