"""What a month pays for overruns, reactive supply and a poor power factor."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from sadzobnik import exact
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.charges import basic
from sadzobnik.billing.lines import BillSection, Rate
from sadzobnik.billing.network import connection
from sadzobnik.billing.network.capacity import capacity
from sadzobnik.billing.network.firm_energy import transformer_factor
from sadzobnik.billing.network.period import NetworkPeriod, rate_on
from sadzobnik.billing.network.rules import network_periods
from sadzobnik.billing.rates import own_prices
from sadzobnik.billing.rates.rating import SURCHARGES
from sadzobnik.days import DAY, Span
from sadzobnik.prices.components import COMPONENTS, unbanded
from sadzobnik.prices.rules import PowerFactor
from sadzobnik.request.model import Choice, Month
from sadzobnik.words.language import Euros, Message, Text
from sadzobnik.words.wordings import Wordings

say = Wordings("bill")


def assessed_months(
    case: BillingCase, rated_periods: Sequence[NetworkPeriod], section: BillSection
) -> Iterator[NetworkPeriod]:
    """The billed days of each month that can bear a surcharge, at the prices of the month's last day."""
    if not any(rated.is_business_network for rated in rated_periods):
        return
    for span in case.span.months():
        rated = next((rated for rated in reversed(rated_periods) if rated.span.overlap(span)), None)
        if rated and rated.is_business_network and _is_assessed(case, rated, section):
            rated = _at_months_end(case, rated, span)
            yield replace(rated, span=span, priced_on=min(Span.month_of(span.first).last, rated.span.last))


def overruns(case: BillingCase, month: NetworkPeriod, section: BillSection) -> None:
    for point in _points(case, month, section):
        point.absent_peak()
        point.overruns()


def reactive_energy(case: BillingCase, month: NetworkPeriod, section: BillSection) -> None:
    if rule := connection.spared_reactive_by(case, month):
        section.note(say.vulnerable_reactive(clause=rule.citation))
        return
    for point in _points(case, month, section):
        point.absent_reactive()
        point.reactive_supply()
        point.power_factor()


def _is_assessed(case: BillingCase, rated: NetworkPeriod, section: BillSection) -> bool:
    if connection.is_spared_as_vulnerable(case, rated):
        if case.usage.by_month:
            section.note(say.vulnerable(clause=rated.rules["vulnerable"].citation))
        return False
    return not connection.is_read_yearly(case, rated)


def _at_months_end(case: BillingCase, rated: NetworkPeriod, span: Span) -> NetworkPeriod:
    """The prices of the month's last day, where the bill stops before they change."""
    last = Span.month_of(span.first).last
    if rated.period and not rated.span.has(last):
        choice = Choice(rated.period.company, rated.period.tariff.code)
        later = case.catalogue.period_on(*choice, last)
        if later and later != rated.period:
            return network_periods(case, choice, Span(last, last), BillSection("distribution"))[0]
    return rated


def _points(case: BillingCase, rated: NetworkPeriod, section: BillSection) -> list[_Point]:
    given, span = case.request.connection, rated.span
    if not given.traction_points:
        month = case.usage.month(span.first)
        is_measured = not any(map(case.usage.is_estimated_at, (span.first, span.last + DAY)))
        if month.kwh is None and case.usage.known and is_measured:
            month = replace(month, kwh=case.usage.kwh(span))
        return [_Point(case, rated, section, month, connection.mrk_kw(case, rated))]
    total = sum(point.mrk_kw for point in given.traction_points)
    figures = [point.months.get(span.first.replace(day=1), Month()) for point in given.traction_points]
    if any(month.kvarh_inductive is not None for month in figures):
        section.note(say.traction_share().of_kind("assumption"))
    return [
        _Point(case, rated, section, month, point.mrk_kw, point.name, point.mrk_kw / total)
        for point, month in zip(given.traction_points, figures, strict=True)
    ]


