"""A made-up household's year, for trying the calculator without a file of one's own."""

from datetime import date
from random import Random

from sadzobnik.meter.time import clock

TITLE = "Vymyslené údaje na vyskúšanie, nie skutočné meranie (made-up sample data)"

# Mean watts by hour; the night's are a water heater's.
# fmt: off
_WORKDAY = (620, 540, 260, 130, 120, 170, 430, 480, 240, 190, 190, 210,
            230, 210, 220, 300, 450, 640, 760, 720, 590, 420, 780, 740)
_WEEKEND = (640, 560, 280, 130, 120, 120, 170, 300, 480, 560, 720, 880,
            690, 450, 400, 420, 470, 590, 700, 690, 600, 460, 800, 760)
# fmt: on
_MONTH_PERCENT = (122, 117, 106, 97, 89, 83, 80, 82, 90, 100, 112, 124)


def sample_csv(year: int) -> bytes:
    """Quarter-hours of mean kW, laid out as a Slovak portal does. A year always gives the same bytes."""
    chance = Random(year).random  # the one method whose sequence Python promises to keep
    lines = [TITLE, "Typ profilu:;Činný odber", "Jednotka:;kW", "", "Dátum;Čas od;Hodnota profilu;Status"]
    for ordinal in range(date(year, 1, 1).toordinal(), date(year, 12, 31).toordinal() + 1):
        day = date.fromordinal(ordinal)
        written = f"{day:%d.%m.%Y}"
        hours = _WEEKEND if day.weekday() > 4 else _WORKDAY
        percent = _MONTH_PERCENT[day.month - 1] * (85 + int(chance() * 30)) // 100
        for low, high, _ in clock.stretches(clock.midnight(ordinal + 1) - clock.midnight(ordinal)):
            for minute in range(low, high, 15):
                watts = hours[minute // 60] * percent * (60 + int(chance() * 70)) // 10_000
                if 6 * 60 <= minute < 22 * 60 and chance() < 0.02:  # a kettle, an oven or a washing machine
                    watts += 800 + int(chance() * 1600)
                kw = f"{watts // 1000},{watts % 1000:03}"
                lines.append(f"{written};{minute // 60:02}:{minute % 60:02}:00;{kw};Vymyslená")
    return "\r\n".join([*lines, ""]).encode("utf-8-sig")
