"""Publishes Python for the browser, the price files that it reads, and the release that lists both."""

import json
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from sadzobnik_site.assets import cache
from sadzobnik_site.assets.pyodide import archives, bundles
from sadzobnik_site.assets.pyodide.python_files import FOLDER, PythonFiles, python_files
from sadzobnik_site.assets.scripts import WORKER, Scripts
from sadzobnik_site.data.calculator_data import data_files
from sadzobnik_site.site.build.entries import Asset, Content, Entry, Folder
from sadzobnik_site.site.build.registry import Site
from sadzobnik_site.site.build.view import View

_STATUS_WORDS = (
    "unused",
    "loading",
    "ready",
    "download",
    "offline",
    "start",
    "old",
    "crash",
    "error",
    "outdated",
    "retry",
    "reload",
)
# The browser stores all price files for offline use, up to this many. Beyond that, only those it has used.
_MOST_PRICE_FILES_STORED = 40


def provide(site: Site) -> Iterator[Entry]:
    scripts, prices = site.once(_scripts), site.once(_prices_folder)
    yield Folder(FOLDER, lambda: site.once(_python).files)
    yield Folder(scripts.folder, scripts.files)
    yield Asset("runtime/release.json", partial(_published, site))
    for path, read in site.once(_price_files).items():
        yield Asset(prices + path, read)


def _python(site: Site) -> PythonFiles:
    return python_files()


def _scripts(site: Site) -> Scripts:
    return Scripts(site.theme.source)


def _price_files(site: Site) -> dict[str, Callable[[], bytes]]:
    """Gzipped, which saves a large archive a tenth of its size. The worker inflates them."""
    return {f"{path}.gz": partial(_gzipped, read) for path, read in data_files(site.archive).items()}


def _gzipped(read: Callable[[], bytes]) -> bytes:
    return archives.gzipped(read())


def _prices_folder(site: Site) -> str:
    """Named by the tariffs and by the code that writes and reads these files."""
    code = (
        source
        for name in ("sadzobnik", "sadzobnik_site")
        for source in archives.package_sources(name).values()
    )
    return f"runtime/prices/{cache.digest(site.archive.fingerprint, *code)}/"


def _release(site: Site) -> dict[str, Any]:
    manifest, prices = site.once(_python).manifest, site.once(_prices_folder)
    code = cache.digest(json.dumps(manifest), site.once(_scripts).folder)
    return {
        **manifest,
        "id": cache.digest(code, prices),
        "prices": prices,
        "snapshot": f"runtime/snapshot/{code}",
    }


def _published(site: Site) -> bytes:
    release, scripts, price_files = site.once(_release), site.once(_scripts), site.once(_price_files)
    prices = list(price_files) if len(price_files) <= _MOST_PRICE_FILES_STORED else []
    code = [release["loader"]["path"], release["glue"]["path"], scripts.path(WORKER)]
    start = (release["wasm"], release["stdlib"], release["bundles"][bundles.START], release["wheel"])
    later = release["bundles"][bundles.LATER]
    hashed = {FOLDER + path.split("/")[0] + "/" for path in site.once(_python).files if "/" in path}
    published = {
        "id": release["id"],
        "folders": [*sorted(hashed), release["prices"], scripts.folder],
        "start": [*code, *(file["path"] for file in start)],
        "offline": [*code, *(release["prices"] + path for path in prices), later["path"]],
    }
    return json.dumps(published, separators=(",", ":")).encode()


def runtime_release(view: View) -> dict[str, Any]:
    return {**view.site.once(_release), "root": view.root}


def runtime_words(view: View) -> dict[str, str]:
    return {name: view.t(f"runtime.{name}") for name in _STATUS_WORDS}


def runs_python(content: Content) -> bool:
    return " data-at-once>" in content.body


def hashed_script(site: Site, path: str) -> str:
    return site.once(_scripts).path(path)
