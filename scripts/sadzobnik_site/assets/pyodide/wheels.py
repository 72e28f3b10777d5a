"""Packs the calculator's wheel for the browser, with the `wheel` tool."""

import sys
import tempfile
from pathlib import Path

from sadzobnik_site.assets import cache, tools
from sadzobnik_site.assets.pyodide import archives
from sadzobnik_site.assets.pyodide.archives import Files


def packed(name: str, version: str, python_tag: str, files: Files) -> tuple[str, bytes]:
    """A wheel's file name and content."""
    tag, info = f"{python_tag}-none-any", f"{name}-{version}.dist-info"
    described = {
        **files,
        f"{info}/METADATA": f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n".encode(),
        f"{info}/WHEEL": f"Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: {tag}\n".encode(),
    }
    key = cache.digest(archives.zipped(described))
    return f"{name}-{version}-{tag}.whl", cache.cached("wheel", key, lambda: _pack(described))


def _pack(files: Files) -> bytes:
    with tempfile.TemporaryDirectory() as scratch:
        tools.write(Path(scratch, "content"), files)
        tools.run("pack the wheel", [sys.executable, "-m", "wheel", "pack", "content"], Path(scratch))
        [wheel] = Path(scratch).glob("*.whl")
        return archives.deflated(archives.unzipped(wheel.read_bytes()))  # without times and file modes
