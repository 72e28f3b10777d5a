"""The home page as a slow phone gets it: 1.6 Mbit/s, 150 ms of latency, and the processor slowed four times.

Chromium slows a page's own thread, and not its workers. So ours is slowed in all but Python, and stock
Pyodide, which runs in the page, in everything.
"""

import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from browser_visits import LAYOUT_SHIFT, opened, settle
from chromium import Browser, new_visitor
from static_host import Host

BITS_PER_SECOND, LATENCY_SECONDS, SLOWDOWN = 1.6e6, 0.15, 4
SCREEN = {"width": 360, "height": 640, "deviceScaleFactor": 2, "mobile": True}
BARE = "bare/"

_LARGEST_PAINT = """() => new Promise((resolve) => new PerformanceObserver((list) => {
  resolve(list.getEntries().at(-1).startTime);
}).observe({ type: "largest-contentful-paint", buffered: true }))"""

# Gives the three answers as soon as the page is drawn, and waits until their bill has been painted.
_PICK_TYPICAL_HOME = """() => new Promise((resolve, reject) => {
  const frame = () => new Promise((go) => requestAnimationFrame(() => setTimeout(go)));
  setTimeout(reject, 60000, new Error("No typical bill came."));
  (async () => {
    while (!document.querySelector("#result")) await frame();
    for (const name of ["network", "supplier", "home"]) {
      await frame();
      document.querySelector(`[name=${name}]`).click();
    }
    while (!document.querySelector("#answer:not(.not-own) .figure")?.textContent.includes("€")) await frame();
    await frame();
    resolve(performance.now());
  })();
})"""


class Paint(NamedTuple):
    ms: float
    shift: float


def add_bare_page(site: Path, scratch: Path) -> None:
    """Material as it comes, with one short page; without web fonts and search, as ours is."""
    (scratch / "docs").mkdir()
    (scratch / "docs/index.md").write_text("# A page\n\n" + "A sentence of plain text. " * 12)
    (scratch / "mkdocs.yml").write_text(
        "site_name: Bare\ntheme: {name: material, font: false}\nplugins: []\n"
    )
    command = [sys.executable, "-m", "mkdocs", "build", "--quiet", "--site-dir", str(site / BARE)]
    subprocess.run(command, cwd=scratch, check=True, capture_output=True)


@contextmanager
def phone() -> Iterator[Browser]:
    with new_visitor() as browser:
        browser.emulation = {"setDeviceMetricsOverride": SCREEN, "setCPUThrottlingRate": {"rate": SLOWDOWN}}
        yield browser


def largest_paint(browser: Browser, host: Host, path: str) -> Paint:
    with opened(browser, host, path) as tab:
        time.sleep(3)
        settle(host)
        return Paint(tab.run(_LARGEST_PAINT), tab.run(LAYOUT_SHIFT))


def typical_bill(browser: Browser, host: Host) -> float:
    with opened(browser, host, "") as tab:
        return float(tab.run(_PICK_TYPICAL_HOME))
