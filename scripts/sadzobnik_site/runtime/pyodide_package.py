"""Pyodide's own npm package, at a pinned version and hash."""

from sadzobnik_site.runtime import npm
from sadzobnik_site.runtime.archives import Files

VERSION = "314.0.8"
INTEGRITY = "sha512-74Wq1kXOC+CCEzAfxuRAO701nAcCMLjf8NrwvWpu8S41dVMXwXmLQ05dYB+F4e46AdnGo0oq7YHSVUpHsoarLQ=="
PYTHON = (3, 14)

LOADER = "pyodide.mjs"
GLUE = "pyodide.asm.mjs"
WASM = "pyodide.asm.wasm"
STDLIB = "python_stdlib.zip"
LOCK = "pyodide-lock.json"


def files() -> Files:
    """The five files that stock Pyodide runs from."""
    return npm.files("pyodide", VERSION, INTEGRITY, (LOADER, GLUE, WASM, STDLIB, LOCK))
