"""Serves a `Site` without building it, so that a test pays only for the pages that it opens.

Name `serve` before `page` among a test's fixtures, so that the page closes before its host does.
"""

import mimetypes
import threading
from urllib.parse import unquote, urlsplit

_RENDERING = threading.Lock()


def live(serve, site, asked=None):
    """The site's address. `asked` gathers the path and content of each answer."""

    class Host(serve.handler):
        def do_GET(self):
            path = unquote(urlsplit(self.path).path).removeprefix("/sadzobnik/")
            path += "index.html" if path.endswith("/") or not path else ""
            with _RENDERING:
                content = site.read(path)
                status, content = (200, content) if content is not None else (404, site.read("404.html"))
            if asked is not None:
                asked.append((path, content))
            self.send_response(status)
            kind = mimetypes.guess_type(path)[0] if status == 200 else "text/html"
            self.send_header("Content-Type", kind or "application/octet-stream")
            self.send_header("Content-Length", str(len(content)))
            self.end_headers()
            self.wfile.write(content)

    return serve(".", Host)
