"""The charges on every kWh that come from acts and system tariffs, and VAT on the whole."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

from sadzobnik import exact
from sadzobnik.billing.job import Job
from sadzobnik.billing.lines import Line, Rate, Sheet
from sadzobnik.days import DAY, Span
from sadzobnik.levy import STATE_CAPS, VAT, Levy
from sadzobnik.request import OWN_LEVIES
from sadzobnik.texts import bill as say

_EXCISE = "excise"


def levy_sheet(job: Job, household: bool) -> Sheet:
    sheet = Sheet("levies")
    charged = {levy.charge.replace("-", "_"): levy for levy in job.catalogue.levies.values()}
    for key in sorted(charged.keys() - {VAT, STATE_CAPS.replace("-", "_")}, key=_order):
        if key == _EXCISE and job.request.excise_exempt:
            continue
        for span, rate in dated_rates(job, charged[key], household, sheet):
            if rate.value:
                sheet.charge(key, charged[key].name, span, job.usage.kwh(span), "kWh", rate)
    for key in OWN_LEVIES:
        if key not in charged:
            sheet.lack(key, say.MISSING_CHARGE(name=key), job.span)
    return sheet


def _order(key: str) -> tuple[int, str]:
    return (OWN_LEVIES.index(key) if key in OWN_LEVIES else len(OWN_LEVIES), key)


def dated_rates(job: Job, levy: Levy, household: bool, sheet: Sheet) -> list[tuple[Span, Rate]]:
    """A charge's rates over the period. The visitor's own fills gaps and replaces what is unconfirmed."""
    key = levy.charge.replace("-", "_")
    own = job.request.own_prices.get(key)
    rates = []
    for value in levy.rates(household):
        days = value.span.overlap(job.span)
        if days is None or (own and not value.confirmed):
            continue
        if value.max_kwh and job.yearly_kwh > Fraction(value.max_kwh):
            sheet.note(say.LEVY_LIMIT(name=levy.name, most=value.max_kwh))
            continue
        rates.append((days, Rate.of_levy(levy, value)))
        if not value.confirmed:
            sheet.note(say.UNCONFIRMED(name=levy.name, why=value.note or ""))
        if value.open_ended and days.last > levy.checked_on:
            sheet.note(say.LAW_READ_UNTIL(day=levy.checked_on))
    for gap in job.span.without(span for span, _ in rates):
        if own:
            rates.append((gap, Rate.of_own(own)))
        else:
            sheet.lack(key, levy.name, gap, (key,) if key in (*OWN_LEVIES, VAT) else ())
    return sorted(rates, key=lambda dated: dated[0])


class Vat:
    """The period's VAT rates. Its sheet says what is doubtful or missing about them."""

    def __init__(self, job: Job, household: bool) -> None:
        self.span = job.span
        self.sheet = Sheet(VAT)
        self.rates: list[tuple[Span, Rate]] = []
        levy = job.catalogue.levies.get(VAT)
        if levy is None:
            self.sheet.lack(VAT, say.VAT, job.span)
            return
        for span, rate in dated_rates(job, levy, household, self.sheet):
            if (
                self.rates
                and self.rates[-1][1].value == rate.value
                and self.rates[-1][0].last + DAY == span.first
            ):
                span = Span(self.rates.pop()[0].first, span.last)
            self.rates.append((span, rate))
        if len(self.rates) > 1:
            self.sheet.note(say.VAT_SPLIT(days=[span.first for span, _ in self.rates[1:]]))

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
            lines.append(Line(VAT, VAT, say.VAT, span, base, "EUR", rate, None, rate.cents(base)))
        return lines


def _net_until(charged: Sequence[Line], span: Span) -> int:
    """Cents charged for `span`. Taking running totals makes the bases add up to the net exactly."""
    shares = (Fraction(c.cents * days.days, c.span.days) for c in charged if (days := c.span.overlap(span)))
    return exact.cents(sum(shares, exact.ZERO) / 100)
