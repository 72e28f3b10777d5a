"""Addresses of what other sites and programs use. docs/addresses.md promises them for ever."""

from sadzobnik.addresses import slug

API = "api/v1/"
API_INDEX = f"{API}index.json"
API_SCHEMA = f"{API}schema.json"
PRICES_CSV = f"{API}prices.csv"
PRICES_FOR_EXCEL = f"{API}prices-excel.csv"
LEVIES_CSV = f"{API}levies.csv"
STATISTICS_CSV = f"{API}statistics.csv"
BUILDER = "for-suppliers/"
GET_LISTED = f"{BUILDER}get-listed/"
EMBED_SCRIPT = "embed.js"


def company_data(company: str) -> str:
    return f"{API}companies/{company}.json"


def decision_data(number: str) -> str:
    return f"{API}decisions/{slug(number)}.json"


def price_list_data(name: str) -> str:
    return f"{API}price-lists/{name}.json"


def levy_data(charge: str) -> str:
    return f"{API}levies/{charge}.json"


def file_schema(kind: str) -> str:
    return f"schema/v1/{kind}.json"


# Those below exist in each language.


def feed(company: str = "") -> str:
    return f"companies/{company}/feed.xml" if company else "feed.xml"


def calendar(company: str) -> str:
    return f"companies/{company}/calendar.ics"


def price_table(company: str) -> str:
    return f"embed/{company}/"


def embedded_calculator(company: str) -> str:
    return f"embed/{company}/calculator/"


def estimate(company: str) -> str:
    return f"embed/{company}/estimate/"


def badge(company: str, code: str) -> str:
    return f"badge/{company}/{code}.svg"


def builder(company: str, code: str = "") -> str:
    return f"{BUILDER}?company={company}" + (f"&tariff={code}" if code else "")
