"""Splits the standard library and other libraries into what start-up needs and what can wait.

A library's bundle holds all that the library imports, apart from what STDLIB, START and LATER hold.
"""

import json
from collections.abc import Collection
from importlib.resources import files as resources

from sadzobnik.web.calls import CALLS
from sadzobnik_site.assets.pyodide import archives, bytecode, pyodide_package, tracing
from sadzobnik_site.assets.pyodide.archives import Files
from sadzobnik_site.assets.pyodide.tracing import ImportStep

STDLIB = "stdlib"  # what Pyodide imports as it starts
START = "start"  # what the calls import, apart from those that load on demand
LATER = "later"  # what the rest of our code imports
REST = "rest"  # the remainder of the standard library

# The libraries that the calculator imports, by bundle. All but the first come when first imported.
_LIBRARIES = {
    START: ("markupsafe",),
    "chardet": ("chardet",),
    "xlrd": ("xlrd",),
    "openpyxl": ("openpyxl", "et_xmlfile", "defusedxml"),
}
ALL_LIBRARIES = sorted(package for packages in _LIBRARIES.values() for package in packages)
_LIBRARY_BUNDLES = [name for name in _LIBRARIES if name != START]

_OWN_MODULE = "sadzobnik_in_browser"

# The codecs that readers import by a computed name, which no reading of their code would find.
_READER_CODECS = tuple(
    f"encodings.{name}"
    for name in [
        "ascii",
        "cp437",
        "cp1252",
        "iso8859_2",
        "latin_1",
        "utf_8_sig",
        "utf_16",
        "utf_16_be",
        "utf_16_le",
    ]
)
# What `importlib.resources` imports only as it reads a library's data out of a bundle.
_DATA_READERS = ("importlib.readers", "importlib.resources._adapters")


def split(pyodide: Files, sources: Files, wheel: bytes) -> dict[str, Files]:
    """The files of each bundle. `sources` are the calculator's, and `wheel` is made of them."""
    stdlib = bytecode.compiled(archives.unzipped(pyodide[pyodide_package.STDLIB]), lean=True)
    own = {f"{_OWN_MODULE}.py": resources(__package__).joinpath("in_browser.py").read_bytes()}
    libraries = bytecode.compiled(
        own | {path: code for name in ALL_LIBRARIES for path, code in archives.package_sources(name).items()}
    )
    loaded = tracing.traced(_steps(sources), pyodide, stdlib, wheel, libraries)
    everything = {**stdlib, **libraries}

    def bundle(name: str) -> dict[str, bytes]:
        whole = {path: code for path, code in libraries.items() if _package(path) in _LIBRARIES.get(name, ())}
        return _only(everything, loaded[name]) | whole

    bundles = {name: bundle(name) for name in (STDLIB, START, LATER)}
    rest = {path: code for path, code in stdlib.items() if not any(path in each for each in bundles.values())}
    bundles |= {name: bundle(name) for name in _LIBRARY_BUNDLES} | {REST: rest}
    plan = {
        "imports": [CALLS["form"].module],
        "bundles": {name: _modules(files) for name, files in bundles.items() if name != STDLIB},
    }
    bundles[START]["bundles.json"] = json.dumps(plan, separators=(",", ":")).encode()
    return dict(bundles)


def _steps(sources: Files) -> list[ImportStep]:
    calls = [handler.module for handler in CALLS.values() if not handler.on_demand]
    python = [code for path, code in sources.items() if path.endswith(".py")]
    mentioned = [name for name in tracing.mentioned(python) if name.split(".")[0] not in ALL_LIBRARIES]
    return [
        ImportStep(STDLIB, ["encodings.cp437"]),  # zipimport needs it to open another archive
        ImportStep(START, [_OWN_MODULE, *calls, *_LIBRARIES[START], "encodings.utf_8_sig"]),
        ImportStep(LATER, _modules(sources), [*mentioned, *_READER_CODECS]),
        *(
            ImportStep(name, _LIBRARIES[name], _DATA_READERS if name == "chardet" else (), kept=False)
            for name in _LIBRARY_BUNDLES
        ),
    ]


def _package(path: str) -> str:
    return path.partition("/")[0]


def _modules(files: Files) -> list[str]:
    return sorted(filter(None, map(archives.module_name, files)))


def _only(files: Files, modules: Collection[str]) -> dict[str, bytes]:
    wanted = set(modules)
    return {path: content for path, content in files.items() if archives.module_name(path) in wanted}
