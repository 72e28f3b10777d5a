"""What a month pays for overruns, reactive supply and a poor power factor."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from fractions import Fraction

from sadzobnik import addresses, exact
from sadzobnik.billing import charges, connection
from sadzobnik.billing.capacity import capacity
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.lines import BillSection, Rate
from sadzobnik.billing.rating import RatedPeriod, period_rates, rate_on
from sadzobnik.days import Span
from sadzobnik.prices.components import COMPONENTS, unbanded
from sadzobnik.prices.model import Rule
from sadzobnik.request.model import Month
from sadzobnik.words.language import Euros, InputError, Message, Text
from sadzobnik.words.wordings import Wordings

say = Wordings("bill")
refuse = Wordings("request")


def surcharge_lines(case: BillingCase, rated_periods: Sequence[RatedPeriod], section: BillSection) -> None:
    """Each arises once a month, at the prices of the month's last day."""
    if not any(rated.is_business_network for rated in rated_periods):
        return
    for span in case.span.months():
        rated = next((rated for rated in reversed(rated_periods) if rated.span.overlap(span)), None)
        if rated and rated.is_business_network and _is_assessed(case, rated, section):
            for point in _points(case, _at_months_end(case, rated, span), span, section):
                point.note_absent_figures()
                point.overruns()
                point.reactive_supply()
                point.power_factor()


def _is_assessed(case: BillingCase, rated: RatedPeriod, section: BillSection) -> bool:
    if connection.is_spared_as_vulnerable(case, rated):
        if case.usage.by_month:
            section.note(say.vulnerable(clause=rated.rules["vulnerable"].clause))
        return False
    return not connection.is_read_yearly(case, rated)


def _at_months_end(case: BillingCase, rated: RatedPeriod, span: Span) -> RatedPeriod:
    """The run, with the prices of the month's last day where the bill stops before they change."""
    last = Span.month_of(span.first).last
    if rated.period and not rated.span.has(last):
        later = case.catalogue.period_on(rated.period.decision.company, rated.tariff.code, last)
        if later and later != rated.period:
            return rated._replace(span=Span(last, last), rates=period_rates(later), period=later)
    return rated


def _points(case: BillingCase, rated: RatedPeriod, span: Span, section: BillSection) -> list[_Point]:
    given, month = case.request.connection, case.usage.month(span.first)
    if not given.traction_points:
        if month.kwh != (kwh := case.usage.kwh(span)):
            month = replace(month, kwh=kwh)
        return [_Point(case, rated, span, section, month, connection.mrk_kw(case, rated))]
    total = sum(point.mrk_kw for point in given.traction_points)
    figures = [point.months.get(span.first.replace(day=1), Month()) for point in given.traction_points]
    if any(month.kvarh_inductive is not None for month in figures):
        section.note(say.traction_share())
    return [
        _Point(case, rated, span, section, month, point.mrk_kw, point.name, point.mrk_kw / total)
        for point, month in zip(given.traction_points, figures, strict=True)
    ]


