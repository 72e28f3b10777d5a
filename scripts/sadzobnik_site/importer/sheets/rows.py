"""Reads a spreadsheet's rows into prices, with every fault that a row shows by itself."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import partial
from typing import Any

from sadzobnik.days import Span
from sadzobnik.meter.table import UNCALCULATED, Table
from sadzobnik.prices.components import COMPONENTS, END_PRICES, KILO_UNIT, UNITS_OF_KIND, unit_label
from sadzobnik.words.language import InputError, Message
from sadzobnik.words.parsing import quoted
from sadzobnik.words.wordings import Wordings
from sadzobnik_site.importer.draft import Refusal
from sadzobnik_site.importer.price_checks import usual_range
from sadzobnik_site.importer.sheets import cells
from sadzobnik_site.importer.sheets.faults import RowFault, RowNumber
from sadzobnik_site.importer.sheets.headings import REQUIRED, Headings, find_headings

say = Wordings("sheet")

MAX_ROWS = 5000
_MERGED = ("company", "tariff")  # a merged cell is empty in all its rows but the first
_FAR_OUTSIDE = 20  # times the usual range: a price in the wrong unit is a thousand times off

_Readers = dict[str, Callable[[str], Any]]
_READERS: _Readers = {
    "company": cells.name,
    "tariff": cells.codes,
    "component": partial(cells.choice, "components"),
    "value": cells.price,
    "unit": cells.unit,
    "vat": partial(cells.choice, "vat"),
    "grade": partial(cells.choice, "grades"),
    "url": cells.url,
    "name": cells.name,
    "ico": cells.ico,
    "customer": lambda text: {"customer": cells.choice("customers", text)},
    "breaker": cells.breaker,
    "territory": cells.name,
    "yearly_kwh": cells.yearly_kwh,
    "goes_with": cells.goes_with,
}


@dataclass(frozen=True)
class PriceRow:
    at: RowNumber
    company: str  # as typed; for end prices, the supplier
    code: str
    network: tuple[str, str] | None  # for end prices, the network as typed and its tariff
    component: str
    value: Decimal
    unit: str
    includes_vat: bool
    span: Span
    grade: str
    url: str
    name: str
    ico: str
    terms: Mapping[str, cells.Terms]  # by column: what holds for the whole tariff
    breaker: cells.Condition
    territory: str


@dataclass
class Rows:
    prices: list[PriceRow] = field(default_factory=list)
    faults: list[RowFault] = field(default_factory=list)
    notes: list[RowFault] = field(default_factory=list)  # what was passed over or assumed


def read_rows(tables: Sequence[Table]) -> Rows:
    """The rows of each visible sheet that has the headings."""
    visible = [(table.sheet or "", table.rows()) for table in tables if not table.hidden]
    if sum(any(row) for _, rows in visible for row in rows) > MAX_ROWS:
        raise Refusal(say.many_rows(most=MAX_ROWS))
    sheets = [(name, rows, headings) for name, rows in visible if (headings := find_headings(rows))]
    if not sheets:
        raise Refusal(say.no_headings(columns=[say.group("columns")[name] for name in REQUIRED]))
    found = Rows()
    for name, rows, headings in sheets:
        _read_sheet(found, name if len(sheets) > 1 else "", rows, headings)
    if not found.prices and not found.faults:
        raise Refusal(say.no_prices())
    return found


def _read_sheet(found: Rows, sheet: str, rows: Sequence[Sequence[str]], headings: Headings) -> None:
    at, labels = RowNumber(sheet, headings.at + 1), say.group("columns")
    absent = [
        name for name in REQUIRED if name not in headings.columns and (name != "vat" or not headings.vat)
    ]
    causes = [
        say.repeated_column(column=labels[name]) for name, places in headings.columns.items() if places[1:]
    ]
    if absent:
        causes.append(say.absent_columns(columns=[labels[name] for name in absent]))
    found.faults += [RowFault(at, cause) for cause in causes]
    if causes:
        return
    if headings.unknown:
        found.notes.append(RowFault(at, say.unknown_columns(columns=list(map(quoted, headings.unknown)))))
    read_day = cells.day_reader(row[headings.columns[name][0]] for row in rows for name in ("from", "to"))
    readers = _READERS | {"from": read_day, "to": read_day}
    above: dict[str, str] = {}
    for index, row in enumerate(rows[headings.at + 1 :], headings.at + 2):
        at, typed = (
            RowNumber(sheet, index),
            {name: row[places[0]] for name, places in headings.columns.items()},
        )
        typed = {name: "" if text in ("-", "–") else text for name, text in typed.items()}
        if not any(row) or row == rows[headings.at]:
            continue
        above = {name: typed[name] or above.get(name, "") for name in _MERGED}
        if not (typed["value"] or typed["from"] or typed["to"]) and sum(map(bool, row)) < len(REQUIRED) - 1:
            found.notes.append(RowFault(at, say.no_price_in_row()))  # a remark, or a template's spare row
            continue
        typed |= {**above, "vat": typed.get("vat") or headings.vat}
        values, causes = _read_cells(typed, readers)
        if not causes:
            causes = _conflicts(values, headings.vat)
        found.faults += [RowFault(at, cause) for cause in causes]
        if not causes:
            found.prices.append(_price_row(at, values))
            if "grade" not in values:
                found.notes.append(RowFault(at, say.no_grade()))


def _read_cells(typed: Mapping[str, str], readers: _Readers) -> tuple[dict[str, Any], list[Message]]:
    values, causes = {}, []
    for name, text in typed.items():
        try:
            if text == UNCALCULATED:
                raise InputError(say.uncalculated())
            if text:
                values[name] = readers[name](text)
            elif name in REQUIRED:
                raise InputError(say.empty_end() if name == "to" else say.empty())
        except InputError as error:
            causes.append(say.in_column(column=say.group("columns")[name], cause=error.message))
    return values, causes


def _conflicts(values: Mapping[str, Any], vat_of_heading: str) -> list[Message]:
    """What is wrong between the cells of a row, though each can be read."""
    component, causes = COMPONENTS[values["component"]], []
    is_end_price = values["component"] in END_PRICES
    if values["to"] < values["from"]:
        causes.append(say.ends_first(first=values["from"], last=values["to"]))
    if values["unit"] not in (units := UNITS_OF_KIND[component.kind]):
        causes.append(say.wrong_unit(component=component.label, units=list(map(unit_label, units))))
    elif not _is_plausible(values["component"], values["value"], values["unit"]):
        causes.append(say.implausible(value=values["value"], unit=unit_label(values["unit"])))
    if is_end_price and not (len(values["tariff"]) == 2 and "+" in values["company"]):
        causes.append(say.end_price_alone())
    elif len(values["tariff"]) == 2 and not is_end_price:
        causes.append(say.not_an_end_price(components=[COMPONENTS[name].label for name in END_PRICES]))
    if vat_of_heading not in ("", values["vat"]):
        causes.append(say.vat_against_heading())
    elif values["vat"] == "with" and not is_end_price:
        causes.append(say.with_vat())
    return causes


def _is_plausible(component: str, value: Decimal, unit: str) -> bool:
    least, most = usual_range(COMPONENTS[component].activities[-1], COMPONENTS[component].kind)
    per_kilo = value.scaleb(-3) if unit in KILO_UNIT else value
    return not value or least / _FAR_OUTSIDE <= per_kilo <= most * _FAR_OUTSIDE


def _price_row(at: RowNumber, values: Mapping[str, Any]) -> PriceRow:
    company, codes, network = values["company"], values["tariff"], None
    if len(codes) == 2:
        company, _, network_name = (part.strip() for part in company.rpartition("+"))
        network = (network_name, codes[1])
    return PriceRow(
        at=at,
        company=company,
        code=codes[0],
        network=network,
        component=values["component"],
        value=values["value"],
        unit=values["unit"],
        includes_vat=values["vat"] == "with",
        span=Span(values["from"], values["to"]),
        grade=values.get("grade", "third_party"),
        terms={name: values[name] for name in ("customer", "yearly_kwh", "goes_with") if name in values},
        breaker=values.get("breaker", ()),
        **{name: values.get(name, "") for name in ("url", "name", "ico", "territory")},
    )
