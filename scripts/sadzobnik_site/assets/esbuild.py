"""Runs esbuild, which joins scripts and stylesheets with their imports."""

import tempfile
from collections.abc import Sequence
from pathlib import Path

from sadzobnik_site.assets import cache, npm, tools
from sadzobnik_site.assets.pyodide import archives
from sadzobnik_site.assets.pyodide.archives import Files

_OPTIONS = ("--format=esm", "--outbase=.", "--outdir=../out", "--log-level=error", "--color=false")


def key(sources: Files, arguments: Sequence[str]) -> str:
    """Changes whenever the output may."""
    return cache.digest(npm.lock_digest(), *arguments, *sources, *sources.values())


def built(job: str, sources: Files, arguments: Sequence[str]) -> Files:
    """The files that esbuild writes, given these arguments in a folder with the sources."""
    packed = cache.cached("esbuild", key(sources, arguments), lambda: _run(job, sources, arguments))
    return archives.unzipped(packed)


def _run(job: str, sources: Files, arguments: Sequence[str]) -> bytes:
    packages = npm.node_modules()
    command = [tools.node_program("node"), str(packages / "esbuild/bin/esbuild"), *arguments, *_OPTIONS]
    with tempfile.TemporaryDirectory() as scratch:
        source, out = Path(scratch, "source"), Path(scratch, "out")
        tools.write(source, sources)
        tools.run(job, command, source, {"NODE_PATH": str(packages)})
        made = (path for path in out.rglob("*") if path.is_file())
        return archives.zipped({path.relative_to(out).as_posix(): path.read_bytes() for path in made})
