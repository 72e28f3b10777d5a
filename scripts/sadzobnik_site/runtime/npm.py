"""Packages from npm, each at a pinned version and hash."""

import base64
import hashlib
import io
import tarfile
import tempfile
from collections.abc import Collection
from functools import partial
from pathlib import Path

from sadzobnik_site.errors import CommandError
from sadzobnik_site.runtime import cache, tools
from sadzobnik_site.runtime.archives import Files


def files(name: str, version: str, integrity: str, paths: Collection[str]) -> Files:
    """These files of a package. `integrity` is what `npm view NAME@VERSION dist.integrity` prints."""
    key = cache.digest(version, integrity)
    tarball = cache.cached(name, key, partial(_download, name, version, integrity))
    wanted = {f"package/{path}": path for path in paths}
    with tarfile.open(fileobj=io.BytesIO(tarball)) as package:
        return {
            wanted[member.name]: content.read()
            for member in package
            if member.name in wanted and (content := package.extractfile(member))
        }


def _download(name: str, version: str, integrity: str) -> bytes:
    with tempfile.TemporaryDirectory() as scratch:
        command = [tools.node_program("npm"), "pack", f"{name}@{version}", "--loglevel=error"]
        tools.run(f"fetch {name}@{version} with npm", command, Path(scratch))
        tarball = Path(scratch, f"{name}-{version}.tgz").read_bytes()
    found = "sha512-" + base64.b64encode(hashlib.sha512(tarball).digest()).decode()
    if found != integrity:
        raise CommandError(
            f"npm gave {name}@{version} with the hash {found}, not the pinned {integrity}; "
            "check which registry npm uses"
        )
    return tarball
