"""The made-up chain of four in tests/chain/, and short ways to write other chains."""

from functools import cache

from sadzobnik import Catalogue
from sadzobnik_site.data.load import load
from tests.support import ROOT

FOLDER = ROOT / "tests/chain"
ICO = "12345679"
NAME = '<b>A & "B"</b> | {{x}}'
FIRST, SECOND, THIRD, FOURTH = "9001/2030/E", "9002/2031/E", "9003/2032/E", "9004/2033/E"


@cache
def chain_of_four():
    return load(FOLDER)


def prices(**values):
    unit = {"fee": "EUR/month"}
    return {name: {"value": value, "unit": unit.get(name, "EUR/MWh")} for name, value in values.items()}


def decision(serial, first, last, tariffs, amends=None, **more):
    """Number 000`serial`/2030/E, issued in that order. `tariffs` gives each code's price of energy."""
    described = {"name": {"sk": "Sadzba", "en": "Tariff"}, "customer": "household"}
    return {
        "number": f"{serial:04}/2030/E",
        "date": f"2029-01-{serial:02}",
        "company": ICO,
        "activity": "supply",
        "valid_from": first,
        "valid_to": last,
        "tariffs": {code: {**described, "prices": prices(energy=value)} for code, value in tariffs.items()},
        "relations": [{"kind": "amends", "number": f"{amends:04}/2030/E"}] if amends else [],
        **more,
    }


def catalogue_of(*decisions):
    return Catalogue.from_data({"companies": [{"ico": ICO, "name": "Firma"}], "decisions": decisions})
