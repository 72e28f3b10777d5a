"""Notes on the rules that a network's bill rests on."""

from __future__ import annotations

from sadzobnik.billing.case import BillingCase
from sadzobnik.billing.lines import BillSection
from sadzobnik.billing.network.period import NetworkPeriod
from sadzobnik.words.wordings import Wordings

say = Wordings("bill")


def of_rules(case: BillingCase, rated: NetworkPeriod, section: BillSection) -> None:
    if rated.rules_chosen:
        _of_borrowed_rules(case, rated, section)
    if rated.is_business_network:
        _of_connection(case, rated, section)


def _of_borrowed_rules(case: BillingCase, rated: NetworkPeriod, section: BillSection) -> None:
    if decision := next(filter(None, (rule.source.decision for rule in rated.rules.values())), None):
        section.note(say.rules_chosen(decision=decision, code=rated.tariff.code).of_kind("assumption"))
    if decree := case.catalogue.decree_on(rated.span.first):
        section.note(say.rules_outranked(decree=decree.title))


def _of_connection(case: BillingCase, rated: NetworkPeriod, section: BillSection) -> None:
    given, rules = case.request.connection, rated.rules
    uses_kw = given.rk_kw or given.trial or given.generator_kw or case.usage.month(rated.span.first).peak_kw
    if uses_kw and given.breaker_a and not given.mrk_kw and rated.tariff.voltage == "NN" and rules.breaker:
        section.note(
            say.breaker_as_kw(volts=rules.breaker.volts, cos=rules.breaker.cos_phi).of_kind("assumption")
        )
    if given.transformer_loss_percent:
        section.note(say.transformer().of_kind("assumption"))
    if given.trial:
        section.note(say.trial().of_kind("assumption"))
    if given.generator_kw and rules.producer:
        section.note(say.producer(clause=rules.producer.citation))
