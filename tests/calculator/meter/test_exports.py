"""Made-up files in the shapes of inverters, home meters and portals, and the kinds of trap that they hold."""

import io
import json
import re
import zipfile
from datetime import datetime
from decimal import Decimal
from pathlib import Path

import pytest

from tests.calculator.meter.exports import codes, read, refusal, table, workbook

FILES = Path(__file__).parent / "files"
SHELLY = "shelly-phase1 shelly-phase2 shelly-phase3"
# The files, the one answer that they need, the kWh taken and the kWh fed in.
EXPECTED = [
    ("house-and-grid", {}, "90", "240"),
    ("dial-swap-serial", {}, "196", None),
    ("register-resets-daily", {"restarts": "yes"}, "24", None),
    ("kwh-per-hour", {}, "8", None),
    ("ha-daily", {}, "310", "124"),
    (SHELLY, {"overlap": "add"}, "25.2", "2.16"),
    ("fronius-daily", {}, "50", "210.0025"),
    ("totals-above", {"unit": "kWh"}, "24", "9.6"),
    ("midnight-first-row", {}, "48.25", None),
]


def paths(names):
    return [FILES / f"{name}.csv" for name in names.split()]


def texts(names):
    return [path.read_text(encoding="utf-8") for path in paths(names)]


@pytest.mark.parametrize(("names", "answer", "kwh", "fed_in"), EXPECTED)
def test_each_file_gives_its_totals_in_the_library_and_the_command(cli, names, answer, kwh, fed_in):
    series = read(*texts(names), **answer)
    assert (series.kwh, series.fed_in and series.fed_in.kwh) == (Decimal(kwh), fed_in and Decimal(fed_in))
    assert len(series.gaps) == (names == "dial-swap-serial")
    flags = [word for option, value in answer.items() for word in (f"--{option}", value)]
    printed = json.loads(cli("meter", *paths(names), *flags, "--json").out)
    assert (printed["kwh"], printed["feed_in_kwh"]) == (kwh, fed_in)
    if answer:
        asked = cli("meter", *paths(names))
        assert (asked.code, " ".join(flags) in asked.err) == (2, True)


def test_consumption_beside_feed_in_and_unknown_energy_is_asked_about():
    [text] = texts("house-and-grid")
    text = text.replace("Solar", "Roof").replace("Grid", "Mains")
    assert refusal(text).option == "column"
    assert read(text, column="Mains").kwh == 90


def test_a_leap_with_no_meter_numbers_is_asked_about():
    text = re.sub(";(Číslo elektromera|A111|B222)", "", *texts("dial-swap-serial"))
    assert refusal(text).option == "new_meter"
    assert (read(text, new_meter="yes").kwh, read(text, new_meter="no").kwh) == (196, 7898)


def test_a_dial_that_may_be_in_thousands_is_asked_about():
    text = "Dátum;Stav kWh\n1.6.2025;1,200\n2.6.2025;1,207\n3.6.2025;1,214"
    assert refusal(text).option == "decimal"
    assert read(text, decimal="point").kwh == 14


def test_a_serial_number_for_each_row_names_no_meter():
    assert read(table("Time;Serial no;Register kWh", "1;100", "2;102", "3;105")).kwh == 5


def test_a_fall_is_read_once_the_meter_is_said_to_be_new():
    text = table("Čas;Stav kWh", 1000, 1002, 3, 5, 8)
    assert refusal(text).option == "new_meter"
    assert read(text, new_meter="yes").kwh == 2 + 5
    assert refusal(text, new_meter="no").code == "meter-register-falls"


@pytest.mark.parametrize("step", [1, -1])
def test_two_meters_read_on_one_day_leave_no_gap(step):
    rows = ["1.1.2025;11;500", "1.2.2025;11;700", "1.2.2025;22;3", "1.3.2025;22;153"]
    series = read("\n".join(["Dátum;Výrobné číslo;Stav kWh", *rows[::step]]))
    assert (series.kwh, series.gaps) == (350, [])


def test_totals_that_start_again_are_amounts_if_the_visitor_says_so():
    assert read(*texts("register-resets-daily"), restarts="no").kwh == 300
    assert read(*texts("register-resets-daily"), values="amounts").kwh == 300


def test_a_total_that_starts_again_each_month_is_asked_about():
    rows = [f"{day}.{month}.2025;{2 * day}" for month in (6, 7) for day in range(1, 31 + month % 2)]
    text = "\n".join(["Dátum;Stav kWh", *rows])
    assert refusal(text).option == "restarts"
    assert read(text, restarts="yes").kwh == 2 * 61


