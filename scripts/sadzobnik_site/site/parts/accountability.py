"""The footer's links by which a reader reports an error on a page, or edits the file behind it."""

from pathlib import Path

from sadzobnik.prices.company import Company
from sadzobnik.prices.documents import Decision, PriceList
from sadzobnik.prices.levy import Levy
from sadzobnik_site.site.build.entries import Content, Page
from sadzobnik_site.site.build.view import View


def feedback_links(view: View, page: Page, content: Content) -> list[tuple[str, str]]:
    """Labels and addresses, as far as mkdocs.yml has the settings for them."""
    settings = view.site.settings
    if not (settings.contact or settings.repository):
        return []
    subject = view.t("site.report_subject", title=content.title)
    address = view.permalink(page.path) if view.site.url else f"/{page.path}"
    links = {
        "site.report": settings.report_url(subject, address),
        "site.edit": settings.edit_url(_file_of(view, page)),
    }
    return [(view.t(label), link) for label, link in links.items() if link]


def _file_of(view: View, page: Page) -> Path | None:
    """The file behind a page. None for a page made from many files, such as a list."""
    if page.file:
        return page.file if isinstance(page.file, Path) else page.file[view.lang]
    match page.subject:
        case Decision() | PriceList() as document:
            name = document.id
        case Company() as company, str() as code:
            periods = view.catalogue.periods(company.key).get(code)
            name = periods[-1].document.id if periods else company.key
        case Company() as company:
            name = company.key
        case Levy() as levy:
            name = levy.charge
        case _:
            return None
    return view.site.archive.parsed_files[name].path
