"""OKTE's MSCONS XML. A file holds several series of one place, which must never be added up."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, ParseError, XMLPullParser

from sadzobnik.meter.options import Options, ask_name, find_name
from sadzobnik.tables import limits
from sadzobnik.tables.cells import quoted
from sadzobnik.tables.safe_xml import refuse_doctype
from sadzobnik.tables.table import Progress, Table
from sadzobnik.words.language import InputError
from sadzobnik.words.wordings import Wordings

say = Wordings("meter")

_PIECE = 1 << 18
_UNITS = {"KWT": "kW", "KWH": "kWh", "MAW": "MW", "MWH": "MWh"}
_START, _END = "158", "159"
_CONSUMED, _PRODUCED, _SHARED = "PS15", "PM15", "SHA15"
_COMPACT = re.compile(r"(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(?:\d\d)?(\D.*)?")

# By place, series code and unit: each interval's start, end and value.
_Lines = dict[tuple[str, str, str], list[tuple[str, str, str]]]


def read_mscons(text: str, options: Options, progress: Progress) -> Table:
    try:
        lines = _lines(text, progress)
    except ParseError as error:
        raise InputError(say.broken_xml(line=error.position[0])) from error
    if not lines:
        raise InputError(
            say.no_readings().of_kind("no_readings") if "MSCONS" in text[:_PIECE] else say.unknown_format()
        )
    keys = list(lines)
    place, code, unit = key = keys[_choose(keys, options)]
    codes = {each[1] for each in keys if each[0] == place}
    produced = _PRODUCED in code or (_PRODUCED in codes and _CONSUMED not in code)
    heading = f"{code} {'-A' if produced else '+A'} [{_UNITS.get(unit.upper(), unit)}]"
    rows = [("start", "end", heading), *lines[key]]
    table = Table("xml", [list(column) for column in zip(*rows, strict=True)], separator=",", point=place)
    # The place's other series stand beside it, for the visitor to see and to choose.
    for other in keys:
        times = [row[:2] for row in lines[other]]
        if other != key and other[0] == place and times == [row[:2] for row in lines[key]]:
            label = f"{other[1]} [{_UNITS.get(other[2].upper(), other[2])}]"
            table.columns.append([label, *(row[2] for row in lines[other])])
            table.unread = (*table.unread, label)
            limits.check(len(table.columns), limits.COLUMNS, say.too_many_columns)
            if other[1] == _SHARED and any(re.search("[1-9]", row[2]) for row in lines[other]):
                table.notes = [say.shared_electricity(code=quoted(code))]
    return table


def _choose(keys: list[tuple[str, str, str]], options: Options) -> int:
    several = len({place for place, _, _ in keys}) > 1
    names = [quoted(f"{place} {code}" if several else code) for place, code, _ in keys]
    if options.series:
        return find_name("series", options.series, names)
    measured = [[at for at, key in enumerate(keys) if key[1] == code] for code in (_CONSUMED, _PRODUCED)]
    found = measured[0] or measured[1] or range(len(keys))
    if len(found) > 1:
        raise ask_name("series", say.ask_series(), names)
    return found[0]


def _elements(text: str, progress: Progress) -> Iterator[Element]:
    """Each element as it closes, with no namespace in its tag."""
    starts = range(0, len(text), _PIECE)
    refuse_doctype(text[at : at + _PIECE] for at in starts)
    parser: XMLPullParser[Element] = XMLPullParser()
    for at in starts:
        parser.feed(text[at : at + _PIECE])
        for event in parser.read_events():
            if isinstance(element := event[-1], Element):
                element.tag = element.tag.rpartition("}")[2]
                yield element
        progress(at / len(text))
    parser.close()


def _lines(text: str, progress: Progress) -> _Lines:
    lines: _Lines = {}
    place, count = "", 0
    rows: list[tuple[str, str, str]] = []
    for element in _elements(text, progress):
        if element.tag == "PLACE_ID":
            place = (element.text or "").strip()
        elif element.tag == "QTY":
            times = {_text(each, "DATUMQUALIFIER"): _text(each, "DATUM") for each in element.findall("DTM")}
            rows.append((_iso(times.get(_START, "")), _iso(times.get(_END, "")), _text(element, "QUANTITY")))
            count += 1
            limits.check(count, limits.ROWS, say.too_many_rows)
            element.clear()
        elif element.tag == "LIN" and rows:
            key = place, _text(element, "ITEM_NUMBER"), _text(element, "MEA/MEASURMENT_UNIT_QUALIFIER")
            lines.setdefault(key, []).extend(rows)
            rows = []
            element.clear()
    return lines


def _text(element: Element, path: str) -> str:
    return (element.findtext(path) or "").strip()


def _iso(stamp: str) -> str:
    match = _COMPACT.fullmatch(stamp)
    return "{}-{}-{} {}:{}{}".format(*match.groups("")) if match else stamp