def test_feed_in_that_starts_again_is_found_beside_amounts():
    text = table("Od;Odber kWh;Dodávka kWh", *(f"1;{hour % 24}" for hour in range(48)), minutes=60)
    series = read(text, restarts="yes")
    assert (series.kwh, series.fed_in.kwh) == (48, 46)


def test_one_misreading_does_not_hide_a_running_total():
    text = texts("register-resets-daily")[0].replace("05-06 14:00,7.5", "05-06 14:00,0")
    assert read(text, restarts="yes").kwh == 24


def test_a_running_total_met_at_noon_does_not_put_the_morning_into_one_hour():
    header, *rows = texts("register-resets-daily")[0].splitlines()
    assert read("\n".join([header, *rows[12:]]), restarts="yes", stamps="start").kwh == Decimal("17.5")


def test_phases_that_cover_different_times_are_named():
    first, second, _ = texts(SHELLY)
    shorter = "\n".join(second.splitlines()[:-6])
    assert "parts-uneven" in codes(read(first, shorter, overlap="add", stamps="start"))
    assert "parts-uneven" not in codes(read(first, second, overlap="add"))


def home_assistant(times, *sensors):
    return "\n".join([",".join(["entity_id,type,unit", *times]), *sensors])


def test_home_assistant_is_read_by_its_types_whatever_the_sensors_are_called():
    text = home_assistant(
        [f"2025-01-09T{hour:02}:00:00.000Z" for hour in (5, 6, 7, 8)],
        "sensor.stav_elektromera_t1,grid_consumption,kWh,1,2,3,4",
        "sensor.stav_elektromera_t2,grid_consumption,kWh,0.5,,0.10000000000000142,0",
        "sensor.current_solar_surplus,grid_return,kWh,0,0,1,1",
        "sensor.kotol,gas_consumption,kWh,9,9,9,9",
        "sensor.import_bojler,device_consumption,kWh,1,1,1,1",
        ",calculated_total_consumption,kWh,7,7,7,7",
    )
    series = read(text)
    assert (round(series.kwh, 6), series.fed_in.kwh) == (Decimal("10.6"), 2)
    assert [column.role for column in series.columns][1:4] == ["vt", "nt", "feed-in"]
    assert series.first.isoformat() == "2025-01-09T06:00:00+01:00"
    assert read(text, column="bojler").kwh == 4


def test_home_assistants_months_and_its_several_grid_sensors_are_read():
    times = ["2025-01-31T23:00:00.000Z", "2025-02-28T23:00:00.000Z", "2025-03-31T22:00:00.000Z"]
    sensors = (f"sensor.{name},grid_consumption,kWh,100,110,120" for name in "ab")
    series = read(home_assistant(times, *sensors))
    assert (series.kwh, series.resolution, str(series.last_day)) == (660, "month", "2025-04-30")


def test_home_assistant_with_no_grid_sensor_is_refused():
    times = ["2025-01-09T05:00:00.000Z", "2025-01-09T06:00:00.000Z"]
    text = home_assistant(times, "sensor.bojler,device_consumption,kWh,1,1")
    assert refusal(text).code == "meter-no-value-column"


def test_supply_of_electricity_alone_is_asked_about_in_a_file():
    text = "Mesiac;Dodávka elektriny (kWh)\n1/2025;200\n2/2025;180"
    assert refusal(text).option == "direction"
    assert not read(text, direction="consumption").feed_in


@pytest.mark.parametrize(
    ("written", "odd"), [(b"<fills [^>]*>", rb"\g<0><fill/>"), (b'<family val="2"', b'<family val="34"')]
)
def test_a_workbook_is_read_whatever_its_decoration(written, odd):
    rows = [["Dátum", "Odber kWh"], [datetime(2025, 1, 1), 5], [datetime(2025, 1, 2), 7]]
    source, changed = zipfile.ZipFile(io.BytesIO(workbook(Odber=rows))), io.BytesIO()
    assert re.search(written, source.read("xl/styles.xml"))
    with zipfile.ZipFile(changed, "w") as archive:
        for name in source.namelist():
            archive.writestr(name, re.sub(written, odd, source.read(name)))
    series = read(changed.getvalue())
    assert (series.kwh, str(series.first_day)) == (12, "2025-01-01")
