"""The spreadsheet that the site offers to fill in: rows for the usual tariffs, with no prices."""

import io
from datetime import datetime
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from sadzobnik.prices.components import COMPONENTS, UNITS_OF_KIND, unit_label
from sadzobnik.words.language import Lang
from sadzobnik.words.spreadsheet import spreadsheet_csv
from sadzobnik.words.wordings import Wordings
from sadzobnik_site.importer.sheets.headings import names

say = Wordings("sheet")

_SAMPLE_TARIFFS = {
    "DD2": ("fee", "energy"),
    "DD3": ("fee", "energy_vt", "energy_nt"),
    "D2": ("fee", "distribution", "losses"),
}
_WIDTHS = {"component": 28, "grade": 18, "url": 30, "name": 26, "yearly_kwh": 17, "goes_with": 19}
_ROWS_WITH_MENUS = 500
_NO_TIME = datetime(1980, 1, 1)  # the same bytes from every build


def _rows(lang: Lang) -> list[list[str]]:
    columns = names("columns")
    rows = [[heading.text(lang) for heading in columns.values()]]
    for code, components in _SAMPLE_TARIFFS.items():
        for name in components:
            cells = {
                "tariff": code,
                "component": COMPONENTS[name].label.text(lang),
                "unit": unit_label(UNITS_OF_KIND[COMPONENTS[name].kind][-1]).text(lang),
                "vat": names("vat")["without"].text(lang),
            }
            rows.append([cells.get(column, "") for column in columns])
    return rows


def template_csv(lang: Lang) -> bytes:
    return spreadsheet_csv(_rows(lang), lang).encode()


def template_xlsx(lang: Lang) -> bytes:
    """With a menu in each cell that has choices, and a second sheet that explains the columns."""
    from openpyxl import Workbook  # type: ignore[import-untyped]
    from openpyxl.styles import Alignment, Font  # type: ignore[import-untyped]
    from openpyxl.utils import get_column_letter  # type: ignore[import-untyped]
    from openpyxl.worksheet.datavalidation import DataValidation  # type: ignore[import-untyped]
    from openpyxl.writer.excel import ExcelWriter  # type: ignore[import-untyped]

    groups = {"component": "components", "vat": "vat", "grade": "grades", "customer": "customers"}
    choices = {
        column: [label.text(lang) for label in names(group).values()] for column, group in groups.items()
    }
    choices["unit"] = [unit_label(unit).text(lang) for units in UNITS_OF_KIND.values() for unit in units]
    book = Workbook()
    book.properties.created = book.properties.modified = _NO_TIME
    prices, guide, lists = (
        book.active,
        book.create_sheet(say.guide_sheet.text(lang)),
        book.create_sheet("lists"),
    )
    prices.title, prices.freeze_panes, lists.sheet_state = say.prices_sheet.text(lang), "A2", "hidden"
    for row in _rows(lang):
        prices.append([cell or None for cell in row])
    for index, (column, heading) in enumerate(names("columns").items(), 1):
        letter = get_column_letter(index)
        prices.column_dimensions[letter].width = _WIDTHS.get(column, 13)
        guide.append([heading.text(lang), say.group("help")[column].text(lang)])
        prices.cell(1, index).font = guide.cell(index, 1).font = Font(bold=True)
        guide.cell(index, 1).alignment = guide.cell(index, 2).alignment = Alignment(
            vertical="top", wrap_text=True
        )
        for number, choice in enumerate(choices.get(column, ()), 1):
            lists.cell(number, index, choice)
        if column in choices:
            menu = DataValidation("list", formula1=f"lists!${letter}$1:${letter}${len(choices[column])}")
            menu.add(f"{letter}2:{letter}{_ROWS_WITH_MENUS}")
            prices.add_data_validation(menu)
    guide.column_dimensions["A"].width, guide.column_dimensions["B"].width = 20, 110
    content = io.BytesIO()
    ExcelWriter(book, ZipFile(content, "w")).save()
    return _without_times(content)


def _without_times(content: io.BytesIO) -> bytes:
    timeless = io.BytesIO()
    with ZipFile(content) as original, ZipFile(timeless, "w") as copy:
        for name in original.namelist():
            copy.writestr(ZipInfo(name), original.read(name), ZIP_DEFLATED)
    return timeless.getvalue()