@dataclass(frozen=True)
class _Point:
    """One metering point in one month. A traction point has a name, and a share of the joint capacity."""

    case: BillingCase
    rated: NetworkPeriod
    section: BillSection
    month: Month
    mrk: Fraction | None
    name: str = ""
    capacity_share: Fraction = Fraction(1)

    @property
    def span(self) -> Span:
        return self.rated.span

    @property
    def measures_power(self) -> bool:
        """A point at low voltage may have no power metering, unless it says so or has agreed an RK."""
        stated = self.case.request.connection.metering or connection.agreed_rk_kw(self.case, self.span.first)
        return bool(stated) or self.rated.tariff.voltage not in (None, "NN")

    @property
    def may_have_mrk(self) -> bool:
        """Whether an MRK may apply. Peaks that come only from a small shop's meter file do not imply one."""
        typed = self.case.usage.typed(self.span.first).peak_kw
        return bool(self.rated.rules.overrun or self.measures_power or typed)

    def label(self, charge: Text | Message) -> Text | Message:
        return say.part_and_charge(part=self.name, charge=charge) if self.name else charge

    def rate(self, name: str) -> Rate | None:
        return rate_on(self.case, self.rated, SURCHARGES, name, self.rated.priced_on or self.span.last)

    def charge(self, name: str, quantity: Fraction, unit: str, working: Message | None = None) -> None:
        label = self.label(COMPONENTS[name].label)
        if rate := self.rate(name):
            self.section.charge(name, label, self.span, quantity, unit, rate, working)
            if not self.rated.rules_complete:
                self.section.note(say.no_rules())
        elif quantity:
            self.section.lack(name, label, self.span, own_prices.keys_for("distribution", name))

    def billed_kw(self, kw: Fraction) -> Fraction:
        rule = self.rated.rules.overrun
        return Fraction(exact.rounded(kw, rule.decimals)) if rule else kw

    def over(self, name: str, peak: Fraction, limit: Fraction) -> None:
        if rate := self.rate(name):
            self.section.use(rate)  # even with no overrun: the advice weighs it against a lower limit
        if peak > limit:
            working = say.peak_over(peak=exact.shown(peak), limit=exact.shown(limit))
            self.charge(name, self.billed_kw(peak - limit), "kW", working)

    def is_left_blank(self, figure: str) -> bool:
        """Whether this month lacks a figure that was typed for another, so that the point does measure it."""
        typed = (getattr(month, figure) for month in self.case.request.months.values())
        is_absent = not self.name and getattr(self.month, figure) is None
        return is_absent and any(value is not None for value in typed)

    def absent_peak(self) -> None:
        if not connection.pays_overrun(self.case, self.rated, "mrk"):
            return
        if self.is_left_blank("peak_kw"):
            self.section.lack("overruns", say.missing_peak, self.span)
        elif self.measures_power and self.month.peak_kw is None:
            self.section.note(say.no_peaks())

    def absent_reactive(self) -> None:
        if not connection.pays_overrun(self.case, self.rated, "mrk"):
            return
        if self.pays_power_factor and self.is_left_blank("kvarh_inductive"):
            self.section.lack("power_factor", say.missing_reactive, self.span)
        elif self.measures_power and self.month.kvarh_inductive is None:
            self.section.note(say.no_reactive())

    def overruns(self) -> None:
        case, rated, peak = self.case, self.rated, self.month.peak_kw
        if self.month.emergency and rated.rules.emergency:
            return
        given = case.request.connection
        pays_on_peak = given.trial or given.traction_points or rated.rebilled_by
        rk = None if pays_on_peak else connection.rk_kw(case, rated, self.span.first)
        pays_rk, pays_mrk = (connection.pays_overrun(case, rated, limit) for limit in ("rk", "mrk"))
        if rated.decreed.one_overrun and rk == self.mrk and connection.is_low_voltage(case, rated):
            pays_rk = False
        if pays_rk and peak and rk:
            self.over("overrun_rk", peak, rk)
        if pays_mrk and peak and self.mrk and (given.mrk_kw or self.name or self.may_have_mrk):
            self.over("overrun_mrk", peak, self.mrk)
            if rk and pays_rk and peak > self.mrk and (rk_rate := self.rate("overrun_rk")):
                self.note_other_reading(rk_rate, peak - rk, self.mrk - rk)
        elif pays_mrk and peak and peak > (rk or 0) and self.may_have_mrk:
            self.section.lack("overrun_mrk", say.missing_mrk_overrun, self.span)
        if pays_mrk and given.generator_kw and self.month.generation_peak_kw:
            self.over("overrun_mrk", self.month.generation_peak_kw, given.generator_kw)

    def note_other_reading(self, rate: Rate, billed_kw: Fraction, lower_kw: Fraction) -> None:
        billed, lower = (rate.cents(self.billed_kw(kw)) for kw in (billed_kw, lower_kw))
        amounts = {"lower": Euros(exact.money(lower)), "less": Euros(exact.money(billed - lower))}
        self.section.note(
            say.both_overruns(month=f"{self.span.first.month}/{self.span.first.year}", **amounts).of_kind(
                "assumption"
            )
        )

    def reactive_supply(self) -> None:
        rule, kvarh = self.rated.rules.reactive_supply, self.month.kvarh_capacitive
        pays = self.rated.tariff.code in rule.tariffs if rule else not self.rated.rules_complete
        if kvarh and pays and not self.month.waive_reactive_supply:
            self.charge("reactive_supply", kvarh, "kVArh")

    @property
    def pays_power_factor(self) -> bool:
        rule = self.rated.rules.power_factor
        pays = self.rated.tariff.code in rule.share_percent if rule else not self.rated.rules_complete
        return pays and self.month.kwh != 0 and not self.month.waive_power_factor

    def power_factor(self) -> None:
        rule, kwh, kvarh = self.rated.rules.power_factor, self.month.kwh, self.month.kvarh_inductive
        if not self.pays_power_factor or kvarh is None:
            return
        kvarh += connection.transformer_kvarh(self.case, self.rated, self.span)
        if rule and kwh:
            self.surcharge(rule, kwh, kvarh)
        elif kvarh:
            label = say.missing_power_factor_kwh if rule else say.missing_power_factor_rule
            self.section.lack("power_factor", self.label(label), self.span)

    def surcharge(self, rule: PowerFactor, kwh: Fraction, kvarh: Fraction) -> None:
        tangent = exact.rounded(kvarh / kwh, rule.decimals)
        percent = next((band.percent for band in reversed(rule.bands) if tangent >= band.tg_from), None)
        if not percent or self.is_small_producer(kwh):
            return
        label, held = self.label(say.power_factor), capacity(self.case, self.rated, self.span.first)
        rate = self.surcharge_rate(Rate(percent, "percent", rule.source))
        for_energy = self.distribution_charge(kwh)
        if not (rate and held and held.rate) or for_energy is None:
            self.section.lack("power_factor", label, self.span)
            return
        for_capacity = held.size * held.rate.each * self.rated.payments(self.span) * self.capacity_share
        share = rule.share_percent[self.rated.tariff.code]
        working = say.power_factor_base(
            tangent=tangent,
            capacity=Euros(exact.rounded(for_capacity, 2)),
            share=share,
            distribution=Euros(exact.rounded(for_energy, 2)),
        )
        base = for_capacity + for_energy * Fraction(share) / 100
        self.section.charge("power_factor", label, self.span, base, "EUR", rate, working)
        self.section.note(say.tangent_rounded(places=rule.decimals).of_kind("assumption"))

    def surcharge_rate(self, rate: Rate) -> Rate | None:
        """The surcharge's rate. Unless the rules are borrowed, it is exact only on its decision's days."""
        period, day = self.rated.period, self.rated.priced_on or self.span.last
        if self.rated.rules_chosen:
            return rate
        if not period or period.source.quoted:
            return None
        if period.span.has(day):
            return rate
        return rate._replace(estimated_from=period.span.last.year) if self.case.estimating else None

    def distribution_charge(self, kwh: Fraction) -> Fraction | None:
        """What this point's kWh pay for distribution without losses, if we have that price."""
        case, rated = self.case, self.rated
        total = case.usage.kwh(self.span)
        shares = [
            rate.each * (basic.band_kwh(case, rated, name, self.span) / total if total else 1)
            for name, rate in rated.rates.items()
            if unbanded(name) == "distribution"
        ]
        added = transformer_factor(case, rated)
        return kwh * sum(shares) * added * rated.distribution_share if shares else None

    def is_small_producer(self, kwh: Fraction) -> bool:
        rule, rk = self.rated.rules.small_producer, connection.rk_kw(self.case, self.rated, self.span.first)
        if not (rule and rk and self.case.request.connection.generator_kw):
            return False
        return kwh < rk * Fraction(rule.hours) * Fraction(rule.percent) / 100
