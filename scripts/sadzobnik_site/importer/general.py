"""Reads what every decision has besides prices: the daily rule, who qualifies, conditions and the reason."""

from sadzobnik_site.importer.draft import Draft, Entry
from sadzobnik_site.importer.features import WHOLE
from sadzobnik_site.importer.outline import Outline
from sadzobnik_site.importer.parts import Parts
from sadzobnik_site.importer.printed_prices import amounts, digits
from sadzobnik_site.importer.text import Passage
from sadzobnik_site.importer.wording import say

_TOPICS = {
    "price_covers": r"nezahrnaju tarify|naklady na obstaranie",
    "bands": r"doba platnosti vysokeho pasma",
    "choice": r"pravo zvolit",
    "tariff_change": r"12 mesiacov od poslednej zmeny sadzby|platnosti sadzby je 12",
    "wrong_tariff": r"neopravnene pridelen",
    "disconnection": r"aj pocas trvania odpojenia",
    "home_business": r"samostatne merat",
    "common_parts": r"spolocnych zariadeni bytoveho domu",
    "unknown_breaker": r"nie je mozne zistit hodnotu hlavneho",
}
_SURCHARGE = (
    r"(?:priraz|poplat|zlav|pokut|sankci|zvys|zniz)\w{1,4} (?:vo vyske |o )?\d{1,3}(?:[,.]\d{1,4})? %"
)
_WHO = {
    "household": r"v domacnosti",
    "small_business": r"mal\w{1,3} podnik|mimo domacnosti",
    "business": r"s vynimkou uzivatelov",
}


def read_general(draft: Draft, parts: Parts, outline: Outline) -> None:
    body = parts.operative.cut(parts.verdict.end)
    _read_part_month(draft, body, outline)
    kinds = {tariff.entry.get("customer") for tariff in draft.tariffs.values()}
    draft.data["customers"] = {kind: _customer(draft, body, outline, kind) for kind in _WHO if kind in kinds}
    draft.data["conditions"] = {
        topic: {"clause": outline.clause(match.start(), 3), **say("conditions", topic)}
        for topic, words in _TOPICS.items()
        if (match := body.find(words))
    }
    draft.data["reason"] = _reason(parts.reasoning)
    remarks = {"scanned": draft.scan, "delivery": draft.data.get("starts_on_delivery")}
    draft.data["remarks"] = [say("notes", name) for name, applies in remarks.items() if applies]
    for surcharge in body.every(_SURCHARGE):
        draft.doubt("this surcharge or discount is not in the draft", "rules", surcharge.start())
    for tax in parts.operative.every(r"\bDPH\b|\bdan\w{0,2} z pridanej"):
        if not parts.operative.before(tax.start(), 24).find(r"\bb[ec]z|nezahrn|neobsah"):
            draft.doubt("prices are kept without VAT; check that these are", "tariffs", tax.start())
    for amount in amounts(draft.text.whole.cut(parts.reasoning.end), places=9)[:1]:
        draft.doubt("there are amounts after the reasoning, perhaps in an annex", "tariffs", amount.start)


def _read_part_month(draft: Draft, body: Passage, outline: Outline) -> None:
    place = "rules.part_month"
    if match := body.find(r"[1Il] / 36[5S]\b|\\frac\{1\}\{365\}"):
        sentence = body.after(match.end(), 80)
        leap = sentence.find(r"/ 366|\{366|prestupn|priestupn")
        method = "12/365-or-366" if leap else "12/365"
        if not sentence.find("dvanast|12"):
            draft.doubt("check that a day pays this share of twelve monthly fees", place, match.start())
    elif match := body.find(r"pomerna cast"):
        method = "days-of-month"
    elif any(relation["kind"] == "amends" for relation in draft.data.get("relations", ())) and not body.find(
        "vseobecne podmienky"
    ):
        draft.data["replaces"] = "listed"
        draft.doubt("this seems to replace only the prices that it lists; check that", "replaces", body.start)
        return
    else:
        draft.data["rules"] = {"part_month": {"method": "12/365"}}
        draft.doubt("the rule for a part of a month was not found; 12/365 is a stand-in", place)
        return
    rule = {"clause": outline.clause(match.start()), "line": draft.text.line(match.start()), "method": method}
    draft.data["rules"] = {"part_month": rule}
    draft.found(place, method, match.span())


def _customer(draft: Draft, body: Passage, outline: Outline, kind: str) -> Entry:
    place = f"customers.{kind}.max_kwh"
    limits = list(body.every(rf"najviac ({WHOLE}) ([kM])Wh")) if kind == "small_business" else []
    if not limits:
        if kind == "small_business" and "replaces" not in draft.data:
            draft.doubt("the yearly limit for small businesses was not found", place)
        first = next(tariff for tariff in draft.tariffs.values() if tariff.entry.get("customer") == kind)
        opening = body.cut(end=first.start).last("vseobecne podmienky\n") or body.find("vseobecne podmienky")
        named = body.cut(opening.end()).find(_WHO[kind]) if opening else None
        return {**({"clause": outline.clause(named.start(), 3)} if named else {}), **say("customers", kind)}
    values = [int(digits(limit[1])) * (1000 if limit[2] == "M" else 1) for limit in limits]
    draft.found(place, values[0], limits[0].span(1))
    if len(set(values)) > 1 or values[0] % 1000 or not values[0]:
        draft.doubt("the yearly limit is unusual, or not the same everywhere", place, limits[-1].start(1))
    grouped = f"{values[0]:,}".replace(",", "\u00a0")
    words = say("customers", "limited", kwh=grouped)
    return {"clause": outline.clause(limits[0].start(), 3), "max_kwh": str(values[0]), **words}


def _reason(reasoning: Passage) -> Entry | None:
    if exchange := reasoning.find(r"burzou.{0,300}?\bbol na"):
        levels = amounts(reasoning.after(exchange.end(), 110), places=9)
        if len(levels) >= 2 and all(level.unit == "EUR/MWh" and not level.mended for level in levels[:2]):
            return say("reasons", "exchange", old=levels[0].value, new=levels[1].value)
    return say("reasons", "parameters") if reasoning.find(r"vyraznej zmene ekonomick") else None
