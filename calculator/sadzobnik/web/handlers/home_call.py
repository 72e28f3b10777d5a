"""The home page's answer. The build makes it for typical homes, and the browser for any other."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from sadzobnik.advice.household.typical_customers import (
    Assumptions,
    Customer,
    TypicalOption,
    invoice_link,
    options,
)
from sadzobnik.prices.company import Company
from sadzobnik.prices.levy import NO_AID
from sadzobnik.prices.shapes import Data, decode
from sadzobnik.web.entry import Call
from sadzobnik.web.form.field_messages import sentence
from sadzobnik.web.handlers.home_kwh import fix_buttons, read_kwh
from sadzobnik.web.markup import Html, join, tag
from sadzobnik.web.views.aid_view import aid_note, labelled
from sadzobnik.words.language import InputError, Lang, Message
from sadzobnik.words.wordings import Wordings

say = Wordings("typical")
say_aid = Wordings("aid")


def answer(call: Call) -> Data:
    """`{"html": ...}`, or `{"error": ..., "fixes": ...}` for the typed kWh."""
    given = call.arguments
    assumptions, lang = decode(Assumptions, given["assumptions"]), given["lang"]
    try:
        if given["home"] in assumptions.homes:
            customer = assumptions.home(given["home"], *given["equipment"])
        else:
            typed = read_kwh(given["kwh"], given.get("implausible", ""))
            customer = replace(assumptions.using(typed.kwh, given["equipment"]), is_odd=typed.is_odd)
    except InputError as error:
        return {"error": sentence(error.message.text(lang)), "fixes": fix_buttons(error, lang)}
    catalogue = call.store.catalogue([given["supplier"], given["network"]])
    found = options(catalogue, customer, given["supplier"], given["network"], given["year"])
    network = catalogue.companies[given["network"]]
    return {"html": view(found, customer, given["supplier"], network, given["year"], lang)}


def view(
    found: list[TypicalOption], customer: Customer, supplier: str, network: Company, year: int, lang: Lang
) -> Html:
    """The home page's answer as markup, with links relative to that page."""

    def text(element: str, message: Message, **attributes: object) -> Html:
        return tag(element, message.text(lang), **attributes)

    invoice = invoice_link(customer, supplier, network.key)
    lead = found[0] if found and found[0].is_meant_for_customer else None
    alternatives = _alternatives(found, lead, lang)
    why = _usual_is_closed(lead, lang) if lead else None
    if not (lead and lead.headline):
        lacking = say.no_prices_of(codes=lead.codes, year=year) if lead else say.no_prices(year=year)
        return join(
            text("p", say.from_invoice(), class_="figure"),
            why,
            text("p", lacking),
            tag("p", text("a", say.enter_prices(), href=invoice, class_="button primary")),
            alternatives,
        )
    heading = say.estimate_for if lead.headline.estimated else say.bill_for
    without_aid = text("a", say_aid.show_without(), href=lead.link_with({"state_aid": NO_AID}))
    buttons = [
        text("a", say.itemised(), href=lead.link, class_="button primary"),
        text("a", say.have_invoice(), href=invoice, class_="button"),
    ]
    return join(
        text("p", heading(year=year, kwh=customer.kwh), class_="eyebrow"),
        (
            join(
                tag("p", label.text(lang), class_="small aid-label") if label else None,
                text("p", each.figures, class_="figure"),
            )
            for label, each in labelled(lead.case, lead.headline)
        ),
        aid_note(lead.case, lead.headline, lang, without_aid),
        tag("p", " ".join(note.text(lang) for note in grounds(lead)), class_="small"),
        tag("p", buttons, class_="row"),
        _next_year(lead, lang),
        why,
        text("p", say.usual_tariff(name=lead.tariff.name, codes=lead.codes), class_="small"),
        alternatives,
    )


def _next_year(lead: TypicalOption, lang: Lang) -> Html | None:
    """The same home a year on, once its supplier or its network has published prices for that year."""
    catalogue, year = lead.case.catalogue, lead.case.span.first.year + 1
    companies = lead.supply.entity, lead.network.entity
    if not any(each.span.first.year == year for key in companies for each in catalogue.documents_of(key)):
        return None
    coming = next(iter(options(catalogue, lead.customer, *companies, year)), None)
    if not (coming and coming.headline and coming.is_meant_for_customer):
        return None
    link = tag("a", say.next_year(year=year).text(lang), href=coming.link)
    return tag("p", link, ": ", coming.headline.sentence.text(lang))


def _alternatives(found: list[TypicalOption], lead: TypicalOption | None, lang: Lang) -> Html:
    """The other open tariffs that have a total. Only one on the same years' prices is called cheaper."""
    cheaper: list[Html] = []
    others: list[Html] = []
    apart: list[Html] = []
    for option in found:
        if option is lead or not option.headline:
            continue
        saving = option.saving_on(lead) if lead and lead.headline else Decimal(0)
        name = say.tariff(name=option.tariff.name, codes=option.codes).text(lang)
        item = tag("li", tag("a", name, href=option.link), ": ", option.headline.sentence.text(lang))
        (apart if saving is None else cheaper if saving > 0 else others).append(item)
    return join(
        join(tag("p", heading.text(lang), class_="small"), tag("ul", items, class_="small"))
        for heading, items in ((say.cheaper, cheaper), (say.others, others), (say.not_comparable, apart))
        if items
    )


def _usual_is_closed(lead: TypicalOption, lang: Lang) -> Html | None:
    """Why such a home is not shown the ordinary tariffs, whose prices we may well hold."""
    if not (closed := lead.usual_is_closed):
        return None
    source = tag("a", say.networks_conditions.text(lang), href=closed.url) if closed.url else None
    return tag("p", closed.reason.text(lang), " ", source)


def grounds(option: TypicalOption) -> Iterator[Message]:
    """What a total rests on: our assumptions, the estimated prices, and sources that are not official."""
    customer, whole = option.customer, option.bill.whole if option.bill else None
    lines = whole.lines if whole else []
    if customer.kind:
        yield say.assumed_kwh()
    if option.tariff.two_rate:
        yield say.assumed_nt(percent=customer.nt_percent)
    if "breaker" in option.tariff.depends_on or any(line.what == "per_ampere" for line in lines):
        yield say.assumed_breaker(phases=customer.phases, amperes=customer.breaker_a)
    if years := sorted({line.rate.estimated_from for line in lines if line.rate.estimated_from}):
        yield say.estimated_from(years=years, count=len(years))
    if option.has_unofficial_prices:
        yield say.unofficial()
