"""The JSON files under api/v1/. api_schema.py describes them, and no key of theirs may ever go."""

import json
from collections.abc import Iterator
from functools import partial

from sadzobnik import addresses
from sadzobnik.exact import plain
from sadzobnik.prices.model import Company, Data, Decision, Price
from sadzobnik.prices.timeline import Period
from sadzobnik_site.site import public_addresses, summaries
from sadzobnik_site.site.entries import Asset, Entry
from sadzobnik_site.site.registry import Site

GLOBALS = {"public_addresses": public_addresses}


def provide(site: Site) -> Iterator[Entry]:
    yield Asset(public_addresses.API_INDEX, partial(_index, site))
    for ico, company in site.catalogue.companies.items():
        yield Asset(public_addresses.company_data(ico), partial(_company, site, company))
    for number, decision in site.catalogue.decisions.items():
        yield Asset(public_addresses.decision_data(number), partial(_decision, site, decision))
    for charge in site.catalogue.levies:
        yield Asset(public_addresses.levy_data(charge), partial(_levy, site, charge))


def _root(site: Site, path: str) -> str:
    """The site's root, as the file at `path` links to it."""
    return site.url or "../" * path.count("/")


def _written(data: Data) -> bytes:
    return json.dumps(data, ensure_ascii=False).encode() + b"\n"


def _index(site: Site) -> bytes:
    root, catalogue = _root(site, public_addresses.API_INDEX), site.catalogue
    companies = [
        {"ico": ico, "name": company.name, "data": root + public_addresses.company_data(ico)}
        for ico, company in sorted(catalogue.companies.items())
    ]
    return _written(
        {
            "notice": {lang: site.view("", lang).t("data.notice") for lang in ("sk", "en")},
            "companies": companies,
            "decisions": [_listed(decision, root) for decision in catalogue.decisions.values()],
            "levies": [
                {"charge": charge, "data": root + public_addresses.levy_data(charge)}
                for charge in sorted(catalogue.levies)
            ],
        }
    )


def _listed(decision: Decision, root: str) -> Data:
    return {
        "number": decision.number,
        "date": str(decision.issued),
        "company": decision.company,
        "activity": decision.activity,
        "data": root + public_addresses.decision_data(decision.number),
    }


def _company(site: Site, company: Company) -> bytes:
    root = _root(site, public_addresses.company_data(company.ico))
    periods = site.catalogue.periods(company.ico)
    codes = sorted(periods, key=summaries.code_order)
    return _written(
        {
            "ico": company.ico,
            "name": company.name,
            **({"address": company.address} if company.address else {}),
            "page": root + addresses.company(company.ico),
            "decisions": [_listed(decision, root) for decision in site.catalogue.decisions_of(company.ico)],
            "tariffs": {code: [_period(period) for period in periods[code]] for code in codes},
        }
    )


def _period(period: Period) -> Data:
    tariff, decision = period.tariff, period.decision
    uncertain = period.basis == "held" and decision.uncertain_from <= period.span.last
    return {
        "valid_from": str(period.span.first),
        "valid_to": str(period.span.last),
        **({"uncertain_from": str(decision.uncertain_from)} if uncertain else {}),
        "basis": period.basis,
        "activity": decision.activity,
        **({"customer": tariff.customer} if tariff.customer else {}),
        "name": {"sk": tariff.name.sk, "en": tariff.name.en},
        "prices": {component: _price(price) for component, price in tariff.prices.items()},
        "missing": period.lacks,
    }


def _price(price: Price) -> Data:
    found = {"value": plain(price.value), "unit": price.unit, "decision": price.decision}
    return {**found, "clause": price.clause} if price.clause else found


def _decision(site: Site, decision: Decision) -> bytes:
    span = summaries.effective_span(site, decision)
    page = _root(site, public_addresses.decision_data(decision.number)) + addresses.decision(decision.number)
    applies = {"applies_until": str(span.last)} if span else {}
    return _written({**site.archive.decisions[decision.number], **applies, "page": page})


def _levy(site: Site, charge: str) -> bytes:
    page = _root(site, public_addresses.levy_data(charge)) + addresses.levy(charge)
    return _written({**site.archive.levies[charge], "page": page})
