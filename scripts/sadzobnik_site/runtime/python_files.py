"""Pyodide, the calculator's wheel and the bundles: all that stays the same when only prices change."""

import hashlib
import json
import sys
from functools import lru_cache, partial
from importlib.metadata import version
from typing import NamedTuple

from sadzobnik.prices.model import Data
from sadzobnik_site.runtime import archives, bundles, bytecode, cache, licences, pyodide_package, trimming
from sadzobnik_site.runtime.archives import Files

FOLDER = "runtime/python/"


class PythonFiles(NamedTuple):
    files: Files  # by path within FOLDER
    manifest: Data  # tells the worker which file is which


def python_files() -> PythonFiles:
    """Made again only when the calculator's code has changed."""
    return _made(tuple(archives.package_sources("sadzobnik").items()))


@lru_cache(maxsize=1)
def _made(source_items: tuple[tuple[str, bytes], ...]) -> PythonFiles:
    if reason := bytecode.obstacle():
        print(
            f"Shipping the plain wheel and standard library, which start slower: {reason}.", file=sys.stderr
        )
    sources, pyodide = dict(source_items), trimming.trimmed(pyodide_package.files())
    files = {"NOTICE.txt": licences.notice(sorted(set().union(*bundles.LIBRARIES.values())))}

    def add(name: str, content: bytes, inflated: bytes | None = None) -> Data:
        path = f"{cache.digest(content)}/{name}"
        files[path] = content
        used = inflated or content
        return {"path": FOLDER + path, "size": len(used), "sha256": hashlib.sha256(used).hexdigest()[:16]}

    def add_bundle(name: str, members: Files) -> Data:
        # One gzip stream over a plain zip is smaller than a deflated zip, and the browser inflates it.
        content = archives.zipped(members)
        packed = cache.cached(f"bundle-{name}", cache.digest(content), partial(archives.gzipped, content))
        return add(f"{name}.zip.gz", packed, content)

    wheel_name, wheel = _wheel(sources)
    manifest = {
        # Some hosts do not know `.mjs`, and a browser refuses a module of the wrong type.
        "loader": add("pyodide.js", pyodide[pyodide_package.LOADER]),
        "glue": add("pyodide.asm.js", pyodide[pyodide_package.GLUE]),
        "wasm": add(pyodide_package.WASM, pyodide[pyodide_package.WASM]),
        "lock": {"info": json.loads(pyodide[pyodide_package.LOCK])["info"], "packages": {}},
        "wheel": add(wheel_name, wheel),
        "bundles": {
            name: add_bundle(name, members)
            for name, members in bundles.split(pyodide, sources, wheel).items()
        },
    }
    return PythonFiles(files, manifest)


def _wheel(sources: Files) -> tuple[str, bytes]:
    make = partial(archives.wheel, "sadzobnik", version("sadzobnik"))
    name, plain = make("py3", sources)
    if bytecode.obstacle():
        return name, plain
    # pyodide-build stamps entries with the time and leaves RECORD naming the sources, so pack it again.
    members = archives.unzipped(bytecode.compiled_archive(name, plain))
    modules = {path: code for path, code in members.items() if ".dist-info/" not in path}
    return make("cp{}{}".format(*pyodide_package.PYTHON), modules)
