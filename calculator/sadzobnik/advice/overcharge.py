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
from sadzobnik.billing.job import Job
from sadzobnik.billing.levies import Vat
from sadzobnik.billing.lines import Rate
from sadzobnik.billing.runs import Run
from sadzobnik.billing.tariff import bill_side
from sadzobnik.components import COMPONENTS, unbanded
from sadzobnik.days import Span
from sadzobnik.exact import plain
from sadzobnik.language import Euros, InputError, Lang, Message, euros, show
from sadzobnik.texts import advice as say
from sadzobnik.texts import bill as say_bill
from sadzobnik.texts import request as refuse

HEADINGS = (say_bill.ITEM, say_bill.PERIOD, say.MAXIMUM, say.INVOICED, say.EXCESS)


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
        return say.OVERCHARGED(excess=Euros(self.excess)) if self.over else say.NOT_OVERCHARGED()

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


def check_invoice(job: Job) -> Overcharge:
    request = job.request
    if not request.supply:
        raise InputError(refuse.NEEDS_SUPPLY(), "supply.entity")
    if not request.invoice:
        raise InputError(refuse.NEEDS_INVOICE(), "invoice")
    own_vat = {key: price for key, price in request.own_prices.items() if key == "vat"}
    job = replace(job, request=replace(request, own_prices=own_vat))
    side = bill_side(job, "supply", request.supply)
    findings = [finding for run in side.runs for finding in _findings(job, run)]
    notes = [note for note in side.sheet.notes if note.code in ("reported", "may_be_amended")]
    if any(f.over and f.invoiced < Fraction(f.maximum.value) * Fraction(1005, 1000) for f in findings):
        notes.append(say.MAY_BE_ROUNDING())
    if len(side.runs) > 1:
        notes.append(say.MAXIMA_CHANGE())
    return Overcharge(findings, [*notes, say.ONLY_REGULATED()])


def _findings(job: Job, run: Run) -> Iterator[Finding]:
    invoice = job.request.invoice
    for key in invoice:
        if not any(key in (name, unbanded(name)) for name in run.rates):
            names = [COMPONENTS[name].label for name in run.rates]
            raise InputError(refuse.NO_SUCH_PRICE(code=run.tariff.code, names=names), f"invoice.{key}")
        price = invoice[key]
        if key != "fee" and cautions.has_doubtful_unit(Rate.of_own(price)):  # any verdict would mislead
            doubt = say_bill.CHECK_UNIT(name=COMPONENTS[key].label, price=price.value, unit=price.unit)
            raise InputError(doubt, f"invoice.{key}")
    for span, gross in _vat_factors(job, run.span):
        for name, maximum in run.rates.items():
            if given := invoice.get(name) or invoice.get(unbanded(name)):
                each = Rate.of_own(given).each / gross
                quantity = (
                    run.months(span).payments if name == "fee" else charges.band_kwh(job, run, name, span)
                )
                excess = max(exact.cents(quantity * each) - maximum.cents(quantity), 0)
                yield Finding(name, span, maximum, each / maximum._replace(value=Decimal(1)).each, excess)


def _vat_factors(job: Job, span: Span) -> list[tuple[Span, Fraction]]:
    if not job.request.invoice_includes_vat:
        return [(span, exact.ONE)]
    vat = Vat(job, is_household(job, job.request.supply, None))
    if vat.sheet.missing:
        raise InputError(refuse.NO_VAT_RATE(), "invoice_includes_vat")
    return [(days, 1 + rate.each) for whole, rate in vat.rates if (days := whole.overlap(span))]
