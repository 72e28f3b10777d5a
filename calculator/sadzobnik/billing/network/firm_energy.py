"""What a firm pays a kWh, allowing for an extra feeder, a transformer and a charging station's band."""

from __future__ import annotations

from fractions import Fraction
from functools import partial

from sadzobnik import exact
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.charges.basic import band_kwh, rates_per_kwh
from sadzobnik.billing.lines import BillSection
from sadzobnik.billing.network.period import NetworkPeriod, rate_on
from sadzobnik.billing.rates.rating import EXTRA_FEEDER
from sadzobnik.billing.usage import share_of_months
from sadzobnik.prices.components import COMPONENTS, bands_of
from sadzobnik.words.wordings import Wordings

say = Wordings("bill")

OF_FEEDER = ("distribution", "distribution_vt", "distribution_nt", "losses")  # an extra feeder's prices a kWh


def energy(case: BillingCase, rated: NetworkPeriod, section: BillSection) -> None:
    if not (rates := rates_per_kwh(case, rated)):
        return
    through_feeder, added = _feeder_kwh(case, rated, section), transformer_factor(case, rated)
    for name, rate in rates.items():
        kwh, working = band_kwh(case, rated, name, rated.span), None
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


def transformer_factor(case: BillingCase, rated: NetworkPeriod) -> Fraction:
    """What the metered kWh are multiplied by where the meter is behind the transformer."""
    percent = case.request.connection.transformer_loss_percent
    return 1 + percent / 100 if percent and rated.is_business_network else exact.ONE


def _feeder_kwh(case: BillingCase, rated: NetworkPeriod, section: BillSection) -> Fraction:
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
