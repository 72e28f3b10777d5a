"""A copy of the site's JavaScript in a folder named by its hash, for the pages that run Python."""

import posixpath
import re
from collections.abc import Iterable
from pathlib import Path

from sadzobnik_site.runtime import cache

_SOURCE = "assets/js/"
_IMPORT = re.compile(r"""^(?:import|export)\s(?:[\w\s{},*$]*\sfrom\s)?["'](\.[^"']+)["']""", re.MULTILINE)


class Scripts:
    """The copy is as deep in the site as the original, so paths relative to a script hold in both."""

    def __init__(self, site_source: Path) -> None:
        root = site_source / _SOURCE
        paths = sorted(root.rglob("[!.]*.js"))
        self.files = {path.relative_to(root).as_posix(): path.read_bytes() for path in paths}
        self.folder = f"assets/js-{cache.digest(*self.files, *self.files.values())}/"

    def path(self, original: str) -> str:
        """Where the copy of `assets/js/...` is."""
        return self.folder + original.removeprefix(_SOURCE)

    def with_imports(self, originals: Iterable[str]) -> list[str]:
        """The copies of these modules and of all that they import."""
        found = [original.removeprefix(_SOURCE) for original in originals]
        for name in found:
            for target in _IMPORT.findall(self.files.get(name, b"").decode()):
                imported = posixpath.normpath(posixpath.join(posixpath.dirname(name), target))
                if imported not in found:
                    found.append(imported)
        return [self.folder + name for name in found]
