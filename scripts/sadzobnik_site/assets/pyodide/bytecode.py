"""Byte-compiles with pyodide-build, so that the browser need not compile what it imports."""

import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path

from sadzobnik_site.assets import cache, tools
from sadzobnik_site.assets.pyodide import archives, pyodide_package
from sadzobnik_site.assets.pyodide.archives import Files

_VARIABLES = {
    "SOURCE_DATE_EPOCH": "315532800",  # makes Python stamp byte code with a hash in place of a time
    "PYTHONHASHSEED": "0",
    "PYTHONNODEBUGRANGES": "1",  # a traceback keeps its lines, and loses its columns
}


def obstacle() -> str | None:
    """Why this Python cannot byte-compile for the browser's, or None if it can."""
    needed, running = pyodide_package.python_version(), "{}.{}".format(*sys.version_info)
    if running != needed:
        return f"byte code for the browser needs Python {needed}, and this is {running}"
    return None if find_spec("pyodide_build") else "pyodide-build is not installed"


def compiled(files: Files, *, lean: bool = False) -> Files:
    """The files with each `.py` replaced by its `.pyc`, where we can. `lean` drops docstrings and asserts."""
    if obstacle():
        return files
    content, variables = archives.zipped(files), {**_VARIABLES, "PYTHONOPTIMIZE": "2" if lean else ""}
    key = cache.digest(content, sys.version, repr(variables))
    return archives.unzipped(cache.cached("bytecode", key, lambda: _compile(content, variables)))


def _compile(content: bytes, variables: dict[str, str]) -> bytes:
    # Without --keep it deletes its input while that is open, which Windows refuses.
    command = [
        sys.executable,
        "-m",
        "pyodide_cli",
        "py-compile",
        "--silent",
        "--keep",
        "--compression-level=0",
    ]
    with tempfile.TemporaryDirectory() as scratch:
        archive = Path(scratch, "modules.zip")
        archive.write_bytes(content)
        tools.run("byte-compile with pyodide-build", [*command, archive.name], Path(scratch), variables)
        return archive.read_bytes()
