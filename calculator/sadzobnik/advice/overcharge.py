"""Tests the supply prices on an invoice against the approved maxima."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple

from sadzobnik import exact
from sadzobnik.advice.section import Section, Table, amount, in_euros
from sadzobnik.billing import charges, display
from sadzobnik.billing.assemble import is_household
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.levies import Vat
from sadzobnik.billing.lines import Rate
from sadzobnik.billing.rating import RatedPeriod
from sadzobnik.billing.tariff import bill_tariff
from sadzobnik.days import Span
from sadzobnik.exact import plain
from sadzobnik.prices.components import COMPONENTS, unbanded, unit_label
from sadzobnik.prices.period import Period
from sadzobnik.words.language import Euros, InputError, Lang, Message, euros, show
from sadzobnik.words.wordings import Wordings

say = Wordings("advice")
say_bill = Wordings("bill")
refuse = Wordings("request")

HEADINGS = (say_bill.item, say_bill.period, say.maximum, say.invoiced, say.excess)
# An invoice that rounds a price may put it this far above the maximum.
_ROUNDING = Fraction(1005, 1000)


class Finding(NamedTuple):
    """One price on one run of days. `invoiced` is without VAT and in the maximum's unit."""

    component: str
    span: Span
    maximum: Rate
    invoiced: Fraction
    excess_cents: int
    binds: bool  # whether the customer may claim the maximum

    @property
    def over(self) -> bool:
        return self.binds and self.invoiced > Fraction(self.maximum.value)

    def cells(self, lang: Lang) -> list[str]:
        """This finding as a row in the terminal, under HEADINGS."""
        return [
            COMPONENTS[self.component].label.text(lang),
            display.days(self.span, lang),
            display.price(self.maximum, lang),
            display.price(self.maximum._replace(value=exact.shown(self.invoiced, 6)), lang),
            euros(exact.money(self.excess_cents), lang) if self.over else "–",
        ]

    def row(self, *, dated: bool) -> tuple[object, ...]:
        """As bare figures, which fit a phone and stay numbers in a spreadsheet."""
        label, unit = COMPONENTS[self.component].label, unit_label(self.maximum.unit)
        name = say.price_in_unit(name=label, unit=unit)
        return (
            say.on_days(name=name, first=self.span.first, last=self.span.last) if dated else name,
            self.maximum.value,
            exact.shown(self.invoiced, 6),
            in_euros(self.excess_cents) if self.over else None,
        )


@dataclass(frozen=True)
class Overcharge:
    findings: list[Finding]
    notes: list[Message]
    above_limit: Message | None = None  # why the maxima bind on none of the days
    confirmed: bool = True  # False where the prices that we test against are second-hand

    @property
    def over(self) -> bool:
        return any(finding.over for finding in self.findings)

    @property
    def excess_cents(self) -> int:
        """Before VAT. Each price is a maximum of its own, so a low one does not make up for a high one."""
        return sum(finding.excess_cents for finding in self.findings)

    @property
    def excess(self) -> Decimal:
        return exact.money(self.excess_cents)

    @property
    def verdict(self) -> Message:
        if self.above_limit:
            return self.above_limit
        if not self.over:
            return say.not_overcharged() if self.confirmed else say.not_above_unconfirmed()
        return (say.overcharged if self.confirmed else say.above_unconfirmed)(excess=Euros(self.excess))

    def section(self) -> Section:
        dated = len({finding.span for finding in self.findings}) > 1
        headings = (
            say_bill.item,
            say.maximum if self.confirmed else say.listed_price,
            say.invoiced,
            say.excess,
        )
        table = Table(say.prices_caption, headings, [finding.row(dated=dated) for finding in self.findings])
        return Section(say.overcharge_heading, self.verdict, [table], self.notes)

    def to_json(self, lang: Lang = "en") -> dict[str, Any]:
        return {
            "over": self.over,
            "excess": plain(self.excess),
            "binding": self.above_limit is None,
            "verdict": self.verdict.text(lang),
            "prices": [
                {
                    "what": finding.component,
                    "from": finding.span.first.isoformat(),
                    "to": finding.span.last.isoformat(),
                    "maximum": plain(finding.maximum.value),
                    "invoiced": plain(exact.shown(finding.invoiced, 8)),
                    "unit": finding.maximum.unit,
                    "over": finding.over,
                    "excess": amount(finding.excess_cents),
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
    case = case.with_request(own_prices=own_vat, end_prices={}, discount={}, estimate=False)
    billed = bill_tariff(case, "supply", request.supply)
    findings = [finding for rated in billed.rated_periods for finding in _findings(case, rated)]
    notes = [note for note in billed.section.notes if note.code in ("reported", "may_be_amended")]
    if any(f.over and f.invoiced < Fraction(f.maximum.value) * _ROUNDING for f in findings):
        notes.append(say.may_be_rounding())
    if len(billed.rated_periods) > 1:
        notes.append(say.maxima_change())
    periods = [rated.period for rated in billed.rated_periods if rated.period]
    limits = [limit for period in periods if (limit := _above_limit(case, period))]
    return Overcharge(
        findings,
        [*notes, say.only_regulated()],
        limits[-1] if len(limits) == len(periods) else None,
        all(period.source.regulated for period in periods),
    )


def _above_limit(case: BillingCase, period: Period) -> Message | None:
    """The maxima protect only customers up to a yearly consumption, where the decision sets one."""
    customer = period.customers.get(period.tariff.customer or "")
    if not (customer and customer.max_kwh and case.yearly_kwh > Fraction(customer.max_kwh)):
        return None
    return say.maxima_do_not_bind(limit=customer.max_kwh, kwh=exact.rounded(case.yearly_kwh, 0))


def _findings(case: BillingCase, rated: RatedPeriod) -> Iterator[Finding]:
    invoice = case.request.invoice
    for key in invoice:
        if not any(key in (name, unbanded(name)) for name in rated.rates):
            names = [COMPONENTS[name].label for name in rated.rates]
            raise InputError(refuse.no_such_price(code=rated.tariff.code, names=names), f"invoice.{key}")
    binds = not (rated.period and _above_limit(case, rated.period))
    for span, gross in _vat_factors(case, rated.span):
        for name, rate in rated.rates.items():
            maximum = rate.maximum or rate  # a supplier's own list may be lower
            if given := invoice.get(name) or invoice.get(unbanded(name)):
                each = Rate.of_own(given).each / gross
                quantity = (
                    rated.payments(span) if name == "fee" else charges.band_kwh(case, rated, name, span)
                )
                excess = max(exact.cents(quantity * each) - maximum.cents(quantity), 0) if binds else 0
                yield Finding(
                    name, span, maximum, each / maximum._replace(value=Decimal(1)).each, excess, binds
                )


def _vat_factors(case: BillingCase, span: Span) -> list[tuple[Span, Fraction]]:
    if not case.request.invoice_includes_vat:
        return [(span, exact.ONE)]
    vat = Vat(case, is_household(case, case.request.supply, None))
    if vat.section.missing:
        raise InputError(refuse.no_vat_rate(), "invoice_includes_vat")
    return [(days, 1 + rate.each) for whole, rate in vat.rates if (days := whole.overlap(span))]
