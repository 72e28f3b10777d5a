"""The home page's questions for one supplier, for a frame on its own site."""

from collections.abc import Iterator
from functools import partial

from sadzobnik.prices.catalogue import Catalogue
from sadzobnik.prices.company import Company
from sadzobnik_site.site.build.entries import Content, Entry, Page
from sadzobnik_site.site.build.registry import Site
from sadzobnik_site.site.build.view import View
from sadzobnik_site.site.parts import public_addresses
from sadzobnik_site.site.parts.home_questions import SCRIPT, STYLE, Questions


def provide(site: Site) -> Iterator[Entry]:
    for company in site.catalogue.companies.values():
        for key in company.aliases if has_estimate(site.catalogue, company) else ():
            yield Page(public_addresses.estimate(key), partial(_render, company), listed=False, kind="embed")


def has_estimate(catalogue: Catalogue, company: Company) -> bool:
    return "supply" in catalogue.activities(company.key)


def _render(company: Company, view: View) -> Content:
    questions = view.site.once(Questions).render(view, company.key)
    return Content(
        f"{view.t('home.title')} {company.name}",
        view.t("site.description"),
        view.render("suppliers/estimate.html", company=company, questions=questions),
        scripts=[SCRIPT, "assets/js/embed-frame.js"],
        styles=[STYLE],
        bare=True,
    )
