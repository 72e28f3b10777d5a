"""Tests the supply prices on an invoice against the approved maxima."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple

from sadzobnik import exact
from sadzobnik.billing import cautions, charges, display
from sadzobnik.billing.assemble import is_household
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.levies import Vat
from sadzobnik.billing.lines import Rate
from sadzobnik.billing.rating import RatedPeriod
from sadzobnik.billing.tariff import bill_tariff
from sadzobnik.days import Span
from sadzobnik.exact import plain
from sadzobnik.prices.components import COMPONENTS, unbanded
from sadzobnik.words.language import Euros, InputError, Lang, Message, euros, show
from sadzobnik.words.wordings import Wordings

say = Wordings("advice")
say_bill = Wordings("bill")
refuse = Wordings("request")

HEADINGS = (say_bill.item, say_bill.period, say.maximum, say.invoiced, say.excess)


class Finding(NamedTuple):
    """One price on one run of days. `invoiced` is without VAT and in the maximum's unit."""

    component: str
    span: Span
    maximum: Rate
    invoiced: Fraction
    excess_cents: int

    @property
    def over(self) -> bool:
        return self.invoiced > Fraction(self.maximum.value)

    def cells(self, lang: Lang) -> list[str]:
        """This finding as a table's row, under HEADINGS."""
        return [
            COMPONENTS[self.component].label.text(lang),
            display.days(self.span, lang),
            display.price(self.maximum, lang),
            display.price(self.maximum._replace(value=exact.shown(self.invoiced, 6)), lang),
            euros(exact.money(self.excess_cents), lang) if self.over else "–",
        ]


@dataclass(frozen=True)
class Overcharge:
    findings: list[Finding]
    notes: list[Message]

    @property
    def over(self) -> bool:
        return any(finding.over for finding in self.findings)

    @property
    def excess(self) -> Decimal:
        """Before VAT. Each price is a maximum of its own, so a low one does not make up for a high one."""
        return exact.money(sum(finding.excess_cents for finding in self.findings))

    @property
    def verdict(self) -> Message:
        return say.overcharged(excess=Euros(self.excess)) if self.over else say.not_overcharged()

    def to_json(self, lang: Lang = "en") -> dict[str, Any]:
        return {
            "over": self.over,
            "excess": plain(self.excess),
            "prices": [
                {
                    "what": finding.component,
                    "from": finding.span.first.isoformat(),
                    "to": finding.span.last.isoformat(),
                    "maximum": plain(finding.maximum.value),
                    "invoiced": plain(exact.shown(finding.invoiced, 8)),
                    "unit": finding.maximum.unit,
                    "over": finding.over,
                    "excess": plain(exact.money(finding.excess_cents)),
                    "source": show(finding.maximum.source, lang),
                }
                for finding in self.findings
            ],
            "notes": [note.text(lang) for note in self.notes],
        }


def check_invoice(case: BillingCase) -> Overcharge:
    request = case.request
    if not request.supply:
        raise InputError(refuse.needs_supply(), "supply.entity")
    if not request.invoice:
        raise InputError(refuse.needs_invoice(), "invoice")
    own_vat = {key: price for key, price in request.own_prices.items() if key == "vat"}
    case = replace(case, request=replace(request, own_prices=own_vat))
    billed = bill_tariff(case, "supply", request.supply)
    findings = [finding for rated in billed.rated_periods for finding in _findings(case, rated)]
    notes = [note for note in billed.section.notes if note.code in ("reported", "may_be_amended")]
    if any(f.over and f.invoiced < Fraction(f.maximum.value) * Fraction(1005, 1000) for f in findings):
        notes.append(say.may_be_rounding())
    if len(billed.rated_periods) > 1:
        notes.append(say.maxima_change())
    return Overcharge(findings, [*notes, say.only_regulated()])


def _findings(case: BillingCase, rated: RatedPeriod) -> Iterator[Finding]:
    invoice = case.request.invoice
    for key in invoice:
        if not any(key in (name, unbanded(name)) for name in rated.rates):
            names = [COMPONENTS[name].label for name in rated.rates]
            raise InputError(refuse.no_such_price(code=rated.tariff.code, names=names), f"invoice.{key}")
        price = invoice[key]
        if key != "fee" and cautions.has_doubtful_unit(Rate.of_own(price)):  # any verdict would mislead
            doubt = say_bill.check_unit(name=COMPONENTS[key].label, price=price.value, unit=price.unit)
            raise InputError(doubt, f"invoice.{key}")
    for span, gross in _vat_factors(case, rated.span):
        for name, maximum in rated.rates.items():
            if given := invoice.get(name) or invoice.get(unbanded(name)):
                each = Rate.of_own(given).each / gross
                quantity = (
                    rated.months(span).payments
                    if name == "fee"
                    else charges.band_kwh(case, rated, name, span)
                )
                excess = max(exact.cents(quantity * each) - maximum.cents(quantity), 0)
                yield Finding(name, span, maximum, each / maximum._replace(value=Decimal(1)).each, excess)


def _vat_factors(case: BillingCase, span: Span) -> list[tuple[Span, Fraction]]:
    if not case.request.invoice_includes_vat:
        return [(span, exact.ONE)]
    vat = Vat(case, is_household(case, case.request.supply, None))
    if vat.section.missing:
        raise InputError(refuse.no_vat_rate(), "invoice_includes_vat")
    return [(days, 1 + rate.each) for whole, rate in vat.rates if (days := whole.overlap(span))]
