"""Answers, after a pause in typing, with what takes longer than a bill: rankings, charts and downloads."""

from __future__ import annotations

import json
from collections.abc import Callable

from sadzobnik.advice.comparison import Comparison
from sadzobnik.advice.ranking import rank
from sadzobnik.billing.assemble import Biller
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.result import bill_csv
from sadzobnik.billing.usage import Metered
from sadzobnik.prices.levy import STATE_CAPS
from sadzobnik.prices.model import Data
from sadzobnik.request.schedule import parse_schedule
from sadzobnik.web import usage_view
from sadzobnik.web.charts import break_even_chart
from sadzobnik.web.entry import Call
from sadzobnik.web.form import Form
from sadzobnik.web.form_call import form_of, sentence
from sadzobnik.web.markup import join, tag
from sadzobnik.web.ranking_view import ranking_view
from sadzobnik.words.language import InputError
from sadzobnik.words.wordings import Wordings

say = Wordings("result")


def answer(call: Call) -> Data:
    """Takes what a form call does, and `wanted`: ranking, charts, csv or json. Gives `text`."""
    form = form_of(call)
    wanted = call.arguments["wanted"]
    try:
        text = _WANTED[wanted](form)
    except InputError as error:
        return {"text": tag("p", sentence(error.message.text(form.lang))), "regions": {}, "failed": True}
    if wanted in ("csv", "json"):
        kind = "text/csv" if wanted == "csv" else "application/json"
        return {"text": text, "file": {"name": f"sadzobnik.{wanted}", "type": kind, "text": text}}
    regions = {"charts": text} if wanted == "charts" else {"saving": "", "findings": "", "ranking": text}
    return {"text": text, "regions": regions}


def _ranking(form: Form) -> str:
    case, host = form.case(), form.choices.host
    chosen = [choice.entity for choice in (case.request.supply, case.request.distribution) if choice]
    if not chosen:
        return tag("p", say.ranking_needs_company.text(form.lang))
    if case.request.supply and not host:
        case = form.case(catalogue=form.store.catalogue(chosen, _years(case)))
    companies = form.choices.companies if case.request.supply and not host else {}
    unheld = [
        c["name"] for ico, c in companies.items() if "supply" in c and not case.catalogue.decisions_of(ico)
    ]
    return ranking_view(Comparison(case, rank(Biller(case))), form.lang, unheld)


def _years(case: BillingCase) -> set[int]:
    """The period's years, and those whose prices a claimed cap starts from."""
    caps = case.catalogue.levies.get(STATE_CAPS)
    claimed = [cap for cap in (caps.values if caps else ()) if cap.applies_to == case.request.state_aid]
    bases = {cap.base_day.year for cap in claimed if cap.base_day and cap.span.overlap(case.span)}
    return bases | set(range(case.span.first.year, case.span.last.year + 1))


def _charts(form: Form) -> str:
    case, lang = form.case(), form.lang
    biller = Biller(case)
    supply = biller.billed("supply", case.request.supply)
    comparison = Comparison(case, rank(biller, [case.request.supply.entity] if case.request.supply else []))
    sections = [
        *(break_even_chart(found, lang) for found in comparison.break_evens),
        usage_view.shifting(case, comparison.ranking, lang),
        usage_view.monthly_costs(case, lang),
    ]
    if isinstance(case.usage, Metered):
        from sadzobnik.web.heat_map_view import heat_map_view

        printed = supply.tariff.nt_windows if supply.tariff else None
        schedule = parse_schedule(printed) if printed else case.request.nt_hours
        sections.append(usage_view.bands(case, supply, lang))
        sections.append(heat_map_view(case.usage.series, case.usage.as_read(case.span), schedule, lang))
    if case.request.distribution:
        from sadzobnik.web.capacity_view import capacity_advice

        sections += capacity_advice(case, lang)
    return join(tag("div", section, class_="card") for section in sections if section)


def _csv(form: Form) -> str:
    return bill_csv(Biller(form.case()).as_requested(), form.lang)


def _json(form: Form) -> str:
    return (
        json.dumps(Biller(form.case()).as_requested().to_json(form.lang), ensure_ascii=False, indent=2) + "\n"
    )


_WANTED: dict[str, Callable[[Form], str]] = {
    "ranking": _ranking,
    "findings": _ranking,
    "charts": _charts,
    "csv": _csv,
    "json": _json,
}
