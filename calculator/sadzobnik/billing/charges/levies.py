"""The charges on every kWh that come from acts and system tariffs, and VAT on the whole."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date
from fractions import Fraction

from sadzobnik import exact
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.lines import BillSection, Line
from sadzobnik.billing.rates.dated_rates import dated_rates, key_of, vat_rates
from sadzobnik.days import DAY, Span
from sadzobnik.prices.levy import STATE_CAPS, VAT
from sadzobnik.request.model import OWN_LEVIES
from sadzobnik.words.wordings import Wordings

say = Wordings("bill")

_EXCISE = "excise"  # the one levy that an end price does not include


def levy_section(case: BillingCase, household: bool) -> BillSection:
    """The levies, except where the supply's end prices include them."""
    section = BillSection("levies")
    held = {
        key_of(levy): levy for name, levy in case.catalogue.levies.items() if name not in (VAT, STATE_CAPS)
    }
    for key in (*OWN_LEVIES, *sorted(held.keys() - set(OWN_LEVIES))):
        if key == _EXCISE and case.request.excise_exempt:
            continue
        for span in case.span.without(() if key == _EXCISE else case.end_priced_days):
            if key not in held:
                section.lack(key, say.missing_charge(name=key), span)
                continue
            for days, rate in dated_rates(case, held[key], household, span, section):
                if rate.value and not case.usage.known:
                    section.lack(key, say.missing_for_want_of_kwh(name=held[key].name), days)
                elif rate.value:
                    kwh = case.usage.kwh
                    section.charge(key, held[key].name, days, kwh(days), "kWh", rate, measure=kwh)
                else:
                    section.use(rate)
    return section


class Vat:
    """The VAT rates of the days billed. Its section says what is doubtful or missing about them."""

    def __init__(self, case: BillingCase, household: bool) -> None:
        self.span = case.span
        self.section = BillSection(VAT)
        self.rates = vat_rates(case, household, self.span, self.section)
        if len(self.rates) > 1:
            self.section.note(
                say.vat_split(days=[days.first for days, _ in self.rates[1:]]).of_kind("assumption")
            )

    def lines(self, charged: Sequence[Line]) -> list[Line]:
        """One line for each rate. Taking running totals makes their bases add up to the net exactly."""
        lines = []
        for span, rate in self.rates:
            base = Fraction(
                self._net_until(charged, span.last) - self._net_until(charged, span.first - DAY), 100
            )
            lines.append(Line(VAT, VAT, say.vat, span, base, "EUR", rate, None, rate.cents(base)))
        return lines

    def _net_until(self, charged: Sequence[Line], last: date) -> int:
        """A charge for energy is shared out by the kWh, as far as they are known, and any other by days."""
        if last < self.span.first:
            return 0
        if last == self.span.last:
            return sum(line.cents for line in charged)
        days = Span(self.span.first, last)
        shares = (line.cents * line.share(days, by_days=line.unit != "kWh") for line in charged)
        return exact.cents(sum(shares, exact.ZERO) / 100)
