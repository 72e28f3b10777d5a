"""Splits the standard library and the workbook readers into what start-up needs and what can wait."""

import json
from collections.abc import Collection
from importlib.resources import files as resources

from sadzobnik_site.runtime import archives, bytecode, pyodide_package, stand_ins, tracing
from sadzobnik_site.runtime.archives import Files
from sadzobnik_site.runtime.tracing import Step

START, METER, REST = "start", "meter", "rest"
LIBRARIES = {"xlrd": ("xlrd",), "openpyxl": ("openpyxl", "et_xmlfile", "defusedxml")}
_ALL_LIBRARIES = [package for packages in LIBRARIES.values() for package in packages]
_OWN_MODULES = {"sadzobnik_in_browser": "in_browser.py", "sadzobnik_rehearsal": "rehearsal.py"}
_IMPORTED_AT_START = (*_OWN_MODULES, "sadzobnik.web.form_call", "sadzobnik.web.advice_call")
_IMPORTED_WHEN_IDLE = ("sadzobnik.web.meter_call", "sadzobnik.meter.reader", "sadzobnik.meter.sums")
_OTHER_CALLS, _IDLE = "other calls", "idle"

# The codecs that these import by a computed name, which no reading of their code would find.
_READER_CODECS = ("encodings.cp437", "encodings.cp1252", "encodings.latin_1", "encodings.utf_16_le")


def split(pyodide: Files, sources: Files, wheel: bytes) -> dict[str, Files]:
    """The files of each bundle. `sources` are the calculator's, and `wheel` is made of them."""
    stdlib = {**_standard_library(pyodide), **bytecode.compiled(_own_modules(), lean=True)}
    libraries = bytecode.compiled(
        {path: code for name in _ALL_LIBRARIES for path, code in archives.package_sources(name).items()}
    )
    loaded = tracing.traced(_steps(sources), pyodide, stdlib, wheel, libraries)
    bundles = {
        START: _only(stdlib, [*loaded[START], *loaded[_OTHER_CALLS]]),
        METER: _only(stdlib, [*loaded[_IDLE], *loaded[METER]]),
    }
    for name, packages in LIBRARIES.items():
        own = {path: code for path, code in libraries.items() if path.split("/")[0] in packages}
        bundles[name] = _only(stdlib, loaded[name]) | own
    taken = bundles[START].keys() | bundles[METER].keys()
    bundles[REST] = {path: code for path, code in stdlib.items() if path not in taken}
    plan = {
        "start": _IMPORTED_AT_START,
        "idle": loaded[_IDLE],
        "bundles": {name: _modules(files) for name, files in bundles.items() if name != START},
    }
    bundles[START]["bundles.json"] = json.dumps(plan, separators=(",", ":")).encode()
    return dict(bundles)


def _standard_library(pyodide: Files) -> Files:
    return bytecode.compiled(stand_ins.applied(archives.unzipped(pyodide[pyodide_package.STDLIB])), lean=True)


def _own_modules() -> Files:
    return {
        f"{name}.py": resources(__package__).joinpath(file).read_bytes()
        for name, file in _OWN_MODULES.items()
    }


def _steps(sources: Files) -> list[Step]:
    ours = _modules(sources)
    calls = [name for name in ours if name.endswith("_call") and not name.endswith(".meter_call")]
    python = [code for path, code in sources.items() if path.endswith(".py")]
    later = [name for name in tracing.mentioned(python) if name.split(".")[0] not in _ALL_LIBRARIES]
    return [
        Step(START, _IMPORTED_AT_START),
        Step(_OTHER_CALLS, calls),
        Step(_IDLE, _IMPORTED_WHEN_IDLE),
        Step(METER, [], [*ours, *later, *_READER_CODECS]),
        *(Step(name, packages, kept=False) for name, packages in LIBRARIES.items()),
    ]


def _modules(files: Files) -> list[str]:
    return sorted(filter(None, map(archives.module_name, files)))


def _only(files: Files, modules: Collection[str]) -> dict[str, bytes]:
    wanted = set(modules)
    return {path: content for path, content in files.items() if archives.module_name(path) in wanted}
