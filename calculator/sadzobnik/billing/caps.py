"""State caps and aid: what they take off the regulator's prices."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from fractions import Fraction

from sadzobnik import exact
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.lines import BillSection, Rate
from sadzobnik.billing.rating import RatedPeriod, rate_on
from sadzobnik.prices.components import unbanded
from sadzobnik.prices.levy import STATE_CAPS, LevyValue
from sadzobnik.prices.model import Activity
from sadzobnik.words.wordings import Wordings

say = Wordings("bill")


def reductions(
    case: BillingCase,
    activity: Activity,
    rated_periods: Sequence[RatedPeriod],
    period_lines: Callable[[BillingCase, RatedPeriod, BillSection], None],
) -> BillSection:
    """Bill the capped days once more, at the amounts by which the caps lower each price."""
    section = BillSection("state")
    levy = case.catalogue.levies.get(STATE_CAPS)
    if levy is None or (activity == "supply" and not case.request.state_aid):
        return section
    for cap in levy.values:
        if not (cap.span.overlap(case.span) and _applies(case, activity, cap, section)):
            continue
        source = Rate.of_levy(levy, cap)
        for rated in rated_periods:
            if not (days := rated.span.overlap(cap.span)):
                continue
            capped = rated._replace(span=days)
            cuts = {
                name: cut for name in rated.rates if (cut := _cut(case, capped, name, cap, source, section))
            }
            scratch = BillSection(activity)
            if cuts:
                period_lines(case, capped._replace(rates=cuts), scratch)
            section.lines += [
                line._replace(part="state", label=say.part_and_charge(part=say.reduction, charge=line.label))
                for line in scratch.lines
                if line.rate.link == source.link  # not the add-ons' prices, which a run brings along
            ]
    if activity == "supply" and not (section.lines or section.missing or section.notes):
        section.note(say.no_state_aid())
    return section


def _applies(case: BillingCase, activity: Activity, cap: LevyValue, section: BillSection) -> bool:
    if cap.kind == "reference" or (cap.kind == "network_freeze") != (activity == "distribution"):
        return False
    if cap.applies_to not in ("all", case.request.state_aid):
        return False
    if cap.max_kwh and case.yearly_kwh > Fraction(cap.max_kwh):
        section.note(say.aid_limit(act=cap.act, most=cap.max_kwh))
    return True


def _cut(
    case: BillingCase, rated: RatedPeriod, name: str, cap: LevyValue, source: Rate, section: BillSection
) -> Rate | None:
    """The negative rate that brings one price down to the cap, if it is above it."""
    rate = rated.rates[name]
    subject = "fee" if cap.kind == "fee_ceiling" else "energy"
    covered = name in cap.components if cap.kind == "network_freeze" else unbanded(name) == subject
    if not covered or rate.basis in ("own", "capped") or not rate.value:  # an invoice's price is after caps
        return None
    if cap.base_day:
        base = rate_on(case, rated, rated.tariff.code, name, cap.base_day)
        if base is None:
            section.lack("state_cap", say.missing_cap(act=cap.act, day=cap.base_day), rated.span)
            return None
        ceiling = base.each * Fraction(cap.value or 1)
    elif cap.kind == "energy_reduction":
        ceiling = max(rate.each - source.each, exact.ZERO)
    else:
        ceiling = source.each
    if ceiling >= rate.each:
        return None
    value = exact.shown(Fraction(rate.value) * (ceiling / rate.each - 1), 40)
    return source._replace(value=value, unit=rate.unit)
