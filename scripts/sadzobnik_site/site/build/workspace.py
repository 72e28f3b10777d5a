"""A site is written beside its folder, and swapped in only once it is complete."""

import re
import shutil
import tempfile
from collections.abc import Iterable
from pathlib import Path

from sadzobnik_site import paths
from sadzobnik_site.errors import CommandError

MARKER = ".sadzobnik-site"
_MARKER_TEXT = "This folder is written by `sadzobnik build`, which replaces all of it.\n"
# A build keeps these settings of static hosts, and hidden entries such as .git.
_HOSTS_FILES = ("CNAME", "_headers", "_redirects")


class Workspace:
    """A hidden folder beside `out`, and so on the same disk. The site is written into `new`."""

    def __init__(self, out: Path) -> None:
        out.parent.mkdir(parents=True, exist_ok=True)
        for leftover in _workspaces(out):
            _clear_away(leftover, out)
        self._out = out
        self._folder = Path(tempfile.mkdtemp(prefix=f".{out.name}-", dir=out.parent))
        self.new = self._folder / "new"
        write_file(self.new / MARKER, _MARKER_TEXT.encode())

    def swap_in(self) -> None:
        if not (self.new / MARKER).is_file():
            raise CommandError(f"{self._out}: another build of this folder began, so this one was dropped")
        if self._out.exists():
            self._out.rename(self._folder / "old")
        self.new.rename(self._out)

    def remove(self) -> None:
        _clear_away(self._folder, self._out)


def write_file(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)


def check_replaceable(out: Path, inputs: Iterable[Path] = ()) -> None:
    if out.exists() and not out.is_dir():
        raise CommandError(f"{out}: is a file; the site needs a folder")
    if Path.cwd().is_relative_to(out):
        raise CommandError(f"{out}: a build replaces this folder, so run it from outside")
    for folder in (*inputs, paths.TARIFFS, paths.SITE_SRC):
        if folder.resolve().is_relative_to(out) or folder.absolute().is_relative_to(out):
            raise CommandError(f"{out}: a build replaces this folder, but it reads {folder}, which is in it")
        if out.is_relative_to(folder.resolve()):
            raise CommandError(f"{out}: is inside {folder}, which the build reads; choose another folder")
    if out.is_dir() and not (out / MARKER).is_file() and not all(map(_outlasts_a_build, out.iterdir())):
        raise CommandError(f"{out}: holds files that are not a built site; choose a new or empty folder")


def _outlasts_a_build(entry: Path) -> bool:
    return entry.name.startswith(".") or entry.name in _HOSTS_FILES


def _workspaces(out: Path) -> list[Path]:
    """What builds of `out` left beside it when they were killed."""
    name = re.compile(rf"\.{re.escape(out.name)}-\w{{8}}")
    named = (folder for folder in out.parent.iterdir() if name.fullmatch(folder.name) and folder.is_dir())
    return [folder for folder in named if {entry.name for entry in folder.iterdir()} <= {"new", "old"}]


def _clear_away(workspace: Path, out: Path) -> None:
    """Remove a workspace, at whatever step its build stopped, and keep the old site's host settings."""
    (workspace / "new" / MARKER).unlink(missing_ok=True)  # a build that still runs must not swap in a part
    old = workspace / "old"
    if old.exists() and not out.exists():
        old.rename(out)
    for entry in sorted(old.glob("*")):
        if _outlasts_a_build(entry) and not (out / entry.name).exists():
            entry.rename(out / entry.name)
    shutil.rmtree(workspace, ignore_errors=True)
