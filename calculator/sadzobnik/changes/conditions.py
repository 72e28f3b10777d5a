"""The rules, conditions and NT hours that differ between the two sides of a diff."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Literal, NamedTuple

from sadzobnik.changes.snapshots import Snapshot
from sadzobnik.prices import terms
from sadzobnik.prices.documents import Decision
from sadzobnik.prices.period import Period
from sadzobnik.prices.rules import Rule
from sadzobnik.prices.terms import Sentence
from sadzobnik.words.language import Text
from sadzobnik.words.wordings import Wordings

say = Wordings("changes")
names = Wordings("terms")

Kind = Literal["nt_hours", "tariff", "customers", "rule", "condition"]
_Said = dict[tuple[Kind, str], tuple[Sentence, list[Sentence]]]


class TermChange(NamedTuple):
    """`key` is a tariff's code, a kind of customer or rule, or a topic. What both sides say is left out."""

    kind: Kind
    key: str
    label: Sentence
    old: list[Sentence]
    new: list[Sentence]


def compare(old: Snapshot, new: Snapshot) -> list[TermChange]:
    """A reported price comes without its terms, and of a side that is not whole we know only some."""
    held = {code: period for code, period in old.tariffs.items() if period.source.first_hand}
    if not held:
        return []
    shared = [code for code in new.tariffs if code in held]
    was_general, now_general = (next(iter(t.values()), new.decision) for t in (held, new.tariffs))
    same = {kind for kind, rule in was_general.rules.items() if _same(rule, now_general.rules.get(kind))}
    before = _of_tariffs(held, shared) | _of_all(was_general, same)
    after = _of_tariffs(new.tariffs, shared) | _of_all(now_general, same)
    changes = []
    for topic, (label, _) in (before | after).items():
        was, now = (said[topic][1] if topic in said else [] for said in (before, after))
        if was == now or (not was and not old.whole) or (not now and not new.whole):
            continue
        gone, come = _without(was, now), _without(now, was)
        if gone or come:
            changes.append(TermChange(*topic, label, gone, come))
    return changes


def _same(rule: Rule, other: Rule | None) -> bool:
    """Spares putting long tables into words."""
    return other is not None and (rule.summary, rule.stated()) == (other.summary, other.stated())


def _of_tariffs(tariffs: Mapping[str, Period], codes: list[str]) -> _Said:
    said: _Said = {}
    for code in codes:
        tariff = tariffs[code].tariff
        name = code if tariff.customer else tariff.name
        customer = names.group("customers").get(tariff.customer or "")
        conditions = [*filter(None, (customer, tariff.conditions)), *terms.requirements(tariff)]
        said["nt_hours", code] = say.nt_hours_of(tariff=name), terms.nt_hours(tariff)
        said["tariff", code] = say.conditions_of(tariff=name), conditions
    return said


def _of_all(general: Period | Decision, skipped_rules: set[str]) -> _Said:
    said: _Said = {}
    for kind, qualification in general.customers.items():
        label = say.who_qualifies(customers=names.group("customers")[kind])
        said["customers", kind] = label, terms.of_condition(qualification)
    for kind, rule in general.rules.items():
        if kind not in skipped_rules:
            said["rule", kind] = names.group("rules")[kind], terms.of_rule(rule) or [say.rule_applies]
    for topic, condition in general.conditions.items():
        said["condition", topic] = terms.topic_name(topic), terms.of_condition(condition)
    return said


def _without(sentences: list[Sentence], others: list[Sentence]) -> list[Sentence]:
    known = {_both(sentence) for sentence in others}
    return [sentence for sentence in sentences if _both(sentence) not in known]


def _both(sentence: Sentence) -> Text:
    return Text(sentence.text("sk"), sentence.text("en"))
