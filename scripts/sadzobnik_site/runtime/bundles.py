"""Splits the standard library and other libraries into what start-up needs and what can wait.

Each bundle holds all that its modules import, apart from what is in the first three.
"""

import json
from collections.abc import Collection
from importlib.resources import files as resources
from pathlib import PurePosixPath

from sadzobnik_site.runtime import archives, bytecode, pyodide_package, tracing
from sadzobnik_site.runtime.archives import Files
from sadzobnik_site.runtime.tracing import Step

# What Pyodide imports as it starts; what the calls add; what reading files adds; all the rest.
STDLIB, START, METER, REST = "stdlib", "start", "meter", "rest"

# The libraries that the calculator imports, by bundle. All but the first come when first imported.
_LIBRARIES = {
    START: ("markupsafe",),
    "chardet": ("chardet",),
    "json5": ("json5",),
    "xlrd": ("xlrd",),
    "openpyxl": ("openpyxl", "et_xmlfile", "defusedxml"),
}
ALL_LIBRARIES = sorted(package for packages in _LIBRARIES.values() for package in packages)
_ON_DEMAND = [name for name in _LIBRARIES if name != START]

_OWN_MODULE = "sadzobnik_in_browser"
_IMPORTED_AT_START = (_OWN_MODULE, "sadzobnik.web.form_call")
_IMPORTED_WHEN_IDLE = ("sadzobnik.web.meter_call", "sadzobnik.meter.reader", "sadzobnik.meter.sums")
_READING_CALLS = ("sadzobnik.web.meter_call", "sadzobnik.web.paste_call")
_OTHER_CALLS, _IDLE = "other calls", "idle"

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

    def bundle(name: str, *steps: str) -> dict[str, bytes]:
        whole = {path: code for path, code in libraries.items() if _package(path) in _LIBRARIES.get(name, ())}
        return _only(everything, [module for step in (name, *steps) for module in loaded[step]]) | whole

    bundles = {STDLIB: bundle(STDLIB), START: bundle(START, _OTHER_CALLS), METER: bundle(METER, _IDLE)}
    rest = {path: code for path, code in stdlib.items() if not any(path in each for each in bundles.values())}
    bundles |= {name: bundle(name) for name in _ON_DEMAND} | {REST: rest}
    plan = {
        "start": _IMPORTED_AT_START,
        "words": [PurePosixPath(path).stem for path in sources if path.endswith(".toml")],
        "idle": loaded[_IDLE],
        "bundles": {name: _modules(files) for name, files in bundles.items() if name != STDLIB},
    }
    bundles[START]["bundles.json"] = json.dumps(plan, separators=(",", ":")).encode()
    return dict(bundles)


def _steps(sources: Files) -> list[Step]:
    ours = _modules(sources)
    calls = [name for name in ours if name.endswith("_call") and name not in _READING_CALLS]
    python = [code for path, code in sources.items() if path.endswith(".py")]
    later = [name for name in tracing.mentioned(python) if name.split(".")[0] not in ALL_LIBRARIES]
    return [
        Step(STDLIB, ["encodings.cp437"]),  # zipimport needs it to open another archive
        Step(START, [*_IMPORTED_AT_START, *_LIBRARIES[START], "encodings.utf_8_sig"]),
        Step(_OTHER_CALLS, calls),
        Step(_IDLE, _IMPORTED_WHEN_IDLE),
        Step(METER, [], [*ours, *later, *_READER_CODECS]),
        *(
            Step(name, _LIBRARIES[name], _DATA_READERS if name == "chardet" else (), kept=False)
            for name in _ON_DEMAND
        ),
    ]


def _package(path: str) -> str:
    return path.partition("/")[0]


def _modules(files: Files) -> list[str]:
    return sorted(filter(None, map(archives.module_name, files)))


def _only(files: Files, modules: Collection[str]) -> dict[str, bytes]:
    wanted = set(modules)
    return {path: content for path, content in files.items() if archives.module_name(path) in wanted}
