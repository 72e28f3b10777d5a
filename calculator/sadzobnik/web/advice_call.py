"""Answers, after a pause in typing, with what takes longer than a bill: rankings, charts and downloads."""

from __future__ import annotations

import json
from collections.abc import Callable

from sadzobnik.advice.comparison import Comparison
from sadzobnik.advice.ranking import rank
from sadzobnik.billing.assemble import Biller
from sadzobnik.billing.job import Job
from sadzobnik.billing.result import bill_csv
from sadzobnik.billing.usage import Metered
from sadzobnik.language import InputError
from sadzobnik.levy import STATE_CAPS
from sadzobnik.model import Data
from sadzobnik.schedule import parse_schedule
from sadzobnik.texts import form as say
from sadzobnik.web import usage_view
from sadzobnik.web.charts import break_even_chart
from sadzobnik.web.entry import Call
from sadzobnik.web.form import Form
from sadzobnik.web.form_call import form_of, sentence
from sadzobnik.web.markup import join, tag
from sadzobnik.web.ranking_view import ranking_view


def answer(call: Call) -> Data:
    """Takes what a form call does, and `wanted`: ranking, charts, csv or json. Gives `text`."""
    form = form_of(call)
    try:
        return {"text": _WANTED[call.arguments["wanted"]](form)}
    except InputError as error:
        return {"text": tag("p", sentence(error.message.text(form.lang))), "failed": True}


def _ranking(form: Form) -> str:
    job, host = form.job(), form.choices.host
    chosen = [choice.entity for choice in (job.request.supply, job.request.distribution) if choice]
    if not chosen:
        return tag("p", say.RANKING_NEEDS_COMPANY.text(form.lang))
    if job.request.supply and not host:
        job = form.job(catalogue=form.store.catalogue(chosen, _years(job)))
    companies = form.choices.companies if job.request.supply and not host else {}
    unheld = [
        c["name"] for ico, c in companies.items() if "supply" in c and not job.catalogue.decisions_of(ico)
    ]
    return ranking_view(Comparison(job, rank(Biller(job))), form.lang, unheld)


def _years(job: Job) -> set[int]:
    """The period's years, and those whose prices a claimed cap starts from."""
    caps = job.catalogue.levies.get(STATE_CAPS)
    claimed = [cap for cap in (caps.values if caps else ()) if cap.applies_to == job.request.state_aid]
    bases = {cap.base_day.year for cap in claimed if cap.base_day and cap.span.overlap(job.span)}
    return bases | set(range(job.span.first.year, job.span.last.year + 1))


def _charts(form: Form) -> str:
    job, lang = form.job(), form.lang
    biller = Biller(job)
    supply = biller.side("supply", job.request.supply)
    comparison = Comparison(job, rank(biller, [job.request.supply.entity] if job.request.supply else []))
    sections = [
        *(break_even_chart(found, lang) for found in comparison.break_evens),
        usage_view.shifting(job, comparison.ranking, lang),
        usage_view.monthly_costs(job, lang),
    ]
    if isinstance(job.usage, Metered):
        from sadzobnik.web.heat_map_view import heat_map_view

        printed = supply.tariff.nt_windows if supply.tariff else None
        schedule = parse_schedule(printed) if printed else job.request.nt_hours
        sections.append(usage_view.bands(job, supply, lang))
        sections.append(heat_map_view(job.usage.series, job.usage.as_read(job.span), schedule, lang))
    if job.request.distribution:
        from sadzobnik.web.capacity_view import capacity_advice

        sections += capacity_advice(job, lang)
    return join(tag("div", section, class_="card") for section in sections if section)


def _csv(form: Form) -> str:
    return bill_csv(Biller(form.job()).as_requested(), form.lang)


def _json(form: Form) -> str:
    return (
        json.dumps(Biller(form.job()).as_requested().to_json(form.lang), ensure_ascii=False, indent=2) + "\n"
    )


_WANTED: dict[str, Callable[[Form], str]] = {
    "ranking": _ranking,
    "charts": _charts,
    "csv": _csv,
    "json": _json,
}
