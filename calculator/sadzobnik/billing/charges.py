"""The charges that any tariff can have: so much a month, and so much a kWh."""

from __future__ import annotations

from fractions import Fraction

from sadzobnik import exact
from sadzobnik.billing.job import Job
from sadzobnik.billing.lines import Sheet
from sadzobnik.billing.runs import Run, rate_on
from sadzobnik.billing.usage import share_of_months
from sadzobnik.components import COMPONENTS, PER_KWH
from sadzobnik.days import Span
from sadzobnik.language import InputError
from sadzobnik.texts import bill as say
from sadzobnik.texts import request as refuse


def monthly_fee(run: Run, sheet: Sheet) -> None:
    if rate := run.rates.get("fee"):
        count, working = run.months(run.span)
        sheet.charge("fee", COMPONENTS["fee"].label, run.span, count, "month", rate, working)


def energy(job: Job, run: Run, sheet: Sheet) -> None:
    names = [name for name in run.rates if name in PER_KWH]
    if not names:
        return
    if not job.usage.known:
        raise InputError(refuse.NEEDS_KWH(), "consumption.kwh")
    through_feeder, added = _feeder_kwh(job, run, sheet), transformer_factor(job, run)
    for name in names:
        kwh, rate, working = band_kwh(job, run, name, run.span), run.rates[name], None
        if through_feeder:
            kwh -= through_feeder * kwh / job.usage.kwh(run.span)
        if added != 1:
            working = say.WITH_TRANSFORMER(kwh=exact.shown(kwh), percent=exact.shown(100 * (added - 1)))
            kwh *= added
        if run.use_band and name != "losses":
            share = run.percent("distribution_percent")
            working = say.SHARE_OF_PRICE(percent=exact.shown(100 * share), price=rate.value)
            rate = rate.times(share)
        sheet.charge(name, COMPONENTS[name].label, run.span, kwh, "kWh", rate, working)


def band_kwh(job: Job, run: Run, component: str, span: Span) -> Fraction:
    band = COMPONENTS[component].band
    if band == "all":
        return job.usage.kwh(span)
    return job.by_band(span, run.name, run.tariff.nt_windows)[band]


def transformer_factor(job: Job, run: Run) -> Fraction:
    """What the metered kWh are multiplied by where the meter is behind the transformer."""
    percent = job.request.connection.transformer_loss_percent
    return 1 + percent / 100 if percent and run.is_business_network else exact.ONE


def _feeder_kwh(job: Job, run: Run, sheet: Sheet) -> Fraction:
    """Bill the kWh that came through an extra feeder at its own prices, and return them."""
    if not (run.is_business_network and job.request.connection.extra_feeder_kw and job.usage.kwh(run.span)):
        return exact.ZERO
    kwh = min(share_of_months(job.usage, run.span, "extra_feeder_kwh"), job.usage.kwh(run.span))
    for name in ("distribution", "losses") if kwh else ():
        label = say.PART_AND_CHARGE(part=say.EXTRA_FEEDER, charge=COMPONENTS[name].label)
        if rate := rate_on(job, run, "extra-feeder", name, run.span.first):
            quantity = kwh * transformer_factor(job, run)
            sheet.charge(f"extra_feeder_{name}", label, run.span, quantity, "kWh", rate)
        else:
            sheet.lack(f"extra_feeder_{name}", label, run.span)
    return kwh
