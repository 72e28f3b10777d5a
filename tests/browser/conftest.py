"""The built site on loopback under a sub-path, and a browser that can reach nothing else.

    def test_something(page, site_url):
        page.goto(site_url + "en/prices/")

A test fails if a page logs an error, breaks the Content-Security-Policy or asks another host for anything.
One that expects errors reads `problems` and clears it, or calls `problems.allow(text)`.
BROWSER=firefox runs the tests in Firefox.
"""

import os
import shutil
import threading
from contextlib import ExitStack, contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.calculator_page import PATIENCE_MS
from tests.support import ROOT

SUB_PATH = "/sadzobnik/"
AXE = ROOT / "node_modules/axe-core/axe.min.js"
WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"]
# Until it is scrolled to, such a part is a placeholder, which axe would measure in its stead.
LAY_OUT_LAZY_PARTS = """() => {
    for (const element of document.querySelectorAll("*")) {
        const isLazy = getComputedStyle(element).contentVisibility === "auto";
        if (isLazy) element.style.contentVisibility = "visible";
    }
}"""


class StaticHost(SimpleHTTPRequestHandler):
    """Serves a folder under SUB_PATH as a static host would, with its 404 page."""

    def translate_path(self, path):
        return super().translate_path(path[len(SUB_PATH) - 1 :] if path.startswith(SUB_PATH) else "/outside")

    def send_error(self, code, message=None, explain=None):
        page = Path(self.directory, "404.html")
        content = page.read_bytes() if page.is_file() else b""
        self.send_response(code)
        self.send_header("Content-Type", "text/html; charset=utf-8")
        self.send_header("Content-Length", str(len(content)))
        self.end_headers()
        self.wfile.write(content)

    def log_message(self, *arguments):
        pass


class Server(ThreadingHTTPServer):
    request_queue_size = 64

    def handle_error(self, request, client_address):
        """A page that closes drops its connections."""


@contextmanager
def serving(folder, handler=StaticHost):
    with Server(("127.0.0.1", 0), partial(handler, directory=folder)) as server:
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}{SUB_PATH}"
        server.shutdown()


@pytest.fixture(scope="session")
def site_url(built_site):
    with serving(built_site) as url:
        yield url


@pytest.fixture
def serve():
    """`serve(folder)` gives the address of another origin; a subclass of `serve.handler` can add faults."""
    with ExitStack() as servers:

        def start(folder, handler=StaticHost):
            return servers.enter_context(serving(folder, handler))

        start.handler = StaticHost
        yield start


def launch_chromium(playwright):
    program = shutil.which(os.environ.get("CHROMIUM", "chromium"))
    if not program:
        pytest.skip("Chromium is not installed; put it on PATH or name it in CHROMIUM")
    only_loopback = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
    return playwright.chromium.launch(executable_path=program, args=[only_loopback, "--no-proxy-server"])


def launch_firefox(playwright):
    """The system's own Firefox, over WebDriver BiDi."""
    program = shutil.which(os.environ.get("FIREFOX", "firefox-esr")) or shutil.which("firefox")
    if not program:
        pytest.skip("Firefox is not installed; put it on PATH or name it in FIREFOX")
    only_loopback = {"network.dns.disabled": True, "network.proxy.type": 0}
    settings = {**only_loopback, "network.prefetch-next": True}
    return playwright.firefox.launch(
        channel="moz-firefox", executable_path=program, firefox_user_prefs=settings
    )


def skip_what_firefox_cannot_emulate(**options):
    """Over BiDi these are ignored in silence, and a test would pass without having tried them."""
    for option in [("color_scheme", "dark"), ("media", "print"), ("java_script_enabled", False)]:
        if option in options.items():
            pytest.skip("Firefox cannot be driven with {}={}".format(*option))
    if "permissions" in options:
        pytest.skip("Firefox cannot be granted the clipboard")


LAUNCHERS = {"chromium": launch_chromium, "firefox": launch_firefox}


@pytest.fixture(scope="session")
def playwright():
    with sync_playwright() as started:
        yield started


@pytest.fixture(scope="session")
def browser(playwright):
    chosen = os.environ.get("BROWSER", "")  # desktops set it too, to programs that we cannot drive
    browser = LAUNCHERS.get(chosen, launch_chromium)(playwright)
    yield browser
    browser.close()


class Problems(list):
    allowed = ()

    def allow(self, *signs):
        """Let pass, whenever they come, the problems that contain any of these texts."""
        self.allowed += signs


@pytest.fixture
def problems():
    found = Problems()
    yield found
    assert [problem for problem in found if not any(sign in problem for sign in found.allowed)] == []


@pytest.fixture
def new_page(browser, problems, serve):  # asks for `serve`, so that its hosts outlive the pages
    """`new_page(**options)` opens a page in a fresh context, with Playwright's context options."""
    contexts, in_firefox = [], browser.browser_type.name == "firefox"

    def on_console(message):
        if message.type == "error":
            problems.append(f"{message.text} ({message.location.get('url')})")

    def on_request(request):
        if request.url.startswith("http") and urlsplit(request.url).hostname != "127.0.0.1":
            problems.append(f"asked another host: {request.url}")

    def open_page(**options):
        if in_firefox:
            skip_what_firefox_cannot_emulate(**options)
        context = browser.new_context(**{"service_workers": "block", **options})
        contexts.append(context)
        context.on("console", on_console)
        context.on("request", on_request)
        context.on("weberror", lambda error: problems.append(str(error.error)))
        page = context.new_page()
        if in_firefox:
            page.emulate_media = skip_what_firefox_cannot_emulate
            page.expect_download = lambda: pytest.skip("Firefox saves a file, but does not tell Playwright")
            page.expect_worker = lambda: pytest.skip("Playwright cannot run code in a worker of Firefox")
            a4 = partial(page.pdf, width="21in", height="29.7in")  # Playwright sends inches as centimetres
            page.pdf = lambda format: {"A4": a4}[format]()
        return page

    yield open_page
    for context in contexts:
        context.close()


@pytest.fixture
def page(new_page):
    return new_page()


@pytest.fixture(scope="session")
def axe():
    """`axe(page)` lists what axe-core finds at WCAG 2.2 AA, once the page has all its answers."""
    if not AXE.is_file():
        pytest.skip("axe-core is not installed; run npm ci")
    source = AXE.read_text(encoding="utf-8")

    def violations(page):
        # A part that waits for an answer fades, and axe would take that for poor contrast.
        expect(page.locator('[aria-busy="true"]')).to_have_count(0, timeout=PATIENCE_MS)
        page.evaluate(LAY_OUT_LAZY_PARTS)
        page.evaluate(source)
        options = {"runOnly": WCAG, "resultTypes": ["violations"], "preload": False}
        found = page.evaluate("options => axe.run(options).then(result => result.violations)", options)
        return [f"{rule['id']}: {node['html'][:200]}" for rule in found for node in rule["nodes"]]

    return violations
