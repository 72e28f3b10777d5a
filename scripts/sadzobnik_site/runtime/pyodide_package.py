"""Pyodide's own npm package, at a pinned version and hash."""

import base64
import hashlib
import io
import tarfile
import tempfile
from pathlib import Path

from sadzobnik_site.errors import CommandError
from sadzobnik_site.runtime import cache, tools

VERSION = "314.0.8"
INTEGRITY = "sha512-74Wq1kXOC+CCEzAfxuRAO701nAcCMLjf8NrwvWpu8S41dVMXwXmLQ05dYB+F4e46AdnGo0oq7YHSVUpHsoarLQ=="
PYTHON = (3, 14)

LOADER = "pyodide.mjs"
GLUE = "pyodide.asm.mjs"
WASM = "pyodide.asm.wasm"
STDLIB = "python_stdlib.zip"
LOCK = "pyodide-lock.json"


def files() -> dict[str, bytes]:
    """The five files that stock Pyodide runs from."""
    tarball = cache.cached("pyodide", cache.digest(VERSION, INTEGRITY), _download)
    wanted = {f"package/{name}": name for name in (LOADER, GLUE, WASM, STDLIB, LOCK)}
    with tarfile.open(fileobj=io.BytesIO(tarball)) as package:
        return {
            wanted[member.name]: content.read()
            for member in package
            if member.name in wanted and (content := package.extractfile(member))
        }


def _download() -> bytes:
    with tempfile.TemporaryDirectory() as scratch:
        command = [tools.node_program("npm"), "pack", f"pyodide@{VERSION}", "--loglevel=error"]
        tools.run(f"fetch pyodide@{VERSION} with npm", command, Path(scratch))
        tarball = Path(scratch, f"pyodide-{VERSION}.tgz").read_bytes()
    found = "sha512-" + base64.b64encode(hashlib.sha512(tarball).digest()).decode()
    if found != INTEGRITY:
        raise CommandError(
            f"npm gave a pyodide@{VERSION} with the hash {found}, not the pinned {INTEGRITY}; "
            "check which registry npm uses"
        )
    return tarball
