"""Byte-compiles with pyodide-build, so that the browser need not compile what it imports."""

import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path

from sadzobnik_site.runtime import archives, cache, pyodide_package, tools
from sadzobnik_site.runtime.archives import Files

_VARIABLES = {
    "SOURCE_DATE_EPOCH": "315532800",  # makes Python stamp byte code with a hash in place of a time
    "PYTHONHASHSEED": "0",
    "PYTHONNODEBUGRANGES": "1",  # a traceback keeps its lines, and loses its columns
}


def obstacle() -> str | None:
    """Why this Python cannot byte-compile for the browser's, or None if it can."""
    needed, running = ("{}.{}".format(*version) for version in (pyodide_package.PYTHON, sys.version_info))
    if running != needed:
        return f"byte code for the browser needs Python {needed}, and this is {running}"
    return None if find_spec("pyodide_build") else "pyodide-build is not installed"


def compiled(files: Files, *, lean: bool = False) -> Files:
    """The files with each `.py` replaced by its `.pyc`, where we can. `lean` drops docstrings and asserts."""
    return archives.unzipped(compiled_archive("modules.zip", archives.zipped(files), lean=lean))


def compiled_archive(name: str, content: bytes, *, lean: bool = False) -> bytes:
    """The same for a wheel or zip file of this name."""
    if obstacle():
        return content
    variables = {**_VARIABLES, "PYTHONOPTIMIZE": "2" if lean else ""}
    key = cache.digest(content, sys.version, repr(variables))
    return cache.cached("bytecode", key, lambda: _compile(name, content, variables))


def _compile(name: str, content: bytes, variables: dict[str, str]) -> bytes:
    command = [sys.executable, "-m", "pyodide_cli", "py-compile", "--silent", "--compression-level=0", name]
    with tempfile.TemporaryDirectory() as scratch:
        Path(scratch, name).write_bytes(content)
        tools.run(f"byte-compile {name} with pyodide-build", command, Path(scratch), variables)
        [output] = Path(scratch).iterdir()
        return output.read_bytes()
