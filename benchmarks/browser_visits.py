"""Visits to the built site and to stock Pyodide, each timed by the browser's own clock."""

import os
import shutil
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from playwright.sync_api import BrowserContext, Page, Playwright
from static_host import Host

from sadzobnik_site.runtime import pyodide_package

STOCK = "stock/"

# Pyodide as its documentation starts it. It computes no bill, and its page has nothing else to load.
_STOCK_SCRIPT = """
import {{ loadPyodide }} from "./pyodide.mjs";
globalThis.pyodide = await loadPyodide();
await pyodide.loadPackage(new URL("{wheel}", location.href).href);
pyodide.pyimport("sadzobnik");
performance.mark("first-bill");
"""

_FIRST_BILL = """() => new Promise((resolve, reject) => new PerformanceObserver(() => {
  const [bill] = performance.getEntriesByName("first-bill");
  const [ready] = performance.getEntriesByName("python-ready");
  const phases = ready?.detail.phases ?? {};
  if (bill) resolve({ origin: performance.timeOrigin, ms: bill.startTime, phases });
}).observe({ type: "mark", buffered: true }) ?? setTimeout(reject, 60000, new Error("No bill came.")))"""

_LAYOUT_SHIFT = """() => {
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type: "layout-shift", buffered: true });
  return observer.takeRecords().reduce((sum, shift) => sum + shift.value, 0);
}"""


class Visit(NamedTuple):
    ms: float
    size: int  # sent until the first bill
    size_in_all: int  # with what is then stored for offline use
    phases: dict[str, float]  # when each ended


def add_stock_page(site: Path) -> None:
    folder = site / STOCK
    folder.mkdir()
    for name, content in pyodide_package.files().items():
        (folder / name).write_bytes(content)
    [wheel] = site.glob("runtime/python/*/*.whl")
    shutil.copy(wheel, folder)
    script = _STOCK_SCRIPT.format(wheel=wheel.name)
    (folder / "index.html").write_text(f'<!doctype html><script type="module">{script}</script>')


@contextmanager
def new_visitor(playwright: Playwright) -> Iterator[BrowserContext]:
    """A browser with an empty profile on disk: a private window's cache is too small for stock's files."""
    program = shutil.which(os.environ.get("CHROMIUM", "chromium"))
    if not program:
        raise SystemExit("Chromium is not installed; put it on PATH or name it in CHROMIUM")
    only_loopback = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--no-proxy-server"]
    with (
        tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile,
        playwright.chromium.launch_persistent_context(
            profile, executable_path=program, args=only_loopback
        ) as context,
    ):
        yield context


@contextmanager
def new_tab(context: BrowserContext, host: Host) -> Iterator[Page]:
    with context.new_page() as page:
        page.wait_for_timeout(700)  # for the browser to finish its own start
        host.sent.clear()
        yield page


def settle(page: Page, host: Host) -> None:
    """Wait until the page has stopped fetching."""
    page.wait_for_timeout(1200)
    while host.sent and time.time() - host.sent[-1].time < 1:
        page.wait_for_timeout(200)


def first_bill(page: Page) -> dict[str, Any]:
    found: dict[str, Any] = page.evaluate(_FIRST_BILL)
    return found


def visit(context: BrowserContext, host: Host, path: str) -> Visit:
    with new_tab(context, host) as page:
        page.goto(host.url + path, wait_until="commit")
        bill = first_bill(page)
        settle(page, host)
    end = (bill["origin"] + bill["ms"]) / 1000
    phases = {name: moment - bill["origin"] for name, moment in bill["phases"].items()}
    return Visit(
        bill["ms"],
        sum(sent.size for sent in host.sent if sent.time <= end),
        sum(sent.size for sent in host.sent),
        {**phases, "first bill": bill["ms"]},
    )


def price_page(context: BrowserContext, host: Host, path: str) -> tuple[int, float, int]:
    """A first visit's bytes, its layout shift, and how many of Python's files it loaded."""
    with new_tab(context, host) as page:
        page.goto(host.url + path)
        settle(page, host)
        python = sum(sent.path.startswith("runtime/") for sent in host.sent)
        return sum(sent.size for sent in host.sent), page.evaluate(_LAYOUT_SHIFT), python
