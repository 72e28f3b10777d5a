"""The calculator's page, and each company's embedded calculator. Both open with a bill already on them."""

from collections.abc import Iterator
from datetime import date
from functools import partial

from sadzobnik.addresses import LINK_VERSION
from sadzobnik.meter import limits
from sadzobnik.prices.components import COMPONENTS
from sadzobnik.prices.model import Data
from sadzobnik.web import fields, form_call
from sadzobnik.web.entry import Call
from sadzobnik_site.calculator_data import BuildStore
from sadzobnik_site.site.entries import Content, Entry, Findable, Page
from sadzobnik_site.site.glossary import TERMS
from sadzobnik_site.site.registry import Site
from sadzobnik_site.site.view import View

_SCRIPT = "assets/js/calculator/main.js"
_STYLES = ("assets/css/calculator-page.css",)
_MOST_COMPANIES_LISTED = 12  # a longer list waits for Python, so that the page does not grow with the archive


def provide(site: Site) -> Iterator[Entry]:
    yield Page("calculator/", _render, _findable, kind="calculator")
    for ico in site.catalogue.companies:
        yield Page(f"embed/{ico}/calculator/", partial(_render_embed, ico), listed=False, kind="embed")


def _findable(view: View) -> Findable:
    return Findable(view.t("calculator.title"), view.t("calculator.lead"), (view.t("nav.calculator"),))


def _render(view: View) -> Content:
    title, lead, _ = _findable(view)
    return Content(title, lead, _body(view, "calculator/page.html"), scripts=[_SCRIPT], styles=_STYLES)


def _render_embed(ico: str, view: View) -> Content:
    return Content(
        f"{view.t('calculator.title')}: {view.catalogue.companies[ico].name}",
        view.t("calculator.lead"),
        _body(view, "calculator/embed.html", ico),
        scripts=[_SCRIPT, "assets/js/embed-frame.js"],
        styles=_STYLES,
        head='<base target="_blank">',
        bare=True,
    )


def _body(view: View, template: str, host: str = "") -> str:
    context = {"lang": view.lang, "root": view.url(""), "host": host}
    answer = _opening(view.site, context)
    return view.render(
        template,
        answer=answer,
        host=host,
        setup={"context": context, "state": answer["state"], "linkVersion": LINK_VERSION},
        choices=fields.CHOICES,
        own_prices=[name for name in fields.TYPED if name.startswith("own_prices.")],
        invoice_prices={name: COMPONENTS[name.partition(".")[2]] for name in fields.INVOICE_PRICES},
        terms=TERMS,
        most_megabytes=limits.FILE_BYTES // limits.MB,
    )


def _store(site: Site) -> BuildStore:
    return BuildStore(site.archive)


def _opening(site: Site, context: Data) -> Data:
    """The form as it opens. A build knows no clock, so the period is the newest decision's first year."""
    newest = next(reversed(site.catalogue.decisions.values()), None)
    own = site.catalogue.decisions_of(context["host"])
    today = own[-1].span.first if own else newest.span.first if newest else date(2000, 1, 1)
    arguments = {**context, "state": {}, "today": today.isoformat()}
    answer = form_call.answer(Call(arguments, site.once(_store)))
    for name, options in answer["layout"]["options"].items():
        if name.endswith(".entity") and len(options) > _MOST_COMPANIES_LISTED:
            options[:] = [option for option in options if option[0] in (answer["state"][name], "")]
    return answer
