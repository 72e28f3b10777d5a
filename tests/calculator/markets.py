"""Made-up exports of OKTE and of a meter, laid out by `zoneinfo` and not by the calculator's clock."""

from datetime import UTC, date, datetime, timedelta
from zoneinfo import ZoneInfo

from tests.support import SHARED

HEADINGS = "Delivery day;Period;Price SK (EUR/MWh);Supply successful (MWh);Publication status"
LOCAL = ZoneInfo("Europe/Bratislava")


def starts(first, last, minutes):
    """The local start of each interval of these days."""
    days = date.fromisoformat(first), date.fromisoformat(last) + timedelta(1)
    start, end = (datetime(*day.timetuple()[:3], tzinfo=LOCAL).astimezone(UTC) for day in days)
    step = timedelta(minutes=minutes)
    return [(start + n * step).astimezone(LOCAL) for n in range((end - start) // step)]


def okte(first, last, minutes, price):
    """`price` takes an interval's start. Where it gives None, the row is left out."""
    rows, period = [HEADINGS], 0
    for at in starts(first, last, minutes):
        period = period + 1 if at.hour or at.minute else 1
        if price(at) is not None:
            rows.append(f"{at.day}.{at.month}.{at.year};{period};{price(at)};1,471.3;Final")
    return "\n".join(rows).encode()


def export(first, last, minutes, kwh):
    rows = (f"{at.isoformat()};{kwh(at)}" for at in starts(first, last, minutes))
    return "\n".join(["Od;Odber (kWh)", *rows]).encode()


# The worked day: 5 kWh a quarter-hour, and 25 from 17:00 to 21:00, at OKTE's real prices and 12 EUR/MWh.
REAL_DAY = SHARED / "market" / "okte-export-2024-03-05.csv"
WORKED_REQUEST = {"customer": "business", "dynamic": {"monthly": "0", "margin": "12 EUR/MWh"}}
WORKED_METER = export("2024-03-05", "2024-03-05", 15, lambda at: 25 if 17 <= at.hour < 21 else 5)
WORKED_SUPPLY = "79.11"
