"""A ranking with its break-evens, and its JSON."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from sadzobnik import exact
from sadzobnik.advice.break_even import BreakEven, break_evens
from sadzobnik.advice.ranking import Group, LeftOut, Option, Ranking
from sadzobnik.advice.shifting import Shifting, nt_shifting
from sadzobnik.billing import cautions
from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.result import missing_json
from sadzobnik.exact import plain
from sadzobnik.request.model import Choice
from sadzobnik.words.language import Euros, Lang, Message
from sadzobnik.words.wordings import Wordings

say = Wordings("advice")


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
    def shifting_lines(self) -> list[Message]:
        name, savings = self.shifting or ("", {})
        return [
            say.shift_into_nt_saves(name=name, percent=percent, saving=Euros(exact.money(cents)))
            for percent, cents in savings.items()
        ]

    @property
    def notes(self) -> list[Message]:
        billed_tariffs = [
            s for group in self.ranking.groups for o in group.options for s in (o.supply, o.distribution)
        ]
        notes = [*cautions.of_usage(self.case).notes, say.only_what_we_hold()]
        if any(billed.tariff and billed.tariff.two_rate for billed in billed_tariffs):
            notes.append(say.same_nt_split())
        if any(
            rated.period and rated.period.basis == "reported"
            for billed in billed_tariffs
            for rated in billed.rated_periods
        ):
            notes.append(say.some_reported())
        if len(self.ranking.groups) > 1:
            notes.append(say.separate_groups())
        return notes

    @property
    def left_out_lines(self) -> list[Message]:
        """One line for all of a company's tariffs that are left out for the same reason."""
        alike: dict[tuple[str, str], list[LeftOut]] = {}
        for out in self.ranking.left_out:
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
                    "options": [self._option_json(group, option, lang) for option in group.options],
                }
                for group in self.ranking.groups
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
                {"tariff": shifted, "percent": str(percent), "saving": plain(exact.money(cents))}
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
            "current": option.current,
            "saving": None if saving is None else plain(exact.money(saving)),
            "conditions": [condition.text(lang) for condition in option.conditions],
        }
