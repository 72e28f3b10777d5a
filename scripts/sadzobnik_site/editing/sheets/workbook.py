"""Lays the template out as an XLSX workbook."""

import io
import re
from datetime import date, datetime
from functools import partial
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from openpyxl import Workbook  # type: ignore[import-untyped]
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side  # type: ignore[import-untyped]
from openpyxl.utils import get_column_letter  # type: ignore[import-untyped]
from openpyxl.worksheet.datavalidation import DataValidation  # type: ignore[import-untyped]
from openpyxl.writer.excel import ExcelWriter  # type: ignore[import-untyped]

from sadzobnik.prices.catalogue import Catalogue
from sadzobnik.words.language import Lang
from sadzobnik.words.wordings import Wordings
from sadzobnik_site.editing.sheets.headings import names
from sadzobnik_site.editing.sheets.template import Sheet, template

say = Wordings("sheet")

_WIDTHS = {"component": 38, "tariff": 8, "value": 14, "last": 22, "url": 22, "grade": 21, "act": 20}
_DATE_FORMATS = {"sk": r"d\.\ m\.\ yyyy", "en": "yyyy-mm-dd"}
_SPARE_ROWS = 50  # below the filled ones, with menus too
_NO_TIME = datetime(1980, 1, 1)  # a fixed time, so that every build writes the same bytes
_RULE = Side("thin", color="BBBBBB")
_font = partial(Font, name="Calibri", size=11)


def template_xlsx(catalogue: Catalogue, lang: Lang) -> bytes:
    """A sheet for each large company, one for the levies, and a last one that explains the columns."""
    book = Workbook()
    book.remove(book.active)
    book.properties.created = book.properties.modified = _NO_TIME
    for sheet in template(catalogue):
        _lay_out(sheet, book.create_sheet(re.sub(r"[\\/*?:\[\]']", " ", sheet.name.text(lang))[:31]), lang)
    guide = book.create_sheet(say.guide_sheet.text(lang))
    guide.column_dimensions["A"].width, guide.column_dimensions["B"].width = 20, 110
    for number, (column, heading) in enumerate(names("columns").items(), 1):
        _put(guide, number, 1, heading.text(lang)).font = _font(bold=True)
        _put(guide, number, 2, say.group("help")[column].text(lang))
        for cell in guide[number]:
            cell.alignment = Alignment(vertical="top", wrap_text=True)
    content = io.BytesIO()
    ExcelWriter(book, ZipFile(content, "w")).save()
    return _without_times(content)


def _lay_out(sheet: Sheet, page: Any, lang: Lang) -> None:
    _put(page, 1, 1, sheet.title.text(lang)).font = _font(bold=True, size=14)
    for advice in sheet.advice:
        _put(page, page.max_row + 1, 1, advice.text(lang))
    for link in sheet.links:
        cell = _put(page, page.max_row + 1, 1, f"{say.group('template')['published'].text(lang)} {link}")
        cell.hyperlink, cell.font = link, _font(color="0B57D0", underline="single")
    top = page.max_row + 2
    page.row_dimensions[top].height = 62
    page.page_setup.orientation, page.sheet_properties.pageSetUpPr.fitToPage = "landscape", True
    for index, column in enumerate(sheet.columns, 1):
        letter = get_column_letter(index)
        heading = _put(page, top, index, column.heading.text(lang))
        heading.font = _font(color="666666") if column.name == "last" else _font(bold=True)
        heading.alignment = Alignment(vertical="bottom", wrap_text=True)
        page.column_dimensions[letter].width = _WIDTHS.get(column.name, 13)
        for number, row in enumerate(sheet.rows, top + 1):
            cell = _put(page, number, index, row[index - 1].shown(lang))
            cell.border = Border(_RULE, _RULE, _RULE, _RULE)
            if row[index - 1].wanted:
                cell.fill = PatternFill("solid", fgColor="FFF2B3")
            if column.name == "last":
                cell.font = _font(color="666666", size=9)
            if column.name == "value":  # as text, 0,1200 keeps its printed digits and 1.5 is no date
                cell.number_format, cell.alignment = "@", Alignment(horizontal="right")
            if isinstance(cell.value, date):
                cell.number_format, cell.alignment = _DATE_FORMATS[lang], Alignment(horizontal="left")
        if column.choices:
            listed = ",".join(choice.text(lang) for choice in column.choices)
            menu = DataValidation("list", formula1=f'"{listed}"', allow_blank=True)
            menu.add(f"{letter}{top + 1}:{letter}{top + len(sheet.rows) + _SPARE_ROWS}")
            page.add_data_validation(menu)


def _put(page: Any, row: int, column: int, value: date | str) -> Any:
    cell = page.cell(row, column, value or None)
    if value and isinstance(value, str):
        cell.data_type = "s"  # a name that starts with = is no formula
    return cell


def _without_times(content: io.BytesIO) -> bytes:
    timeless = io.BytesIO()
    with ZipFile(content) as original, ZipFile(timeless, "w") as copy:
        for name in original.namelist():
            copy.writestr(ZipInfo(name), original.read(name), ZIP_DEFLATED)
    return timeless.getvalue()
