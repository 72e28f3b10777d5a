"""/embed/<ico>/, a company's prices for a frame on its own site, and the script that sizes such frames."""

from collections.abc import Iterator
from datetime import date
from functools import partial

from markupsafe import Markup

from sadzobnik.days import Span
from sadzobnik.prices.model import Company, Decision
from sadzobnik.prices.timeline import Period
from sadzobnik_site.site import public_addresses, summaries
from sadzobnik_site.site.entries import Asset, Content, Entry, Page
from sadzobnik_site.site.registry import Site
from sadzobnik_site.site.view import View


def provide(site: Site) -> Iterator[Entry]:
    yield Asset(public_addresses.EMBED_SCRIPT, (site.theme.source / public_addresses.EMBED_SCRIPT).read_bytes)
    for ico, company in site.catalogue.companies.items():
        yield Page(
            public_addresses.price_table(ico), partial(_render, company), listed=False, kind="price-table"
        )


def _possible_periods(view: View, ico: str) -> Iterator[Period]:
    """Each tariff's last period, and those that may still apply; the browser picks by its clock.

    No visit can come before the newest decision was issued, which bounds the page without a build date.
    """
    periods = view.catalogue.periods(ico)
    for code in sorted(periods, key=summaries.code_order):
        held = [period for period in periods[code] if period.basis == "held"]
        newest = max((period.decision.issued for period in held), default=date.min)
        yield from (period for period in held if period is held[-1] or period.span.last >= newest)


def _render(company: Company, view: View) -> Content:
    groups: dict[tuple[Span, Decision], list[Period]] = {}
    for period in _possible_periods(view, company.ico):
        groups.setdefault((period.span, period.decision), []).append(period)
    blocks = sorted(groups.values(), key=lambda periods: periods[0].span)
    shown_from = min(  # until the script has run, only what has surely ended and been followed is hidden
        max((span.last for span, _ in groups), default=date.min),
        max((decision.issued for _, decision in groups), default=date.min),
    )
    return Content(
        view.t("embed.title", name=company.name),
        view.t("company.about", name=company.name, ico=company.ico),
        view.render("suppliers/price_table.html", company=company, blocks=blocks, shown_from=shown_from),
        scripts=["assets/js/price-table.js", "assets/js/embed-frame.js"],
        styles=["assets/css/pages.css", "assets/css/price-table.css"],
        head=Markup('<base target="_blank">'),
        bare=True,
    )
