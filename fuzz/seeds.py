"""Sound inputs for each target to start from. All are made up, or are the project's own files."""

import gzip
import json
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from sadzobnik.web.links.fragment import write_link
from sadzobnik_site import paths
from tests.calculator.meter.exports import export, intervals, mscons, table, workbook

_ROOT = Path(__file__).resolve().parents[1]
_NETWORK = "35823542"
_X2 = {"distribution": {"entity": _NETWORK, "tariff": "X2"}}
_RK = {"rk_kw": "100", "rk_term": "12-month", "mrk_kw": "120"}
_MONTHS = [
    {"month": "2022-01", "kwh": "9000", "peak_kw": "96", "kvarh_inductive": "7000", "emergency": "1"},
    {"month": "2022-02", "kwh": "400", "peak_kw": "130", "kvarh_capacitive": "30", "rk_kw": "90"},
]
_TRANSFORMER = {"loss_percent": "4", "kva": "250", "kv": "22", "core": "new"}
_SPECIAL: list[dict[str, Any]] = [
    {"trial": "1", "extra_feeder_mrk_kw": "100"},
    {"charging_station": "1", "charging_since": "2021-11-15"},
    {"extra_feeder_kw": "6000", "extra_feeder_term": "3-month"},
    {"generator_kw": "1000", "generator_kind": "hydro"},
    {f"transformer_{key}": value for key, value in _TRANSFORMER.items()},
    {"traction_points": [{"name": "A", "mrk_kw": "50", "wrongly_included": "0", "months": _MONTHS[:1]}]},
]
_REQUESTS: list[dict[str, Any]] = [
    {
        "from": "2021-01-01",
        "to": "2021-12-31",
        "customer": "household",
        "supply": {"entity": "51966255", "tariff": "DD4"},
        "distribution": {"entity": _NETWORK, "tariff": "D4"},
        "consumption": {"vt_kwh": "1500", "nt_kwh": "6000"},
        "connection": {"phases": "3", "breaker_a": "25"},
        "invoice": {"fee": "1", "energy_vt": "90", "energy_nt": "0.05 EUR/kWh"},
        "invoice_includes_vat": "1",
    },
    {
        "from": "2024-02-29",
        "to": "2026-03-15",
        "customer": "business",
        "supply": {"entity": "36389030", "tariff": "DMP1"},
        "distribution": {"entity": _NETWORK, "tariff": "C2-X3"},
        "consumption": {"kwh": "12000"},
        "connection": {"phases": "1", "breaker_a": "32", "metering": "A", "vulnerable": "1"},
        "state_aid": "selected_vulnerable",
        "own_prices": {"tps": "15.9", "vat": "23", "per_ampere": "0.7", "distribution": "30", "losses": "9"},
        "price_year": "2025",
        "shift_to_nt_percent": "10",
        "nt_hours": "Mon-Fri 22:00-06:00; So-Ne 0-24",
    },
    {"distribution": {"entity": _NETWORK, "tariff": "X2-S"}, "connection": _RK, "months": _MONTHS},
    {"distribution": {"entity": _NETWORK, "tariff": "C2-X3"}, "connection": _RK, "months": _MONTHS},
    *({**_X2, "connection": _RK | special, "months": _MONTHS} for special in _SPECIAL),
]
_LAYOUTS = {
    "Jednotka:;kW\nDátum;Čas od;Hodnota;Status": "{s:%d.%m.%Y};{s:%H:%M:%S};{kw};Nameraná",
    '"Datum";"+A [kW]";"Status"': '"{e:%d.%m.%Y %H:%M:%S}";"{kw}";"neznámá hodnota"',
    "start,end,kWh,Koeficient U": "{s:%Y-%m-%dT%H:%M%z},{e:%Y-%m-%dT%H:%M%z},{point},2",
    "Čas\tOdber (Wh)\tJalový odber (kVArh)\tPásmo": "{s:%m/%d/%Y %H:%M} - {e:%H:%M}\t{wh}\t{kwh}\tNT",
}
_ODD_TABLES = (
    "Od;Do;kWh\n1.1.2025 00:00;1.1.2025 06:00;3\n1.1.2025 06:00;1.1.2025 07:37;1\n"
    "1.1.2025 07:37;3.1.2025 00:00;9",
    "Rok 2025\n;jan;feb;mar\nOdber kWh;10;20;30\nDodávka kWh;1;2;3",
    "Mes;kWh\nenero de 2025;10\nfebrero de 2025;20\nkovas de 2025;30",
    "Obdobie;Odber kWh\nQ1 2025;10\nQ2 2025;20",
    "Deň;Odber;Jednotka\n30.12.;900;Wh\n31.12.;1,5;kWh\n1.1.;2;kWh",
    "Odber 26.10.2025\nOd    kWh\n01:00    1\n02:00    2\n02:00    3",
    "Deň;Mesiac;Rok;Stav kWh;Dodávka kWh\n1;1;2025;10;1000\n2;1;2025;12;1002\n3;1;2025;13;1003",
)


