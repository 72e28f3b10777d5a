"""Opens a built site's calculator in a browser, from a server on loopback, and fails unless it works.

python .github/open_calculator.py SITE

It needs Playwright, and Chrome or Chromium. It expects no particular price, so new prices cannot fail it.
"""

import io
import os
import shutil
import sys
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from openpyxl import Workbook
from playwright.sync_api import Error, Page, expect, sync_playwright

PATIENCE_MS = 90_000
FAILED = ".python-status [role=alert]:not(:empty)"
ONLY_LOOPBACK = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--no-proxy-server"]


class QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, *_: object) -> None:
        pass


def one_day(kwh: str) -> list[tuple[str, str]]:
    quarters = (f"03.02.2025 {minute // 60:02}:{minute % 60:02}" for minute in range(0, 1440, 15))
    return [("Začiatok", "Odber kWh"), *((start, kwh) for start in quarters)]


def as_csv(rows: list[tuple[str, str]]) -> bytes:
    return "\n".join(map(";".join, rows)).encode("cp1250")


def as_workbook(rows: list[tuple[str, str]]) -> bytes:
    workbook, content = Workbook(), io.BytesIO()
    for row in rows:
        workbook.worksheets[0].append(row)
    workbook.save(content)
    return content.getvalue()


def wait_for(page: Page, selector: str, text: str = "") -> None:
    """Or for the page to say that its Python has failed, which is then the error."""
    wanted, failure = page.locator(selector, has_text=text), page.locator(FAILED)
    expect(wanted.or_(failure).first, f"'{text}' never showed in {selector}").to_be_attached(
        timeout=PATIENCE_MS
    )
    if failure.count():
        raise AssertionError(failure.first.inner_text())


def use_calculator(page: Page, site: str) -> None:
    """The page comes with a bill on it, so only a new figure shows that Python runs."""
    page.goto(f"{site}calculator/")
    wait_for(page, "#calculator[data-started]")
    page.locator('[name="consumption.kwh"]').fill("987")
    wait_for(page, '#bill[aria-busy="false"]', "987")
    # Each kind of file loads libraries of its own. 96 quarter-hours of 0.25 kWh are 24 kWh.
    files = (("a.csv", as_csv(one_day("0,25")), "24"), ("b.xlsx", as_workbook(one_day("0,5")), "48"))
    for name, content, kwh in files:
        file = {"name": name, "mimeType": "application/octet-stream", "buffer": content}
        page.locator("#meter-file").set_input_files(file)
        wait_for(page, "#meter-result", f"{kwh} kWh")
        page.locator("#meter-remove").click()


def faults_of(folder: Path, browser: str) -> list[str]:
    faults: list[str] = []
    handler = partial(QuietHandler, directory=folder)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server, sync_playwright() as playwright:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        page = playwright.chromium.launch(executable_path=browser, args=ONLY_LOOPBACK).new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", lambda message: faults.append(message.text) if message.type == "error" else None)
        try:
            use_calculator(page, f"http://127.0.0.1:{server.server_port}/")
        except (AssertionError, Error) as error:
            faults.append(str(error))
        server.shutdown()
    return faults


def main(folder: Path) -> str | None:
    """What went wrong, if anything."""
    if not (folder / "calculator/index.html").is_file():
        return f"{folder}: not a built site; run sadzobnik build first"
    browser = shutil.which(os.environ.get("CHROMIUM", "google-chrome")) or shutil.which("chromium")
    if not browser:
        return "Neither Chrome nor Chromium is installed; put one on PATH or name it in CHROMIUM."
    if faults := faults_of(folder, browser):
        return "\n".join(["The calculator does not work:", *faults])
    print("The calculator billed a typed figure, and read a CSV file and a workbook.")
    return None


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
