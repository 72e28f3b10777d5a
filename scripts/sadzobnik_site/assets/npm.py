"""The npm packages that a build needs. package.json pins them, and the lock file holds their hashes."""

import shutil
import tempfile
from pathlib import Path

from sadzobnik_site import paths
from sadzobnik_site.assets import cache, tools

_MANIFESTS = ("package.json", "package-lock.json")
_INSTALL = ("ci", "--omit=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error")


def lock_digest() -> str:
    return cache.digest(*((paths.ROOT / name).read_bytes() for name in _MANIFESTS))


def node_modules() -> Path:
    """Installed in the cache folder, once for each lock file."""
    installed = cache.folder() / "npm" / lock_digest()
    if not installed.is_dir():
        with cache.writing(installed.parent), tempfile.TemporaryDirectory(dir=installed.parent) as scratch:
            for name in _MANIFESTS:
                shutil.copy(paths.ROOT / name, scratch)
            tools.run("install the npm packages", [tools.node_program("npm"), *_INSTALL], Path(scratch))
            try:
                Path(scratch, "node_modules").rename(installed)
            except OSError:
                if not installed.is_dir():  # if it exists, another build has just installed it
                    raise
    return installed
