"""A web server of our own on loopback, which stands in for the regulator's."""

import threading
import time
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import unquote


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.asked.append((unquote(self.path), time.monotonic()))
        answer = self.server.files.get(unquote(self.path), 404)
        if isinstance(answer, list):  # one answer for each request, and the last for the rest
            answer = answer.pop(0) if answer[1:] else answer[0]
        with suppress(ConnectionError):
            if callable(answer):
                answer(self)
            elif isinstance(answer, int):
                self.send(b"", answer)
            else:
                self.send(answer.encode() if isinstance(answer, str) else answer)

    def send(self, body, status=200, headers=None):
        self.send_response(status)
        for name, value in (headers or {"Content-Length": len(body)}).items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


@contextmanager
def serving():
    """Put bytes, text, a status or a function of the handler into `.files`, by path."""
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.files, server.asked = {}, []
        server.url = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()
