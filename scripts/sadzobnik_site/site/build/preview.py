"""`sadzobnik serve`: MkDocs' live-reloading server, over a folder that holds only what a browser asked for.

A change empties the folder, and each file is made again when it is next asked for. So nothing is ever stale,
and a change costs little in an archive of any size.
"""

import shutil
import sys
import threading
import traceback
from collections import deque
from collections.abc import Iterable
from importlib.resources import files
from pathlib import Path
from typing import Any

from jinja2 import Template
from mkdocs.livereload import LiveReloadServer

from sadzobnik.words import wordings
from sadzobnik_site import paths
from sadzobnik_site.data.load import Loader
from sadzobnik_site.errors import CommandError
from sadzobnik_site.site.build.registry import INDEX, Site
from sadzobnik_site.site.build.settings import read_config
from sadzobnik_site.site.build.theme import Theme
from sadzobnik_site.site.build.workspace import write_file
from sadzobnik_site.site.pages.not_found import NOT_FOUND

HOST = "127.0.0.1"
_PAGES_REMADE = 4
# This template is not in site_src/, because it must work when the templates there are broken.
_FAULTS: Template = Template(
    """<!doctype html><html lang="en"><meta charset="utf-8"><meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,"><title>Faults</title><body><h1>The site cannot be shown</h1>
{% for line in lines %}<p><samp>{{ line }}</samp></p>{% endfor %}
<p>This page reloads when a file changes.</p></body></html>""",
    autoescape=True,
)


class Preview:
    def __init__(self, loader: Loader, folder: Path) -> None:
        self.url = ""
        self._loader = loader
        self._folder = folder
        self._lock = threading.RLock()
        self._opened: deque[str] = deque([INDEX], _PAGES_REMADE)
        self._faults = b""  # the error page, shown at every address while the files cannot be loaded

    def rebuild(self) -> None:
        with self._lock:
            for entry in self._folder.iterdir():
                if entry.is_dir():
                    shutil.rmtree(entry)
                else:
                    entry.unlink()
            try:
                self._site, self._faults = self._load(), b""
            except Exception as error:  # a slip in a file must not end the preview
                self._faults = _reported(error)
            # The server may be about to send a page that was made just before the folder was emptied.
            for path in list(self._opened):
                self.make(path)

    def _load(self) -> Site:
        wordings.reload()
        theme = Theme(config=read_config(site_url=self.url))
        archive = self._loader.load()
        for mark in archive.marks:
            print(mark, file=sys.stderr, flush=True)
        print(f"Loaded the tariffs (decisions: {len(archive.decisions)}).", flush=True)
        return Site(archive, self.url, theme, preview=True)

    def make(self, path: str) -> bool:
        """Write the file at `path` if it is not there yet. False where the site has no such file."""
        target = (self._folder / path).resolve()
        if not target.is_relative_to(self._folder):
            return False
        with self._lock:
            if not target.is_file():
                content = self._read(path)
                if content is None:
                    return False
                write_file(target, content)
            if path.endswith(INDEX) and path not in self._opened:
                self._opened.append(path)
        return True

    def _read(self, path: str) -> bytes | None:
        try:
            if not self._faults:
                return self._site.read(path)
            faults = self._faults
        except Exception as error:
            faults = _reported(error)
        return faults if path.endswith(".html") else None


def _reported(error: Exception) -> bytes:
    """Print an error, and give a page that shows it."""
    is_expected = isinstance(error, CommandError | OSError | wordings.WordsError)
    text = str(error) if is_expected else "".join(traceback.format_exception(error))
    print(text, file=sys.stderr, flush=True)
    return _FAULTS.render(lines=text.splitlines()).encode()


class PreviewServer(LiveReloadServer):
    request_queue_size = 64

    def __init__(self, loader: Loader, port: int, folder: Path) -> None:
        self.preview = Preview(loader, folder)
        super().__init__(self.preview.rebuild, HOST, port, str(folder))
        self.error_handler = lambda _: (
            (folder / NOT_FOUND).read_bytes() if self.preview.make(NOT_FOUND) else None
        )
        words = (files("sadzobnik.words") / name for name in wordings.FOLDERS)
        for watched in (loader.folder, paths.SITE_SRC, paths.MKDOCS_YML, *words):
            self.watch(str(watched))
        if not loader.texts.is_relative_to(loader.folder):
            self.watch(str(loader.texts))

    def server_activate(self) -> None:
        """The port is known only now, where any free one was asked for."""
        super().server_activate()
        self.url = self.preview.url = f"http://{HOST}:{self.server_port}/"
        print(f"Serving {self.url} (Ctrl+C stops it)", flush=True)
        self.preview.rebuild()

    def serve_request(self, environ: dict[str, Any], start_response: Any) -> Iterable[bytes]:
        path = environ["PATH_INFO"].encode("latin-1").decode("utf-8", "replace").lstrip("/")
        if not path or path.endswith("/"):
            self.preview.make(path + INDEX)
        elif not path.startswith("livereload/") and not self.preview.make(path) and "." not in path:
            self.preview.make(f"{path}/{INDEX}")  # MkDocs then redirects to the folder
        return super().serve_request(environ, start_response)
