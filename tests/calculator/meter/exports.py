"""Made-up exports for the reader's tests, with times worked out by zoneinfo."""

import io
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import openpyxl
import pytest

from sadzobnik.meter import read_meter
from sadzobnik.meter.options import Options
from sadzobnik.words.language import InputError

ZONE = ZoneInfo("Europe/Bratislava")


def intervals(first="2025-01-13", days=2, minutes=15):
    """Each interval's local start and end, and its watt-hours."""
    start = datetime.fromisoformat(first).replace(tzinfo=ZONE)
    at, end = start.astimezone(UTC), (start + timedelta(days=days)).astimezone(UTC)
    found = []
    while at < end:
        after = at + timedelta(minutes=minutes)
        found.append((at.astimezone(ZONE), after.astimezone(ZONE), 10 + len(found) * 37 % 400))
        at = after
    return found


def export(header, row, readings, footer=""):
    """`row` is a format over `s` and `e` (start, end), `wh`, `kwh` and `kw` (decimal comma), and `point`."""

    def line(start, end, wh):
        point = f"{wh // 1000}.{wh % 1000:03}"
        kw = f"{wh * 4 // 1000},{wh * 4 % 1000:03}"
        return row.format(s=start, e=end, wh=wh, kwh=point.replace(".", ","), kw=kw, point=point)

    return "\n".join([header, *(line(*reading) for reading in readings), footer])


def table(header, *values, minutes=15):
    """A row for each value, from midnight on 1 January 2025."""
    times = (datetime(2025, 1, 1) + timedelta(minutes=minutes * n) for n in range(len(values)))
    return "\n".join(
        [header, *(f"{at:%d.%m.%Y %H:%M};{each}" for at, each in zip(times, values, strict=True))]
    )


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def mscons(readings, *codes):
    def quantity(start, end, wh):
        times = "".join(
            f"<DTM><DATUMQUALIFIER>{code}</DATUMQUALIFIER><DATUM>{moment:%Y%m%d%H%M%Z}</DATUM></DTM>"
            for code, moment in ((158, start), (159, end))
        )
        return f"<QTY><QUANTITY>{wh * 4 / 1000}</QUANTITY>{times}</QTY>"

    unit = "<MEA><MEASURMENT_UNIT_QUALIFIER>KWT</MEASURMENT_UNIT_QUALIFIER></MEA>"
    body = "".join(quantity(*reading) for reading in readings)
    lines = "".join(f"<LIN><ITEM_NUMBER>{code}</ITEM_NUMBER>{unit}{body}</LIN>" for code in codes)
    return f"<MSCONS><LOC><PLACE_ID>X</PLACE_ID>{lines}</LOC></MSCONS>"


def read(*contents, **options):
    files = [
        (f"file{n}", each.encode() if isinstance(each, str) else each) for n, each in enumerate(contents, 1)
    ]
    return read_meter(files, Options(**options))


def refusal(*contents, **options):
    with pytest.raises(InputError) as caught:
        read(*contents, **options)
    assert caught.value.text("sk") != caught.value.text("en")
    return caught.value


def codes(series):
    assert all(warning.text("sk") != warning.text("en") for warning in series.warnings)
    return {warning.code.removeprefix("meter-") for warning in series.warnings}


def assert_holds(series, readings):
    assert series.first.isoformat() == readings[0][0].isoformat()
    assert series.last.isoformat() == readings[-1][1].isoformat()
    assert [value * 1000 for value in series.values] == [wh * series.scale for _, _, wh in readings]
    assert not series.missing
