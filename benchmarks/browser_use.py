"""Typing into the calculator and dropping a file on it, timed by the browser's own clock."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from browser_visits import STOCK, first_bill, new_tab, settle
from playwright.sync_api import BrowserContext, Page
from static_host import Host

_KEY_GAP_MS = 100

# For each key: the work until the new bill is painted, and the same with the wait for the display's frame.
_WATCH_KEYS = """() => {
  globalThis.keys = [];
  let pressed;
  addEventListener("keydown", (event) => (pressed = event.timeStamp), true);
  new MutationObserver(() => {
    const [from, answered] = [pressed, performance.now()];
    requestAnimationFrame(() => {
      const frame = performance.now();
      scheduler.postTask(() => {
        const painted = performance.now();
        keys.push([answered - from + painted - frame, painted - from]);
      }, { priority: "user-blocking" });
    });
  }).observe(document.getElementById("bill"), { subtree: true, childList: true, characterData: true });
}"""

_WATCH_DROP = """() => void (globalThis.dropped = new Promise((resolve) => {
  const part = (id) => document.getElementById(id);
  let start, read, tick, pause = 0, steps = 0;
  addEventListener("change", (event) => (start = tick = event.timeStamp), { capture: true, once: true });
  const ticking = setInterval(() => {
    if (start) [pause, tick] = [Math.max(pause, performance.now() - tick), performance.now()];
  }, 10);
  const watching = new MutationObserver((changes) => {
    const changed = changes.map(({ target, attributeName }) => `${target.id} ${attributeName}`);
    steps += changed.includes("meter-progress value");
    if (changed.includes("meter-result null") && part("meter-result").firstChild) read ??= performance.now();
    const ranked = !part("advice").hidden;
    if (!read || part(ranked ? "ranking" : "bill").ariaBusy !== "false") return;
    resolve([ranked, performance.now() - start, read - start, pause, steps]);
    clearInterval(ticking);
    watching.disconnect();
  });
  watching.observe(part("calculator"), { subtree: true, childList: true, attributes: true });
}))"""

_BARE_READING = """
import csv, io
from decimal import Decimal

data = text.encode()

def read():
    rows = csv.reader(io.StringIO(data.decode("utf-8-sig"), newline=""), delimiter=";")
    while next(rows)[:1] != ["Dátum"]:
        pass
    return len([Decimal(row[2].replace(",", ".")) for row in rows])

read
"""
_TIME_BARE_READING = """([source, text, times]) => {
  pyodide.globals.set("text", text);
  const read = pyodide.runPython(source);
  return Array.from({ length: times }, () => {
    const start = performance.now();
    if (read() < 35040) throw new Error("The baseline did not read the year.");
    return performance.now() - start;
  });
}"""


class Drop(NamedTuple):
    ms: float  # until the ranking
    reading_ms: float  # until the page says what it understood
    longest_pause_ms: float  # between ticks of a 10 ms timer on the page
    progress_steps: int
    peak_bytes: int


@contextmanager
def calculator(context: BrowserContext, host: Host, link: str) -> Iterator[Page]:
    with new_tab(context, host) as page:
        page.goto(f"{host.url}calculator/{link}")
        first_bill(page)
        settle(page, host)
        yield page


def keystrokes(page: Page, field: str, count: int) -> list[tuple[float, float]]:
    """Adds a digit and takes it away again. A key waits for the bill before it, so that each is counted."""
    page.locator(f'[name="{field}"]').press("End")
    page.evaluate(_WATCH_KEYS)
    for number in range(count):
        page.keyboard.press("Backspace" if number % 2 else str(number // 2 % 10))
        page.wait_for_timeout(_KEY_GAP_MS)
        page.wait_for_selector('#bill[aria-busy="false"]', state="attached")
    timed: list[tuple[float, float]] = page.evaluate("keys")
    if len(timed) < count - 1:
        raise SystemExit(f"only {len(timed)} of {count} keys changed the bill")
    return timed


def drop(page: Page, file: Path, *, priced: bool = True) -> Drop:
    page.evaluate(_WATCH_DROP)
    with _memory_of_tab(page.context) as sizes:
        page.locator("#meter-file").set_input_files(file)
        ranked, ms, reading_ms, pause, steps = page.evaluate("dropped")
        if not page.locator("#meter-result .facts").count() or (priced and not ranked):
            raise SystemExit(f"{file.name} was refused: {page.inner_text('#calculator')}")
        if ranked:
            page.wait_for_selector('#charts[aria-busy="false"]', state="attached")
    return Drop(ms, reading_ms, pause, steps, max(sizes))


def bare_reading(context: BrowserContext, host: Host, file: Path, times: int) -> list[float]:
    """What stock Pyodide takes for csv.reader and Decimal, with the imports done and the bytes at hand."""
    with new_tab(context, host) as page:
        page.goto(host.url + STOCK)
        first_bill(page)
        settle(page, host)
        arguments = [_BARE_READING, file.read_bytes().decode(), times]
        taken: list[float] = page.evaluate(_TIME_BARE_READING, arguments)
        return taken


@contextmanager
def _memory_of_tab(context: BrowserContext) -> Iterator[list[int]]:
    """Samples each renderer process's private memory: page, worker, Python and compiled code."""
    assert context.browser
    processes = context.browser.new_browser_cdp_session().send("SystemInfo.getProcessInfo")["processInfo"]
    statuses = [Path(f"/proc/{each['id']}/status") for each in processes if each["type"] == "renderer"]
    sizes, stop = [0], threading.Event()

    def sample() -> None:
        while not stop.wait(0.02):
            for status in statuses:
                with suppress(OSError, IndexError):  # the process has ended, or this is not Linux
                    sizes.append(int(status.read_text().split("RssAnon:")[1].split()[0]) * 1024)

    sampler = threading.Thread(target=sample)
    sampler.start()
    try:
        yield sizes
    finally:
        stop.set()
        sampler.join()
