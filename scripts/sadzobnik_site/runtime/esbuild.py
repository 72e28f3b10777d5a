"""Runs esbuild. Its WebAssembly build is slower than the native ones, but is one package for every system."""

import tempfile
from collections.abc import Sequence
from pathlib import Path

from sadzobnik_site.runtime import archives, cache, npm, tools
from sadzobnik_site.runtime.archives import Files

VERSION = "0.28.2"
INTEGRITY = "sha512-GccVwhv3mmOUVQHCQm2Ox/rby8n/EqUwvZxE6Pjfikrq/lWw9g9WX/u9EykWnpot3Ko6j426DgQdea2xWKIAQA=="

_PROGRAM = "bin/esbuild"
_PARTS = (_PROGRAM, "esbuild.wasm", "wasm_exec.js", "wasm_exec_node.js")


def key(sources: Files, arguments: Sequence[str]) -> str:
    """Changes whenever the output may."""
    return cache.digest(VERSION, *arguments, *sources, *sources.values())


def built(job: str, sources: Files, arguments: Sequence[str]) -> Files:
    """The modules that esbuild writes, given these arguments in a folder with the sources."""
    packed = cache.cached("esbuild", key(sources, arguments), lambda: _run(job, sources, arguments))
    return archives.unzipped(packed)


def _run(job: str, sources: Files, arguments: Sequence[str]) -> bytes:
    with tempfile.TemporaryDirectory() as scratch:
        tool, source, out = (Path(scratch, name) for name in ("tool", "source", "out"))
        tools.write(tool, npm.files("esbuild-wasm", VERSION, INTEGRITY, _PARTS))
        tools.write(source, sources)
        options = ("--format=esm", "--outbase=.", "--outdir=../out", "--log-level=error", "--color=false")
        tools.run(job, [tools.node_program("node"), str(tool / _PROGRAM), *arguments, *options], source)
        made = sorted(out.rglob("*.js"))
        return archives.zipped({path.relative_to(out).as_posix(): path.read_bytes() for path in made})
