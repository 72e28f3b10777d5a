"""Pyodide's files, as its npm package publishes them."""

import json

from sadzobnik_site.assets import npm
from sadzobnik_site.assets.pyodide.archives import Files

LOADER = "pyodide.mjs"
GLUE = "pyodide.asm.mjs"
WASM = "pyodide.asm.wasm"
STDLIB = "python_stdlib.zip"
LOCK = "pyodide-lock.json"


def files() -> Files:
    """The five files that stock Pyodide runs from."""
    return {name: _read(name) for name in (LOADER, GLUE, WASM, STDLIB, LOCK)}


def version() -> str:
    return str(json.loads(_read("package.json"))["version"])


def python_version() -> str:
    """Such as `3.14`."""
    return str(json.loads(_read(LOCK))["info"]["python"]).rpartition(".")[0]


def _read(name: str) -> bytes:
    return (npm.node_modules() / "pyodide" / name).read_bytes()
