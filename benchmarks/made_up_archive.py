"""Writes a made-up archive of tariff files, for measuring and testing. It is never published as data.

    python benchmarks/made_up_archive.py DIR [DECISIONS]

Each company takes the shape of one of five real decisions, in turn, with all its tariffs, rules and words.
It gets a decision a year with prices of its own, which reports the year before and amends or repeals it.
"""

import random
import re
import sys
from decimal import ROUND_HALF_UP, Decimal
from pathlib import Path

from sadzobnik_site import paths
from sadzobnik_site.data.scalars import ico_check_digit

SHAPES = ("0020-2020-E", "0194-2022-E", "0020-2025-E", "0209-2018-E", "0002-2015-E")
FULL_SIZE, FULL_COMPANIES = 5000, 400
LAST_YEAR = 2026

_PRICE = re.compile(r"(?m)^  (?P<code>[\w-]+):$|^      (?P<name>[\w-]+): \{value: (?P<value>[\d.]+)")
_LIST = re.compile(r"(en/)?((decisions|companies|tariffs|tariffs/[^/]+)/(page/\d+/)?|coverage/page/\d+/)")
_WORDS = ("Dunaj", "Tatra", "Váh", "Žitava", "Orava", "Šariš", "Spiš", "Liptov", "Hron", "Ipeľ", "Turiec")

Prices = dict[tuple[str, str], Decimal]  # by tariff and component


def ico_of(company: int) -> str:
    digits = f"{9_000_000 + company}"
    return f"{digits}{ico_check_digit(digits)}"


def decision_path(folder: Path, company: int, year: int) -> Path:
    return folder / "decisions" / str(year) / f"{company + 1:04}-{year}-E.yaml"


def write_archive(folder: Path, decisions: int = FULL_SIZE) -> None:
    """The companies grow with the decisions, and a company is the same in an archive of any size."""
    companies = -(-decisions * FULL_COMPANIES // FULL_SIZE)
    shapes = [next(paths.TARIFFS.glob(f"decisions/*/{name}.yaml")).read_text("utf-8") for name in SHAPES]
    for company in range(companies):
        rng = random.Random(company)
        name = f"{rng.choice(_WORDS)} Energia {company + 1}, s. r. o."
        record = f'schema: 1\nico: "{ico_of(company)}"\nname: {name}\naddress: Vymyslená 1, 010 01 Žilina\n'
        _write(folder / "companies" / f"{ico_of(company)}.yaml", record)
        count = min((company + 1) * FULL_SIZE // FULL_COMPANIES, decisions)
        count -= company * FULL_SIZE // FULL_COMPANIES
        before: Prices = {}
        for year in range(LAST_YEAR - count + 1, LAST_YEAR + 1):
            text, before = _decision(shapes[company % len(shapes)], company, year, before, rng)
            _write(decision_path(folder, company, year), text)


def page_sizes(site: Path) -> dict[str, int]:
    pages = {path.relative_to(site).as_posix(): path for path in site.rglob("*.html")}
    return {name.removesuffix("index.html"): path.stat().st_size for name, path in pages.items()}


def page_growth(small: dict[str, int], large: dict[str, int]) -> tuple[float, str]:
    """Of the pages that two archives share, lists aside, the one that grows most, and its ratio."""
    return max((large[path] / size, path) for path, size in small.items() if not _LIST.fullmatch(path))


def longest_list(site: Path, sizes: dict[str, int]) -> tuple[int, str]:
    """The most companies, or decisions, that a page of a list links to, and the largest such page."""

    def rows(path: str) -> int:
        page = (site / path / "index.html").read_text(encoding="utf-8")
        return len(set(re.findall(r"companies/\d{8}/", page)) or set(re.findall(r"decisions/[\d-]+E/", page)))

    most, _, path = max((rows(path), size, path) for path, size in sizes.items() if _LIST.fullmatch(path))
    return most, path


def _write(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")


def _decision(shape: str, company: int, year: int, before: Prices, rng: random.Random) -> tuple[str, Prices]:
    prices: Prices = {}
    code, level = "", rng.uniform(0.8, 1.3)

    def reprice(match: re.Match[str]) -> str:
        nonlocal code
        if match["code"]:
            code = match["code"]
            return match[0]
        printed = Decimal(match["value"])
        price = (printed * Decimal(f"{level * rng.uniform(0.95, 1.05):.6f}")).quantize(printed)
        prices[code, match["name"]] = price
        return match[0].removesuffix(match["value"]) + str(price)

    body = _PRICE.sub(reprice, re.split(r"\n(?:reported|remarks):", shape[shape.index("\ncustomers:") :])[0])
    activity = "distribution" if "\nactivity: distribution" in shape else "supply"
    head = (
        f"schema: 1\nnumber: {company + 1:04}/{year}/E\ndate: {year - 1}-12-{company % 28 + 1:02}\n"
        f'file_number: {company + 1}-{year - 1}-BA\ncompany: "{ico_of(company)}"\nactivity: {activity}\n'
        f"valid_from: {year}-01-01\nvalid_to: {year + (-year - 3) % 5}-12-31\n"  # five-year periods
        "legal_basis:\n  - § 14 ods. 11 zákona č. 250/2012 Z. z.\n"
        f"source:\n  file: made-up.txt\n  sha256: {rng.getrandbits(256):064x}\n"
    )
    if not before:
        return head + body, prices
    kind = "repeals" if year % 5 == 3 else "amends"
    relations = f"relations:\n  - {{kind: {kind}, number: {company + 1:04}/{year - 1}/E}}\n"
    return head + relations + body + _reported(year - 1, before, prices), prices


def _reported(year: int, before: Prices, after: Prices) -> str:
    lines = ["reported:", f"  valid_from: {year}-01-01", f"  valid_to: {year}-12-31", "  prices:"]
    for (code, name), old in before.items():
        if f"    {code}:" not in lines:
            lines.append(f"    {code}:")
        difference = after[code, name] - old
        percent = (difference * 100 / old).quantize(Decimal("0.01"), ROUND_HALF_UP)
        lines.append(f"      {name}: {{value: {old}, difference: {difference}, percent: {percent}, line: 9}}")
    return "\n" + "\n".join(lines) + "\n"


if __name__ == "__main__":
    write_archive(Path(sys.argv[1]), *map(int, sys.argv[2:3]))