def _requests() -> Iterator[bytes]:
    return (json.dumps(request, indent=0).encode() for request in _REQUESTS)


def _links() -> Iterator[bytes]:
    for request in _REQUESTS:
        state = {"customer": "business", "from": "2022-01-01", "to": "2022-02-28", "more_columns": "1"}
        for key, value in request.items():
            if key == "months":
                state["usage"] = "months"
                state |= {f"m.{m['month']}.{name}": m[name] for m in value for name in m if name != "month"}
            elif isinstance(value, dict):
                state |= {f"{key}.{name}": v if isinstance(v, str) else "50; 70" for name, v in value.items()}
            else:
                state[key] = value
        yield write_link(state, "en").encode()


def _meters() -> Iterator[bytes]:
    for first in ("2025-03-30", "2025-10-26"):
        readings = intervals(first, days=1)[:20]
        for header, row in _LAYOUTS.items():
            yield export(header, row, readings, "Spolu;12").encode()
        yield mscons(readings[8:14], "PS15", "SHA15").encode()
        yield f"Deň;{';'.join(map(str, range(1, 25)))}\n{first};{';'.join(['0,5'] * 24)}\n".encode()
    months = "Rok;Mesiac;VT [kWh];NT [kWh]\n2025;január;1 200,5;30\n2025;2;12;\n".encode("cp1250")
    yield months
    yield gzip.compress(months)
    yield "Od;Do;Spotreba kWh\n1.1.2025;15.2.2025;100\n16.2.2025;31.3.2025;1e2\n".encode("utf-16")
    yield b"Date,Register (kWh)\n45658,1000.5\n45659,1010\n45660,1020\n"
    yield b"Datum;Hodina;kWh\n26.10.2025;1;1\n26.10.2025;2;1\n26.10.2025;3;1\n26.10.2025;25;1\n"
    yield table("Čas;Stav VT kWh;Stav NT kWh;Export kWh", "10;5;1", "12;5;2", "11;6;x", "15;8;4").encode()
    yield table(
        "Od;Kód;kWh", "1.8.0;2\n01.01.2025 00:00;2.8.0;1", "1.8.0;1\n01.01.2025 00:15;2.8.0;3"
    ).encode()
    yield (table("EIC:;A1\nOd;L1 kW;L2 kW", "2;-1", "1;3") + "\nOd;kWh;kVArh\n01.01.2025 00:30;1;1").encode()
    yield export("Od;kW", "{s:%d.%m.%Y %H:%M};{kw}", intervals(minutes=60)[:5] + intervals()[20:26]).encode()
    yield b"Mesiac;Odber kWh;Max kW;Dodavka kWh\n1/2025;42000;310;5\n2/2025;38000;300;\n"
    yield from (text.encode() for text in _ODD_TABLES)
    rows = [("Od", "kWh"), *((start.replace(tzinfo=None), wh) for start, _, wh in readings[:4])]
    yield workbook(Sheet=rows)


def _pastes() -> Iterator[bytes]:
    for text in (
        "1 000,5\t10\n2000\t20\n",
        'Odber\nRok\tMesiac\t"VT\nkWh"\tNT MWh\tŠpička\tRK kW\n2022\t1\t500\t0,2\t9\t20\nSpolu\t\t500\t-',
        "\tjan\tfeb\tmar\nkWh\t42,000\t2000\t3000\nQ ind.\t10\t20\t30",
        "Dátum;Stav kWh;Dodávka kWh\n31.12.2021;5000;1\n31.1.2022;5300;2\n31.3.2022;5550;9",
    ):
        yield text.encode()


def _tariffs() -> Iterator[bytes]:
    return (path.read_bytes() for path in sorted(paths.TARIFFS.rglob("*.yaml")))


def _decisions() -> Iterator[bytes]:
    yield (_ROOT / "tests/site/importer/made_up.txt").read_bytes()


SEEDS: dict[str, Callable[[], Iterator[bytes]]] = {
    "request": _requests,
    "link": _links,
    "meter": _meters,
    "paste": _pastes,
    "tariff": _tariffs,
    "decision": _decisions,
}
