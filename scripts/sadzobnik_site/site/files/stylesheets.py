"""The stylesheets, made small: a page waits for each of them before it paints."""

import tempfile
from functools import partial
from pathlib import Path

from sadzobnik_site.assets import cache, esbuild, npm, tools
from sadzobnik_site.assets.pyodide.archives import Files

_JOINING = "--bundle --external:*.svg --minify --charset=utf8 --target=safari15,chrome100,firefox102"
_MATERIAL = "assets/css/material.css"

# The names in generated pages that Material styles. A Markdown page may use more, so it loads them all.
_USED_OF_MATERIAL = b"""
md-container md-content md-content__inner md-grid md-main md-main__inner
md-typeset class dir hidden ltr open title
a abbr b blockquote body button code dd details dl dt figcaption figure h1 h2 h3 h4 hr html iframe img input
kbd label li mark ol p pre small strong sub summary sup svg table tbody td th tr ul
"""


def joined(sources: Files, material: Path) -> Files:
    """Each of ours with its imports put in place. `material.css` is the part of Material's that we use."""
    whole = material.read_bytes()
    key = cache.digest(npm.lock_digest(), whole, _USED_OF_MATERIAL)
    used = cache.cached("purgecss", key, partial(_used_rules, whole))
    return esbuild.built("join the stylesheets", {**sources, _MATERIAL: used}, [*sources, *_JOINING.split()])


def _used_rules(stylesheet: bytes) -> bytes:
    packages = npm.node_modules()
    command = [tools.node_program("node"), str(packages / "purgecss/bin/purgecss.js")]
    command += [
        "--css",
        "whole.css",
        "--content",
        "used.txt",
        "--output",
        "used.css",
        "--keyframes",
        "--variables",
    ]
    with tempfile.TemporaryDirectory() as scratch:
        tools.write(Path(scratch), {"whole.css": stylesheet, "used.txt": _USED_OF_MATERIAL})
        tools.run("cut Material's stylesheet", command, Path(scratch), {"NODE_PATH": str(packages)})
        return Path(scratch, "used.css").read_bytes()
