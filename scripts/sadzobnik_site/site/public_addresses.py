"""Addresses of what other sites and programs use. docs/addresses.md promises them for ever."""

from sadzobnik.prices.model import slug

API = "api/v1/"
API_INDEX = f"{API}index.json"
API_SCHEMA = f"{API}schema.json"
PRICES_CSV = f"{API}prices.csv"
PRICES_FOR_EXCEL = f"{API}prices-excel.csv"
BUILDER = "for-suppliers/"
EMBED_SCRIPT = "embed.js"


def company_data(ico: str) -> str:
    return f"{API}companies/{ico}.json"


def decision_data(number: str) -> str:
    return f"{API}decisions/{slug(number)}.json"


def levy_data(charge: str) -> str:
    return f"{API}levies/{charge}.json"


def file_schema(kind: str) -> str:
    return f"schema/v1/{kind}.json"


# Those below exist in each language.


def feed(ico: str = "") -> str:
    return f"companies/{ico}/feed.xml" if ico else "feed.xml"


def calendar(ico: str) -> str:
    return f"companies/{ico}/calendar.ics"


def price_table(ico: str) -> str:
    return f"embed/{ico}/"


def embedded_calculator(ico: str) -> str:
    return f"embed/{ico}/calculator/"


def badge(ico: str, code: str) -> str:
    return f"badge/{ico}/{code}.svg"


def builder(ico: str, code: str = "") -> str:
    return f"{BUILDER}?company={ico}" + (f"&tariff={code}" if code else "")
