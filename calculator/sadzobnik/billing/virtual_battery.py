"""A virtual battery's lines: its fee, and the price of energy given back on each returned kWh."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sadzobnik import exact
from sadzobnik.billing import feed_in, part_month
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.feed_in import BatteryYear
from sadzobnik.billing.lines import BillSection, Line, Rate
from sadzobnik.billing.rates.rating import RatedPeriod
from sadzobnik.words.wordings import Wordings

say = Wordings("solar")
say_bill = Wordings("bill")

CREDIT = "virtual_battery"


def add_lines(
    case: BillingCase, rated_periods: Sequence[RatedPeriod], supply: BillSection, state: BillSection
) -> None:
    """A returned kWh costs no energy, so it gets no discount or aid either. The network bills it as usual."""
    years = [year for year in feed_in.battery_years(case) if year.returned]
    for contract in feed_in.contracts(case):
        if fee := contract.virtual_battery:
            months, working = part_month.months(contract.span, part_month.DAYS_OF_MONTH)
            supply.charge(
                "virtual_battery_fee", say.fee, contract.span, months, "month", Rate.of_own(fee), working
            )
    for section in (supply, state):
        section.lines += [credit for line in section.lines for credit in _credits(line, years)]
    for rated in rated_periods:
        for year in years:
            if rated.has_end_prices and (days := year.span.overlap(rated.span)):
                supply.lack(CREDIT, say.credit_needs_energy_price, days, ("energy",))
    if years:
        supply.note(say.how_credited().of_kind("assumption"))


def _credits(line: Line, years: Sequence[BatteryYear]) -> Iterator[Line]:
    """Each kWh of a year is returned in the same share, whatever its band and its price."""
    if line.unit != "kWh" or line.part not in ("supply", "state"):
        return
    rate = line.rate.times(-exact.ONE)._replace(maximum=None)
    for year in years:
        days = year.span.overlap(line.span)
        if days and (kwh := line.quantity * line.share(days) * year.returned / year.taken):
            label = say_bill.part_and_charge(part=say.credit, charge=line.label)
            yield replace(
                line,
                what=CREDIT,
                label=label,
                span=days,
                quantity=kwh,
                rate=rate,
                working=None,
                cents=rate.cents(kwh),
            )
