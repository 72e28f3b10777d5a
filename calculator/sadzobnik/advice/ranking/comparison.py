"""A ranking with its break-evens, and its JSON."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from sadzobnik import exact
from sadzobnik.advice.household.shifting import Shifting, nt_shifting
from sadzobnik.advice.ranking.break_even import BreakEven, break_evens
from sadzobnik.advice.ranking.options import Group, LeftOut, Option, Ranking
from sadzobnik.advice.section import Section, SectionTable, amount, in_euros
from sadzobnik.billing import bill_notes
from sadzobnik.billing.aid import is_paid_in, presumed, supposed
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.result import missing_json
from sadzobnik.exact import plain
from sadzobnik.prices.levy import ENERGY_AID
from sadzobnik.request.model import Choice
from sadzobnik.words.language import Lang, Message, Text
from sadzobnik.words.wordings import Wordings

say = Wordings("advice")
say_aid = Wordings("aid")


@dataclass(frozen=True)
class Comparison:
    case: BillingCase
    ranking: Ranking

    @cached_property
    def break_evens(self) -> list[BreakEven]:
        return break_evens(self.case)

    @cached_property
    def shifting(self) -> Shifting | None:
        return nt_shifting(self.case, self.ranking)

    @property
    def best(self) -> Option | None:
        """The cheapest option that can be held against what the customer pays now."""
        groups = self.ranking.groups
        return groups[0].options[0] if groups and groups[0].current else None

    @property
    def saving_cents(self) -> int:
        return (self.best and self.ranking.groups[0].saving_cents(self.best)) or 0

    @property
    def verdict(self) -> Message | None:
        """None where the customer has no present option to hold the others against."""
        if self.best is None:
            return None
        if self.saving_cents:
            estimated = self.best.bill.is_estimate
            saving = in_euros(self.saving_cents, estimated=estimated and self.saving_cents >= 100)
            wording = say.switch_saves_a_year if self.case.span.days in (365, 366) else say.switch_saves
            return wording(
                name=self.title(self.best), saving=say.about(figures=saving) if estimated else saving
            )
        if len(self.ranking.groups[0].options) > 1:
            return say.cheapest_so_far() if self.ranking.questions else say.already_cheapest()
        return say.compared_once_answered() if self.ranking.questions else say.no_other_tariff()

    def title(self, option: Option) -> Message | Text | str:
        """The tariffs' codes, with the supplier or else the network."""
        company = self.seller(option)
        return say.name_of(name=option.name, company=company) if company else option.name

    def seller(self, option: Option) -> str:
        choice = next(iter(option.choices.values()), None)
        return self.case.catalogue.companies[choice.entity].short_name if choice else ""

    def caption(self, group: Group) -> Message:
        """What a group's totals are, and why they stand apart if they do."""
        lacks = list(dict.fromkeys(gap.label for gap in group.missing))
        if lacks:
            totals = say.totals_lack(parts=lacks)
        else:
            totals = say.totals_estimated() if group.options[0].bill.is_estimate else say.totals_whole()
        if group.conditional:
            return say.group_conditional(totals=totals)
        return say.group_apart(totals=totals) if group is not self.ranking.groups[0] else totals

    def section(self) -> Section:
        tables = []
        for group in self.ranking.groups:
            rows: list[tuple[object, ...]] = [
                (
                    say.name_of(name=self.title(option), company=say.yours)
                    if option.current
                    else self.title(option),
                    in_euros(option.total_cents),
                    None if (saving := group.saving_cents(option)) is None else in_euros(saving),
                )
                for option in group.options
            ]
            tables.append(SectionTable(self.caption(group), (say.tariff, say.with_vat, say.saving), rows))
        conditions = {said.text("en"): said for option in self.ranking.options for said in option.conditions}
        questions = [question.message for question in self.ranking.questions]
        verdict = self.verdict or (say.cheapest_first() if tables else say.nothing_open())
        notes = [*questions, *conditions.values(), *self.notes]
        return Section(say.ranking_heading, verdict, tables, notes)

    @property
    def shifting_lines(self) -> list[Message]:
        name, savings = self.shifting or ("", {})
        return [
            say.shift_into_nt_saves(name=name, percent=percent, saving=in_euros(cents))
            for percent, cents in savings.items()
        ]

    @property
    def notes(self) -> list[Message]:
        billed_tariffs = [billed for o in self.ranking.options for billed in (o.supply, o.distribution)]
        notes = [*bill_notes.of_usage(self.case).notes, say.only_what_we_hold()]
        if presumed(self.case) is not self.case or (supposed(self.case) and not self._counts_aid):
            notes.insert(0, say_aid.totals_without())
        elif self._counts_aid:
            notes.insert(0, say_aid.totals_with())
        if any(gap.what == "readings" for group in self.ranking.groups for gap in group.missing):
            notes.insert(0, say.ranked_with_gaps())
        if any(billed.tariff and billed.tariff.two_rate for billed in billed_tariffs):
            notes.append(say.same_nt_split())
        sources = [r.period.source for billed in billed_tariffs for r in billed.rated_periods if r.period]
        if marks := list(dict.fromkeys(source.caution for source in sources if source.caution)):
            notes.append(say.some_reported(marks=marks))
        if len(self.ranking.groups) > 1:
            notes.append(say.separate_groups())
        return notes

    @property
    def _counts_aid(self) -> bool:
        return is_paid_in(self.case.catalogue, self.case.span) and self.case.request.state_aid == ENERGY_AID

    def left_out_lines(self, left_out: Iterable[LeftOut]) -> list[Message]:
        """One line for all of a company's tariffs that are left out for the same reason."""
        alike: dict[tuple[str, str], list[LeftOut]] = {}
        for out in left_out:
            alike.setdefault((out.choice.entity, out.reason.text("en")), []).append(out)
        return [
            say.left_out_line(
                codes=[out.choice.tariff for out in outs],
                company=self.company(outs[0].choice),
                reason=outs[0].reason,
            )
            for outs in alike.values()
        ]

    def company(self, choice: Choice) -> str:
        return self.case.catalogue.companies[choice.entity].name

    def to_json(self, lang: Lang = "en") -> dict[str, Any]:
        shifted, savings = self.shifting or ("", {})
        return {
            "from": self.case.span.first.isoformat(),
            "to": self.case.span.last.isoformat(),
            "groups": [
                {
                    "missing": [missing_json(gap, lang) for gap in group.missing],
                    "conditional": group.conditional,
                    "options": [self._option_json(group, option, lang) for option in group.options],
                }
                for group in self.ranking.groups
            ],
            "verdict": self.verdict.text(lang) if self.verdict else None,
            "questions": [
                {"fields": list(asked.fields), "tariffs": asked.codes, "text": asked.message.text(lang)}
                for asked in self.ranking.questions
            ],
            "left_out": [
                {"part": out.activity, **self._choice_json(out.choice), "reason": out.reason.text(lang)}
                for out in self.ranking.left_out
            ],
            "break_even": [
                {
                    "kind": found.kind,
                    "at": plain(exact.rounded(found.crossing, 2)),
                    "cheaper_below": found.below.name,
                    "cheaper_above": found.above.name,
                    "text": found.verdict.text(lang),
                }
                for found in self.break_evens
            ],
            "nt_shifts": [
                {"tariff": shifted, "percent": str(percent), "saving": amount(cents)}
                for percent, cents in savings.items()
            ],
            "notes": [note.text(lang) for note in self.notes],
        }

    def _choice_json(self, choice: Choice) -> dict[str, str]:
        return {"entity": choice.entity, "company": self.company(choice), "tariff": choice.tariff}

    def _option_json(self, group: Group, option: Option, lang: Lang) -> dict[str, Any]:
        supply, network = option.supply.choice, option.distribution.choice
        saving = group.saving_cents(option)
        return {
            "supply": self._choice_json(supply) if supply else None,
            "distribution": self._choice_json(network) if network else None,
            "net": plain(option.bill.net),
            "total": plain(option.bill.total),
            "estimated": option.bill.is_estimate,
            "current": option.current,
            "saving": None if saving is None else amount(saving),
            "conditions": [condition.text(lang) for condition in option.conditions],
        }
