"""Answers a browser from a `Preview`, on loopback only."""

import mimetypes
import sys
import traceback
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path, PurePosixPath
from typing import Any, NamedTuple
from urllib.parse import quote, unquote

from markupsafe import Markup

from sadzobnik_site import paths
from sadzobnik_site.errors import CommandError
from sadzobnik_site.site.home import NOT_FOUND
from sadzobnik_site.site.preview import Preview
from sadzobnik_site.site.registry import INDEX, Site

HOST = "127.0.0.1"
_HTML = "text/html; charset=utf-8"
# Browsers insist on these, and some systems' own tables get them wrong.
_TYPES = {
    ".html": _HTML,
    ".css": "text/css; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".mjs": "text/javascript; charset=utf-8",
    ".json": "application/json",
    ".svg": "image/svg+xml",
    ".wasm": "application/wasm",
}
_RELOAD = Markup('<script type="module" src="/.preview/reload.js?{}"></script></body>')
_FAULTS = Markup(
    '<!doctype html><html lang="en"><meta charset="utf-8"><meta name="color-scheme" content="light dark">'
    '<link rel="icon" href="data:,"><title>Faults</title><body><h1>The site cannot be shown</h1>{}'
    "<p>This page reloads when a file changes.</p></body></html>"
)
_DRAFTS = Markup(
    '<p class="note warning" lang="en">'
    "Draft marks to clear before the site can be built: {}. The terminal lists them.</p>"
)


class Answer(NamedTuple):
    status: HTTPStatus
    content: bytes
    headers: dict[str, str]


class PreviewServer(ThreadingHTTPServer):
    request_queue_size = 64

    def __init__(self, tariffs: Path, port: int, source: Path = paths.SITE_SRC) -> None:
        super().__init__((HOST, port), _Handler)
        self.preview = Preview(tariffs, f"http://{HOST}:{self.server_port}/", source)

    def handle_error(self, request: Any, client_address: Any) -> None:
        if not isinstance(sys.exception(), ConnectionError):  # a page that closes drops its connections
            super().handle_error(request, client_address)


class _Handler(BaseHTTPRequestHandler):
    server: PreviewServer

    def do_HEAD(self) -> None:
        self._send_headers(answer(self.server.preview, self.path))

    def do_GET(self) -> None:
        found = answer(self.server.preview, self.path)
        self._send_headers(found)
        self.wfile.write(found.content)

    def _send_headers(self, found: Answer) -> None:
        self.send_response(found.status)
        always = {"Content-Length": str(len(found.content)), "Cache-Control": "no-cache"}
        for name, value in (found.headers | always).items():
            self.send_header(name, value)
        self.end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        """The terminal is kept for faults."""


def answer(preview: Preview, target: str) -> Answer:
    written, _, query = target.partition("?")
    path = unquote(written).removeprefix("/")
    version = preview.version
    if path == ".preview/version":
        return _file(path, str(version).encode())
    if path == ".preview/reload.js":
        return _file(path, (paths.SITE_SRC / "preview.js").read_bytes())
    with preview.lock:
        site = preview.current()
        try:
            found = _faults(site) if isinstance(site, str) else _from_site(site, path, query)
        except Exception as error:  # a slip in a template must not end the preview
            text = str(error) if isinstance(error, CommandError) else traceback.format_exc()
            print(text, file=sys.stderr, flush=True)
            found = _faults(text)
    if found.headers.get("Content-Type") == _HTML:
        return found._replace(content=found.content.replace(b"</body>", _RELOAD.format(version).encode()))
    return found


def _from_site(site: Site, path: str, query: str) -> Answer:
    name = path + INDEX if not path or path.endswith("/") else path
    if (content := site.read(name)) is not None:
        if site.archive.marks and name.endswith(INDEX):
            content = content.replace(b"<h1", _DRAFTS.format(len(site.archive.marks)).encode() + b"<h1", 1)
        return _file(name, content)
    if site.read(f"{path}/{INDEX}") is not None:
        return Answer(HTTPStatus.FOUND, b"", {"Location": f"/{quote(path)}/" + (query and f"?{query}")})
    return Answer(HTTPStatus.NOT_FOUND, site.read(NOT_FOUND) or b"", {"Content-Type": _HTML})


def _file(path: str, content: bytes) -> Answer:
    suffix = PurePosixPath(path).suffix
    kind = _TYPES.get(suffix) or mimetypes.types_map.get(suffix, "application/octet-stream")
    return Answer(HTTPStatus.OK, content, {"Content-Type": kind})


def _faults(text: str) -> Answer:
    lines = Markup().join(Markup("<p><samp>{}</samp></p>").format(line) for line in text.splitlines())
    return Answer(HTTPStatus.INTERNAL_SERVER_ERROR, _FAULTS.format(lines).encode(), {"Content-Type": _HTML})
