"""A result as a file: the bill, whose it is, its months and every finding."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from sadzobnik import exact
from sadzobnik.advice.findings import Findings
from sadzobnik.advice.headline import headline
from sadzobnik.advice.household.energy_aid import energy_aid
from sadzobnik.advice.section import Section
from sadzobnik.advice.subject import month_rows, months_section, parties
from sadzobnik.billing.result import bill_rows
from sadzobnik.prices.shapes import Data
from sadzobnik.web.views.advance_view import advance_advice
from sadzobnik.words.language import Lang, show, unaccented
from sadzobnik.words.spreadsheet import spreadsheet_csv
from sadzobnik.words.wordings import Wordings

say = Wordings("result")
say_bill = Wordings("bill")


def download(findings: Findings, kind: str, lang: Lang, caveat: str = "") -> Data:
    """`kind` is csv or json. `caveat` says which figures are examples, if any are."""
    case = findings.case
    words = re.findall("[a-z0-9]+", unaccented(f"{say.file.text(lang)} {case.request.site_name}"))
    name = "-".join([*words, str(case.span.first.year)])
    if kind == "csv":
        return {"name": f"{name}.csv", "type": "text/csv", "text": _csv(findings, lang, caveat)}
    text = json.dumps(_json(findings, lang, caveat), ensure_ascii=False, indent=2) + "\n"
    return {"name": f"{name}.json", "type": "application/json", "text": text}


def _json(findings: Findings, lang: Lang, caveat: str) -> Data:
    """The bill's own JSON, with further keys."""
    case, bill = findings.case, findings.bill
    aid = energy_aid(case, bill)
    advice = {
        "comparison": findings.comparison,
        "overcharge": findings.overcharge,
        "advice": findings.capacity,
        "next_year": findings.next_year,
        "solar": findings.solar,
    }
    return {
        **bill.to_json(lang),
        "site_name": case.request.site_name,
        **({"examples": caveat} if caveat else {}),
        **{p.activity: {"entity": p.entity, "company": p.company, "tariff": p.tariff} for p in parties(case)},
        "months": [
            {
                "month": f"{row.bill.span.first:%Y-%m}",
                "kwh": None if row.kwh is None else exact.plain(row.kwh),
                "peak_kw": None if row.peak_kw is None else exact.plain(row.peak_kw),
                "has_gaps": row.has_gaps,
                "net": exact.plain(row.bill.net),
                "total": exact.plain(row.bill.total),
            }
            for row in month_rows(case, bill)
        ],
        "energy_aid": {"claimed": aid.claimed, "worth": exact.plain(exact.money(aid.cents))} if aid else None,
        **{key: found.to_json(lang) if found else None for key, found in advice.items()},
    }


def _csv(findings: Findings, lang: Lang, caveat: str) -> str:
    """The bill's table comes first, so that its headings stay in the first row."""
    case, bill = findings.case, findings.bill.leading
    sections = [] if bill.is_levies_alone else [months_section(case, bill, month_rows(case, bill))]
    sections += findings.sections.values()
    sections += [findings.comparison.section()] if findings.comparison else []
    others = [
        (),
        *_about(findings, caveat),
        *(row for section in sections for row in _section_rows(section)),
        (),
        *((say_bill.notes, note) for note in (findings.capacity.notes if findings.capacity else ())),
    ]
    rows = [*bill_rows(bill, lang), *([_cell(value, lang) for value in row] for row in others)]
    width = max(map(len, rows))
    return spreadsheet_csv(([*row, *[""] * (width - len(row))] for row in rows), lang)


def _about(findings: Findings, caveat: str) -> Iterator[Sequence[object]]:
    case, bill = findings.case, findings.bill
    if case.request.site_name:
        yield say.site_name, case.request.site_name
    for party in parties(case):
        yield say.group("parties")[party.activity], party.company, party.tariff
    if bill.estimate:
        yield say.exact_part, bill.leading.total
    if caveat:
        yield say.example, caveat
    if bill.settlement:
        said, assumed = advance_advice(case, bill)
        yield say.advance, *said, *assumed
    if (found := headline(bill)) and found.beside:
        yield say.energy_aid, found.sentence
    elif aid := energy_aid(case, bill):
        yield say.energy_aid, aid.verdict
    if bill.feed_in:
        yield say.feed_in, bill.feed_in.summary


def _section_rows(section: Section) -> Iterator[Sequence[object]]:
    yield ()
    yield section.heading, section.verdict
    for table in section.tables:
        yield (table.caption,)
        yield table.headings
        yield from table.plain_rows
    yield from ((say_bill.notes, note) for note in section.notes)


def _cell(value: object, lang: Lang) -> str | Decimal:
    return value if isinstance(value, Decimal) else "" if value is None else show(value, lang)
