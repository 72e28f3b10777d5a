"""The site as the files stand now, for `sadzobnik serve`. Only what a browser asks for is rendered."""

import sys
import threading
import time
from pathlib import Path

from watchdog.events import FileSystemEvent, FileSystemEventHandler
from watchdog.observers import Observer
from watchdog.observers.api import BaseObserver
from watchdog.observers.polling import PollingObserver

from sadzobnik_site import paths
from sadzobnik_site.data.load import Loader
from sadzobnik_site.errors import CommandError
from sadzobnik_site.site.registry import Site
from sadzobnik_site.site.theme import Theme

_WRITES = ("created", "modified", "moved", "deleted")


class Preview(FileSystemEventHandler):
    def __init__(self, tariffs: Path, url: str, source: Path = paths.SITE_SRC) -> None:
        self.url = url
        self.lock = threading.RLock()
        self.changed = threading.Event()
        self.version = time.time_ns()  # so that an open page also reloads after a restart
        self._loader = Loader(tariffs)
        self._source = source
        self._theme: Theme | None = None
        self._loaded: tuple[int, Site | str] | None = None

    def on_any_event(self, event: FileSystemEvent) -> None:
        if event.event_type in _WRITES and not (event.is_directory and event.event_type == "modified"):
            if Path(str(event.src_path)).is_relative_to(self._source):
                self._theme = None
            self.version += 1
            self.changed.set()

    def watch(self) -> BaseObserver:
        try:
            return self._watch_with(Observer())
        except OSError:  # the system has run out of watches
            return self._watch_with(PollingObserver())

    def _watch_with(self, observer: BaseObserver) -> BaseObserver:
        for folder in (self._loader.folder, self._source):
            observer.schedule(self, str(folder), recursive=True)
        observer.start()
        return observer

    def current(self) -> Site | str:
        """The site, or the faults that stand in its way."""
        with self.lock:
            version = self.version
            if self._loaded is None or self._loaded[0] != version:
                self._loaded = (version, self._load())
            return self._loaded[1]

    def _load(self) -> Site | str:
        try:
            theme = self._theme = self._theme or Theme(self._source)
            archive = self._loader.load()
        except (CommandError, OSError) as error:
            print(error, file=sys.stderr, flush=True)
            return str(error)
        for mark in archive.marks:
            print(mark, file=sys.stderr, flush=True)
        print(f"Loaded the tariffs (decisions: {len(archive.decisions)}).", flush=True)
        return Site(archive, self.url, theme, preview=True)