@dataclass(frozen=True)
class _Point:
    """One metering point in one month. A traction point has a name, and a share of the joint capacity."""

    case: BillingCase
    rated: RatedPeriod
    span: Span
    section: BillSection
    month: Month
    mrk: Fraction | None
    name: str = ""
    capacity_share: Fraction = Fraction(1)

    @property
    def day(self) -> date:
        return min(Span.month_of(self.span.first).last, self.rated.span.last)

    def rule(self, kind: str, tariffs_key: str) -> Rule | None:
        rule = self.rated.rules.get(kind)
        return rule if rule and self.rated.tariff.code in rule.figures[tariffs_key] else None

    def label(self, charge: Text) -> Text | Message:
        return say.part_and_charge(part=self.name, charge=charge) if self.name else charge

    def charge(self, name: str, quantity: Fraction, unit: str, working: Message | None = None) -> Rate | None:
        label = self.label(COMPONENTS[name].label)
        rate = rate_on(self.case, self.rated, "other", name, self.day)
        if rate:
            self.section.charge(name, label, self.span, quantity, unit, rate, working)
        elif quantity:
            self.section.lack(name, label, self.span)
        return rate

    def over(self, name: str, rule: Rule, peak: Fraction, limit: Fraction) -> Rate | None:
        if peak <= limit:
            return rate_on(self.case, self.rated, "other", name, self.day)
        kw = Fraction(exact.rounded(peak - limit, rule.figures["decimals"]))
        return self.charge(name, kw, "kW", say.peak_over(peak=exact.shown(peak), limit=exact.shown(limit)))

    def note_absent_figures(self) -> None:
        """A point at NN may have no power metering, unless it says so or has agreed an RK."""
        case, rated = self.case, self.rated
        measures_power = case.request.connection.metering or connection.agreed_rk_kw(case, self.span.first)
        if (measures_power or rated.tariff.voltage != "NN") and self.rule("overrun", "mrk_tariffs"):
            if self.month.peak_kw is None:
                self.section.note(say.no_peaks())
            if self.month.kvarh_inductive is None or self.month.kwh is None:
                self.section.note(say.no_reactive())

    def overruns(self) -> None:
        given, peak = self.case.request.connection, self.month.peak_kw
        if self.month.emergency and "emergency" in self.rated.rules:
            return
        rk_rule, mrk_rule = self.rule("overrun", "rk_tariffs"), self.rule("overrun", "mrk_tariffs")
        pays_on_peak = given.trial or given.traction_points or self.rated.rebilled_by
        rk = None if pays_on_peak else connection.rk_kw(self.case, self.rated, self.span.first)
        rk_rate = self.over("overrun_rk", rk_rule, peak, rk) if rk_rule and peak and rk else None
        if mrk_rule and peak and self.mrk:
            self.over("overrun_mrk", mrk_rule, peak, self.mrk)
            if rk and rk_rule and rk_rate and peak > self.mrk:
                self.note_other_reading(rk_rule, rk_rate, peak - rk, self.mrk - rk)
        elif mrk_rule and peak and peak > (rk or 0):
            self.section.lack("overrun_mrk", say.missing_mrk_overrun, self.span)
        if mrk_rule and given.generator_kw and self.month.generation_peak_kw:
            self.over("overrun_mrk", mrk_rule, self.month.generation_peak_kw, given.generator_kw)

    def note_other_reading(self, rule: Rule, rate: Rate, billed_kw: Fraction, lower_kw: Fraction) -> None:
        billed, lower = (
            exact.cents(Fraction(exact.rounded(kw, rule.figures["decimals"])) * rate.each)
            for kw in (billed_kw, lower_kw)
        )
        amounts = {"lower": Euros(exact.money(lower)), "less": Euros(exact.money(billed - lower))}
        self.section.note(
            say.both_overruns(month=f"{self.span.first.month}/{self.span.first.year}", **amounts)
        )

    def reactive_supply(self) -> None:
        kvarh = self.month.kvarh_capacitive
        if kvarh and self.rule("reactive_supply", "tariffs") and not self.month.waive_reactive_supply:
            self.charge("reactive_supply", kvarh, "kVArh")

    def power_factor(self) -> None:
        rule, kwh, kvarh = (
            self.rule("power_factor", "share_percent"),
            self.month.kwh,
            self.month.kvarh_inductive,
        )
        if (
            not rule
            or not kwh
            or kvarh is None
            or self.month.waive_power_factor
            or self.is_small_producer(kwh)
        ):
            return
        tangent = exact.rounded((kvarh + self.transformer_kvarh()) / kwh, rule.figures["decimals"])
        reached = [band for band in rule.figures["bands"] if tangent >= Decimal(band["tg_from"])]
        if not reached or not (percent := Decimal(reached[-1]["percent"])):
            return
        label, held = self.label(say.power_factor), capacity(self.case, self.rated, self.span.first)
        # The table of surcharges is a price too, and no decision reports an earlier one.
        if not (held and held.rate and self.rated.period and self.rated.period.basis == "held"):
            self.section.lack("power_factor", label, self.span)
            return
        for_capacity = (
            held.size * held.rate.each * self.rated.months(self.span).payments * self.capacity_share
        )
        share = Decimal(rule.figures["share_percent"][self.rated.tariff.code])
        for_energy = self.distribution_charge(kwh)
        working = say.power_factor_base(
            tangent=tangent,
            capacity=Euros(exact.rounded(for_capacity, 2)),
            share=share,
            distribution=Euros(exact.rounded(for_energy, 2)),
        )
        rate = Rate(percent, "percent", "held", f"{rule.decision}, {rule.clause}", addresses.rule(rule))
        base = for_capacity + for_energy * Fraction(share) / 100
        self.section.charge("power_factor", label, self.span, base, "EUR", rate, working)
        self.section.note(say.tangent_rounded(places=rule.figures["decimals"]))

    def distribution_charge(self, kwh: Fraction) -> Fraction:
        """What this point's kWh pay for distribution without losses."""
        case, rated = self.case, self.rated
        total = case.usage.kwh(self.span)
        each = sum(
            (
                rate.each * (charges.band_kwh(case, rated, name, self.span) / total if total else 1)
                for name, rate in rated.rates.items()
                if unbanded(name) == "distribution"
            ),
            exact.ZERO,
        )
        return kwh * each * charges.transformer_factor(case, rated) * rated.percent("distribution_percent")

    def is_small_producer(self, kwh: Fraction) -> bool:
        rule, rk = (
            self.rated.rules.get("small_producer"),
            connection.rk_kw(self.case, self.rated, self.span.first),
        )
        if not (rule and rk and self.case.request.connection.generator_kw):
            return False
        return kwh < rk * Fraction(rule.figures["hours"]) * Fraction(rule.figures["percent"]) / 100

    def transformer_kvarh(self) -> Fraction:
        """An uncompensated transformer's own reactive use, from the decision's table."""
        given = self.case.request.connection
        if not given.transformer_kva:
            return exact.ZERO
        if not (given.transformer_kv and given.transformer_core):
            absent = "transformer_core" if given.transformer_kv else "transformer_kv"
            raise InputError(refuse.needs_transformer(), f"connection.{absent}")
        rule = self.rated.rules["transformer"]
        rows = {Fraction(row["kva"]): row["kvarh"] for row in rule.figures.get("loss_rows", ())}
        columns = {
            Fraction(kv): index
            for index, column in enumerate(rule.figures.get("loss_columns", ()))
            for kv in column["kv"]
            if column["core"] == given.transformer_core
        }
        for key, value, known in (
            ("kva", given.transformer_kva, rows),
            ("kv", given.transformer_kv, columns),
        ):
            if value not in known:
                message = refuse.transformer_not_in_table(clause=rule.clause, known=[str(k) for k in known])
                raise InputError(message, f"connection.transformer_{key}")
        kvarh = rows[given.transformer_kva][columns[given.transformer_kv]]
        a_month = exact.ZERO if kvarh == "none" else Fraction(kvarh)
        return a_month * self.span.days / Span.month_of(self.span.first).days
