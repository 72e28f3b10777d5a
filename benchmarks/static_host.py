"""A static host for benchmarks: gzip, ten minutes of HTTP cache, a byte count, a speed limit and latency.

The limit is here and not in the browser, whose own throttling does not reach workers.
"""

import gzip
import mimetypes
import threading
import time
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote, urlsplit

_CHUNK = 16 * 1024
_PACKED = (".gz", ".whl", ".png")
_TYPES = {".js": "text/javascript", ".mjs": "text/javascript", ".wasm": "application/wasm"}


class Sent(NamedTuple):
    path: str
    size: int
    time: float  # when its last byte left, in seconds since the epoch


@cache
def _gzipped(content: bytes) -> bytes:
    return gzip.compress(content, compresslevel=6, mtime=0)


class Host(ThreadingHTTPServer):
    request_queue_size = 64

    def __init__(self, folder: Path) -> None:
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url = f"http://127.0.0.1:{self.server_port}/"
        self.bits_per_second: float | None = None
        self.latency_seconds = 0.0  # before each answer
        self.sent: list[Sent] = []
        self.files = {
            path.relative_to(folder).as_posix(): _packed(path) for path in folder.rglob("*") if path.is_file()
        }
        self._line = threading.Lock()
        self._line_free_at = 0.0

    def wait_for_line(self, size: int) -> None:
        """All connections share one line. A late wake-up is made good, as a network's buffers would."""
        if self.bits_per_second:
            with self._line:
                start = max(self._line_free_at, time.monotonic() - 0.01)
                self._line_free_at = end = start + size * 8 / self.bits_per_second
            time.sleep(max(0, end - time.monotonic()))

    def handle_error(self, request: object, client_address: object) -> None:
        """A page that closes drops its connections."""


def _packed(path: Path) -> tuple[bytes, dict[str, str]]:
    content = path.read_bytes()
    headers = {
        "Content-Type": _TYPES.get(path.suffix)
        or mimetypes.types_map.get(path.suffix, "application/octet-stream"),
        "Cache-Control": "max-age=600",
        "ETag": f'"{zlib.crc32(content)}"',
    }
    if path.suffix in _PACKED:
        return content, headers
    return _gzipped(content), {**headers, "Content-Encoding": "gzip"}


class _Handler(BaseHTTPRequestHandler):
    server: Host
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def do_GET(self) -> None:
        path = unquote(urlsplit(self.path).path)
        path = (path + "index.html" if path.endswith("/") else path)[1:]
        body, headers = self.server.files.get(path, (b"", {}))
        unchanged = bool(headers) and self.headers["If-None-Match"] == headers["ETag"]
        body = b"" if unchanged else body
        time.sleep(self.server.latency_seconds)
        self.send_response(304 if unchanged else 200 if headers else 404)
        for name, value in headers.items():
            self.send_header(name, value)
        if not unchanged:
            self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        for start in range(0, len(body), _CHUNK):
            chunk = body[start : start + _CHUNK]
            self.server.wait_for_line(len(chunk))
            self.wfile.write(chunk)
        self.server.sent.append(Sent(path, len(body), time.time()))

    def log_message(self, format: str, *arguments: object) -> None:
        pass


@contextmanager
def hosting(folder: Path) -> Iterator[Host]:
    with Host(folder) as host:
        threading.Thread(target=host.serve_forever, args=(0.05,), daemon=True).start()
        yield host
        host.shutdown()
