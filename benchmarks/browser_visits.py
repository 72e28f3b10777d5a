"""Visits to the built site and to stock Pyodide, each timed by the browser's own clock."""

import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from chromium import Browser, Tab
from static_host import Host

from sadzobnik_site.assets.pyodide import pyodide_package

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
  if (bill) resolve({ origin: performance.timeOrigin, ms: bill.startTime });
}).observe({ type: "mark", buffered: true }) ?? setTimeout(reject, 180000, new Error("No bill came.")))"""

_LAYOUT_SHIFT = """() => {
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type: "layout-shift", buffered: true });
  return observer.takeRecords().reduce((sum, shift) => sum + shift.value, 0);
}"""


class Visit(NamedTuple):
    ms: float
    size: int  # sent until the first bill
    size_in_all: int  # with what is then stored for offline use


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
def opened(browser: Browser, host: Host, path: str) -> Iterator[Tab]:
    with browser.tab() as tab:
        host.sent.clear()
        tab.send("Page.navigate", url=host.url + path)
        yield tab


def settle(host: Host) -> None:
    """Wait until the page has stopped fetching."""
    time.sleep(1.5)
    while host.sent and time.time() - host.sent[-1].time < 1:
        time.sleep(0.2)


def first_bill(tab: Tab, host: Host) -> dict[str, Any]:
    found: dict[str, Any] = tab.run(_FIRST_BILL)
    settle(host)
    return found


def visit(browser: Browser, host: Host, path: str) -> Visit:
    with opened(browser, host, path) as tab:
        bill = first_bill(tab, host)
    end = (bill["origin"] + bill["ms"]) / 1000
    return Visit(
        bill["ms"],
        sum(sent.size for sent in host.sent if sent.time <= end),
        sum(sent.size for sent in host.sent),
    )


def price_page(browser: Browser, host: Host, path: str) -> tuple[int, float, int]:
    """A first visit's bytes, its layout shift, and how many of Python's files it loaded."""
    with opened(browser, host, path) as tab:
        settle(host)
        python = sum(sent.path.startswith("runtime/") for sent in host.sent)
        return sum(sent.size for sent in host.sent), tab.run(_LAYOUT_SHIFT), python
