"""What scale.py measures in Chromium, each in a fresh profile.

- Preview: the time from saving a changed price until an open page has reloaded by itself and shows it. The
  slowest of three changes counts.
- Calculator: the price files that the host sends until one supplier's bill and its ranking are shown.
- Search: the bytes of the index that the host sends for a query, the most of three queries.
"""

import re
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from playwright.sync_api import Browser, expect, sync_playwright

from benchmarks.made_up_archive import LAST_YEAR, decision_path, ico_of
from sadzobnik import addresses
from sadzobnik.days import Span
from sadzobnik.web import price_files
from tests.browser.conftest import StaticHost, launch_chromium, serving

SADZOBNIK = (sys.executable, "-c", "import sys; from sadzobnik_site.cli import main; sys.exit(main())")
QUERIES = (f"0003/{LAST_YEAR}/E", "energia", "DMP4")
_PATIENCE_MS = 300_000


class Fetched(NamedTuple):
    said: str
    ratio: float
    most: float


@contextmanager
def chromium() -> Iterator[Browser]:
    with sync_playwright() as playwright, launch_chromium(playwright) as browser:
        yield browser


def preview_seconds(browser: Browser, tariffs: Path) -> float:
    file = decision_path(tariffs, 0, LAST_YEAR - 11)  # the company's first, which reports no earlier price
    original, waits = file.read_text(encoding="utf-8"), []
    command = [*SADZOBNIK, "serve", "--port", "0", "--tariffs", str(tariffs)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server, browser.new_page() as page:
        try:
            address = next(iter(server.stdout or ())).split()[1]
            page.goto(f"{address}decisions/{file.stem}/", timeout=_PATIENCE_MS)
            for price in ("77,7771", "77,7772", "77,7773"):
                start = time.perf_counter()
                file.write_text(re.sub(r"(?<=energy: \{value: )[\d.]+", price, original, count=1), "utf-8")
                page.wait_for_function(
                    "p => document.body?.textContent.includes(p)", arg=price, timeout=_PATIENCE_MS
                )
                waits.append(time.perf_counter() - start)
        finally:
            server.terminate()  # a job in the background ignores an interrupt
    return max(waits)


def fetches(browser: Browser, site: Path) -> Iterator[tuple[str, Fetched]]:
    sent: list[Path] = []

    class Noting(StaticHost):  # type: ignore[misc]
        def do_GET(self) -> None:
            sent.append(Path(self.translate_path(self.path)))
            super().do_GET()

    def visit(address: str, shown: str, folder: Path) -> set[Path]:
        sent.clear()
        with browser.new_page() as page:
            page.goto(address)
            expect(page.locator(shown).first).to_be_attached(timeout=_PATIENCE_MS)
            page.wait_for_load_state("networkidle")
        return {path for path in sent if path.is_relative_to(folder)}

    [prices], index = site.glob("runtime/prices/*"), site / "pagefind"
    link = addresses.calculator("supply", ico_of(0), "DD2", Span.year(LAST_YEAR))
    with serving(site, Noting) as url:
        got = visit(url + link, "#ranking table, #ranking ol", prices)
        searched = max(_size(visit(f"{url}search/?q={q}", "#results a", index), "*.pf_*") for q in QUERIES)
    for what, kind, needed in (
        ("Companies that a bill fetches", "company", price_files.company_file(ico_of(0))),
        ("Years that a ranking fetches", "year", price_files.year_file(LAST_YEAR)),
    ):
        files, held = {path for path in got if path.parent.name == kind}, set((prices / kind).iterdir())
        assert prices / f"{needed}.gz" in files
        yield what, Fetched(f"{len(files)} of {len(held)}, {_size(files) / 1000:.0f} kB", len(files), 1)
    whole = _size(set(index.rglob("*")), "*.pf_*")
    said = f"{searched / 1000:.0f} kB of {whole / 1000:.0f} kB"
    yield "Share of its index that a search fetches", Fetched(said, searched / whole, 0.5)


def _size(files: set[Path], pattern: str = "*") -> int:
    return sum(path.stat().st_size for path in files if path.match(pattern))
