"""The charges on every kWh that come from acts and system tariffs, and VAT on the whole."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

from sadzobnik import exact
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.lines import BillSection, Line, Rate
from sadzobnik.days import DAY, Span
from sadzobnik.prices.levy import STATE_CAPS, VAT, Levy
from sadzobnik.request.model import OWN_LEVIES
from sadzobnik.words.wordings import Wordings

say = Wordings("bill")

_EXCISE = "excise"


def levy_section(case: BillingCase, household: bool) -> BillSection:
    section = BillSection("levies")
    charged = {levy.charge.replace("-", "_"): levy for levy in case.catalogue.levies.values()}
    for key in sorted(charged.keys() - {VAT, STATE_CAPS.replace("-", "_")}, key=_order):
        if key == _EXCISE and case.request.excise_exempt:
            continue
        for span, rate in dated_rates(case, charged[key], household, section):
            if rate.value:
                section.charge(key, charged[key].name, span, case.usage.kwh(span), "kWh", rate)
    for key in OWN_LEVIES:
        if key not in charged:
            section.lack(key, say.missing_charge(name=key), case.span)
    return section


def _order(key: str) -> tuple[int, str]:
    return (OWN_LEVIES.index(key) if key in OWN_LEVIES else len(OWN_LEVIES), key)


def dated_rates(
    case: BillingCase, levy: Levy, household: bool, section: BillSection
) -> list[tuple[Span, Rate]]:
    """A charge's rates over the period. The visitor's own fills gaps and replaces what is unconfirmed."""
    key = levy.charge.replace("-", "_")
    own = case.request.own_prices.get(key)
    rates = []
    for value in levy.rates(household):
        days = value.span.overlap(case.span)
        if days is None or (own and not value.confirmed):
            continue
        if value.max_kwh and case.yearly_kwh > Fraction(value.max_kwh):
            section.note(say.levy_limit(name=levy.name, most=value.max_kwh))
            continue
        rates.append((days, Rate.of_levy(levy, value)))
        if not value.confirmed:
            section.note(say.unconfirmed(name=levy.name, why=value.note or ""))
        if value.open_ended and days.last > levy.checked_on:
            section.note(say.law_read_until(day=levy.checked_on))
    for gap in case.span.without(span for span, _ in rates):
        if own:
            rates.append((gap, Rate.of_own(own[0])))
        else:
            section.lack(key, levy.name, gap, (key,) if key in (*OWN_LEVIES, VAT) else ())
    return sorted(rates, key=lambda dated: dated[0])


class Vat:
    """The period's VAT rates. Its sheet says what is doubtful or missing about them."""

    def __init__(self, case: BillingCase, household: bool) -> None:
        self.span = case.span
        self.section = BillSection(VAT)
        self.rates: list[tuple[Span, Rate]] = []
        levy = case.catalogue.levies.get(VAT)
        if levy is None:
            self.section.lack(VAT, say.vat, case.span)
            return
        for span, rate in dated_rates(case, levy, household, self.section):
            if (
                self.rates
                and self.rates[-1][1].value == rate.value
                and self.rates[-1][0].last + DAY == span.first
            ):
                span = Span(self.rates.pop()[0].first, span.last)
            self.rates.append((span, rate))
        if len(self.rates) > 1:
            self.section.note(say.vat_split(days=[span.first for span, _ in self.rates[1:]]))

    def lines(self, charged: Sequence[Line], net_cents: int) -> list[Line]:
        """One line for each rate. A charge that spans a change is shared out by days."""
        lines = []
        for span, rate in self.rates:
            is_first = span.first == self.span.first
            before = 0 if is_first else _net_until(charged, Span(self.span.first, span.first - DAY))
            until = (
                net_cents
                if span.last == self.span.last
                else _net_until(charged, Span(self.span.first, span.last))
            )
            base = Fraction(until - before, 100)
            lines.append(Line(VAT, VAT, say.vat, span, base, "EUR", rate, None, rate.cents(base)))
        return lines


def _net_until(charged: Sequence[Line], span: Span) -> int:
    """Cents charged for `span`. Taking running totals makes the bases add up to the net exactly."""
    shares = (Fraction(c.cents * days.days, c.span.days) for c in charged if (days := c.span.overlap(span)))
    return exact.cents(sum(shares, exact.ZERO) / 100)
