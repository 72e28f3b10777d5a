"""The charges on every kWh that come from acts and system tariffs, and VAT on the whole."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date
from fractions import Fraction
from functools import partial

from sadzobnik import exact
from sadzobnik.billing import estimates
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.lines import BillSection, Line, Rate
from sadzobnik.billing.rating import customer_of
from sadzobnik.days import DAY, Span
from sadzobnik.prices.levy import STATE_CAPS, VAT, Levy, LevyValue
from sadzobnik.request.model import OWN_LEVIES, OwnPrice
from sadzobnik.words.language import InputError
from sadzobnik.words.wordings import Wordings

say = Wordings("bill")
refuse = Wordings("request")

_EXCISE = "excise"  # the one levy that an end price does not hold

DatedRates = list[tuple[Span, Rate]]


def levy_section(case: BillingCase, household: bool, all_in: Sequence[Span] = ()) -> BillSection:
    """The levies, but for those that end prices hold on the days of `all_in`."""
    section = BillSection("levies")
    held = {_key(levy): levy for name, levy in case.catalogue.levies.items() if name not in (VAT, STATE_CAPS)}
    for key in (*OWN_LEVIES, *sorted(held.keys() - set(OWN_LEVIES))):
        if key == _EXCISE and case.request.excise_exempt:
            continue
        for span in case.span.without(() if key == _EXCISE else all_in):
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


def _key(levy: Levy) -> str:
    return levy.charge.replace("-", "_")


def dated_rates(
    case: BillingCase, levy: Levy, household: bool, span: Span, section: BillSection
) -> DatedRates:
    """A levy's rates: official, or else the visitor's own, unconfirmed or estimated, in that order."""
    key = _key(levy)
    own_keys = (key,) if key in (*OWN_LEVIES, VAT) else ()
    values = levy.rates(household)

    def held(gap: Span, *, confirmed: bool) -> Iterator[tuple[Span, Rate]]:
        for value in values:
            if not (days := value.span.overlap(gap)) or value.source.confirmed != confirmed:
                continue
            if _is_above_limit(case, value):
                section.note(say.levy_limit(name=levy.name, most=value.max_kwh))
                continue
            if not confirmed:
                section.note(say.unconfirmed(name=levy.name, why=value.note or "").of_kind("unconfirmed"))
            if value.open_ended and days.last > levy.checked_on:
                section.note(say.law_read_until(day=levy.checked_on))
            yield days, Rate.of_levy(value)

    sources: tuple[Callable[[Span], Iterable[tuple[Span, Rate]]], ...] = (
        partial(held, confirmed=True),
        partial(own_rates, case, case.request.own_prices.get(key, ())),
        partial(held, confirmed=False),
        partial(_estimated, case, values, f"own_prices.{key}" if own_keys else ""),
    )
    rates: DatedRates = []
    gaps = [span]
    for source in sources:
        if found := [dated for gap in gaps for dated in source(gap)]:
            rates += found
            gaps = span.without(days for days, _ in rates)
    for gap in gaps:
        section.lack(key, levy.name, gap, own_keys)
    return sorted(rates, key=lambda dated: dated[0])


def _is_above_limit(case: BillingCase, value: LevyValue) -> bool:
    return bool(value.max_kwh and case.yearly_kwh > Fraction(value.max_kwh))


def _estimated(case: BillingCase, values: Sequence[LevyValue], place: str, gap: Span) -> DatedRates:
    latest = next((value for value in reversed(values) if value.span.first <= gap.first), None)
    if not case.estimating or latest is None or _is_above_limit(case, latest):
        return []
    days = gap.overlap(Span(latest.span.last, estimates.last_day(latest.span.last)))
    rate = Rate.of_levy(latest)._replace(estimated_from=latest.span.last.year, place=place)
    return [(days, rate)] if days else []


def own_rates(case: BillingCase, prices: Sequence[OwnPrice], span: Span) -> Iterator[tuple[Span, Rate]]:
    """The visitor's prices on these days. One that includes VAT holds the rate of each of its days."""
    for price in prices:
        days = price.span.overlap(span)
        if days and price.includes_vat:
            request = case.request
            vat = Vat(case, customer_of(case, request.supply, request.distribution) == "household", days)
            if vat.section.missing:
                raise InputError(refuse.no_vat_rate(), f"{price.place.rpartition('.')[0]}.includes_vat")
            yield from ((taxed, Rate.of_own(price)._replace(vat=rate.each)) for taxed, rate in vat.rates)
        elif days:
            yield days, Rate.of_own(price)


def statutory_vat(case: BillingCase, day: date) -> Fraction:
    """The VAT that a price list's price holds, whatever rate the visitor gives."""
    levy = case.catalogue.levies.get(VAT)
    for value in levy.rates(household=True) if levy else ():
        if value.span.has(day):
            return Rate.of_levy(value).each
    raise InputError(refuse.no_vat_rate(), "from")


class Vat:
    """The VAT rates of the days billed. Its section says what is doubtful or missing about them."""

    def __init__(self, case: BillingCase, household: bool, span: Span | None = None) -> None:
        self.span = span or case.span
        self.section = BillSection(VAT)
        self.rates: DatedRates = []
        levy = case.catalogue.levies.get(VAT)
        if levy is None:
            self.section.lack(VAT, say.vat, self.span)
            return
        for days, rate in dated_rates(case, levy, household, self.span, self.section):
            self.section.use(rate)
            before = self.rates[-1] if self.rates else None
            if before and before[1].value == rate.value and before[0].last + DAY == days.first:
                days = Span(self.rates.pop()[0].first, days.last)
            self.rates.append((days, rate))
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
