"""The charges that any tariff can have: so much a month, and so much a kWh."""

from __future__ import annotations

from fractions import Fraction
from functools import partial

from sadzobnik import exact
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.facts import MissingFactError
from sadzobnik.billing.lines import BillSection
from sadzobnik.billing.rating import EXTRA_FEEDER, RatedPeriod, rate_on
from sadzobnik.billing.usage import share_of_months
from sadzobnik.days import Span
from sadzobnik.prices.components import COMPONENTS, PER_KWH, bands_of
from sadzobnik.words.wordings import Wordings

say = Wordings("bill")
refuse = Wordings("request")

OF_FEEDER = ("distribution", "distribution_vt", "distribution_nt", "losses")  # an extra feeder's prices a kWh


def monthly_fees(_case: BillingCase, rated: RatedPeriod, section: BillSection) -> None:
    for name, rate in rated.rates.items():
        if COMPONENTS[name].kind == "month":
            count, working = rated.months(rated.span)
            label = COMPONENTS[name].label
            section.charge(name, label, rated.span, count, "month", rate, working, measure=rated.payments)


def energy(case: BillingCase, rated: RatedPeriod, section: BillSection) -> None:
    names = [name for name in rated.rates if name in PER_KWH]
    if not names:
        return
    if not case.usage.known:
        raise MissingFactError("kwh", refuse.needs_kwh(), "consumption.kwh")
    through_feeder, added = _feeder_kwh(case, rated, section), transformer_factor(case, rated)
    for name in names:
        kwh, rate, working = band_kwh(case, rated, name, rated.span), rated.rates[name], None
        if through_feeder:
            kwh -= through_feeder * kwh / case.usage.kwh(rated.span)
        if added != 1:
            working = say.with_transformer(kwh=exact.shown(kwh), percent=exact.shown(100 * (added - 1)))
            kwh *= added
        if rated.use_band and name != "losses":
            share = rated.distribution_share
            working = say.share_of_price(percent=exact.shown(100 * share), price=rate.value)
            rate = rate.times(share)
        measure = partial(band_kwh, case, rated, name)
        section.charge(name, COMPONENTS[name].label, rated.span, kwh, "kWh", rate, working, measure=measure)


def band_kwh(case: BillingCase, rated: RatedPeriod, component: str, span: Span) -> Fraction:
    band = COMPONENTS[component].band
    if band == "all":
        return case.usage.kwh(span)
    return case.by_band(span, rated.name, rated.tariff.nt_windows)[band]


def transformer_factor(case: BillingCase, rated: RatedPeriod) -> Fraction:
    """What the metered kWh are multiplied by where the meter is behind the transformer."""
    percent = case.request.connection.transformer_loss_percent
    return 1 + percent / 100 if percent and rated.is_business_network else exact.ONE


def _feeder_kwh(case: BillingCase, rated: RatedPeriod, section: BillSection) -> Fraction:
    """Bill the kWh that came through an extra feeder at its own prices, and return them."""
    if not (
        rated.is_business_network and case.request.connection.extra_feeder_kw and case.usage.kwh(rated.span)
    ):
        return exact.ZERO
    kwh = min(share_of_months(case.usage, rated.span, "extra_feeder_kwh"), case.usage.kwh(rated.span))
    if not kwh:
        return kwh
    rates = {name: rate_on(case, rated, EXTRA_FEEDER, name, rated.span.first) for name in OF_FEEDER}
    bands = bands_of("distribution")
    for name in (*(bands if any(map(rates.get, bands)) else ["distribution"]), "losses"):
        what = f"extra_feeder_{name}"
        label = say.part_and_charge(part=say.extra_feeder, charge=COMPONENTS[name].label)
        if rate := rates[name]:
            # The feeder's kWh fall into VT and NT as the whole point's do.
            in_band = band_kwh(case, rated, name, rated.span) / case.usage.kwh(rated.span)
            quantity = kwh * in_band * transformer_factor(case, rated)
            measure = partial(share_of_months, case.usage, figure="extra_feeder_kwh")
            section.charge(what, label, rated.span, quantity, "kWh", rate, measure=measure)
        else:
            section.lack(what, label, rated.span)
    return kwh
