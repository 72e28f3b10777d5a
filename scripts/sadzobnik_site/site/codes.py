"""The list of tariff codes, and for each code its meaning and every company's price."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from sadzobnik.prices.model import Decision, Tariff
from sadzobnik_site.site import summaries
from sadzobnik_site.site.entries import Content, Entry, Findable, Page
from sadzobnik_site.site.listing import Listing, Pager, Row, pagers
from sadzobnik_site.site.price_charts import MOST_SERIES, code_charts
from sadzobnik_site.site.registry import Site
from sadzobnik_site.site.view import View


class Code(NamedTuple):
    """`tariff` is the code as the newest decision to use it describes it."""

    decision: Decision
    tariff: Tariff
    icos: list[str]

    @property
    def path(self) -> str:
        return f"tariffs/{self.tariff.code}/"


def provide(site: Site) -> Iterator[Entry]:
    codes = _codes(site)
    yield from Listing("tariffs", codes, _row, shows_coverage=False).entries(site)
    for code in codes:
        for pager in pagers(code.path, len(code.icos)):
            search = partial(_findable, code) if pager.number == 1 else None
            yield Page(
                pager.address(), partial(_render, code, pager), search, kind="code", subject=code.tariff.code
            )


def _codes(site: Site) -> list[Code]:
    icos: dict[str, list[str]] = {}
    for company in site.once(summaries.companies_by_name):
        for code in summaries.latest_tariffs(site, company.ico):
            icos.setdefault(code, []).append(company.ico)
    newest = {code: decision for decision in site.catalogue.decisions.values() for code in decision.tariffs}
    return [
        Code(newest[code], newest[code].tariffs[code], icos[code])
        for code in sorted(icos, key=summaries.code_order)
    ]


def _row(view: View, code: Code) -> Row:
    facts = (
        view.t(f"activity.{code.decision.activity}"),
        view.t(f"customer.{code.tariff.customer}"),
        view.t("tariffs.companies", count=len(code.icos)),
    )
    return Row(code.path, code.tariff.code, code.tariff.name.text(view.lang), " · ".join(facts))


def _findable(code: Code, view: View) -> Findable:
    tariff = code.tariff
    title = f"{view.t('code.title', code=tariff.code)}: {tariff.name.text(view.lang)}"
    terms = (tariff.code, tariff.name.text(view.lang), view.t(f"customer.{tariff.customer}"))
    return Findable(title, view.t("code.about", code=tariff.code), terms)


def _render(code: Code, pager: Pager, view: View) -> Content:
    periods = {ico: view.catalogue.periods(ico).get(code.tariff.code, []) for ico in code.icos}
    many = len(periods) > MOST_SERIES
    body = view.render(
        "code.html",
        decision=code.decision,
        tariff=code.tariff,
        charts=code_charts(view, periods) if pager.number == 1 else [],
        many=many,
        periods=[p for ico in pager.share(code.icos) for p in reversed(periods[ico][-1 if many else 0 :])],
        pager=pager,
    )
    title, summary, _ = _findable(code, view)
    return Content(pager.title(view, title), summary, body, crumbs=[(view.t("nav.tariffs"), "tariffs/")])
