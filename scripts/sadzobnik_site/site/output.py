"""A whole build. MkDocs writes it beside its folder, and it is swapped in only once it is complete."""

import re
import shutil
import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path

from mkdocs.commands.build import build as run_mkdocs
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.utils import write_file

from sadzobnik_site import paths
from sadzobnik_site.errors import CommandError
from sadzobnik_site.site.entries import Page
from sadzobnik_site.site.plugin import SitePlugin
from sadzobnik_site.site.registry import Site
from sadzobnik_site.site.settings import read_config

MARKER = ".sadzobnik-site"
_MARKER_TEXT = "This folder is written by `sadzobnik build`, which replaces all of it.\n"
# With hidden entries such as .git, these outlast a build: they are the settings of static hosts.
_HOSTS_FILES = ("CNAME", "_headers", "_redirects")


def build(site: Site, out: Path) -> None:
    config = read_config(site_dir=str(out.resolve()), site_url=site.url)
    plugin = config.plugins["sadzobnik"] = WholeBuild(lambda _: site)
    try:
        run_mkdocs(config)
    finally:
        plugin.on_shutdown()


class WholeBuild(SitePlugin):  # type: ignore[no-untyped-call]
    def __init__(self, make_site: Callable[[MkDocsConfig], Site]) -> None:
        self._make_site = make_site
        self._workspace: Path | None = None

    def on_pre_build(self, *, config: MkDocsConfig) -> None:
        """MkDocs empties `site_dir` next, so it is given a new folder on the same disk."""
        self.out = Path(config.site_dir).resolve()
        check_replaceable(self.out)
        self.site = self._make_site(config)
        self.out.parent.mkdir(parents=True, exist_ok=True)
        for leftover in _workspaces(self.out):
            _clear_away(leftover, self.out)
        self._workspace = Path(tempfile.mkdtemp(prefix=f".{self.out.name}-", dir=self.out.parent))
        config.site_dir = str(self._workspace / "new")
        write_file(_MARKER_TEXT.encode(), str(Path(config.site_dir, MARKER)))

    def on_post_build(self, *, config: MkDocsConfig) -> None:
        """The other files are written here one by one, since MkDocs would hold them all in memory."""
        new = Path(config.site_dir)
        for entry in self.site.entries.values():
            if not isinstance(entry, Page):
                for path, content in self.site.files_of(entry):
                    write_file(content, str(new / path))
        if not (new / MARKER).is_file():
            raise CommandError(f"{self.out}: another build of this folder began, so this one was dropped")
        if self.out.exists():
            self.out.rename(new.with_name("old"))
        new.rename(self.out)
        self.on_shutdown()

    def on_shutdown(self) -> None:
        if self._workspace:
            _clear_away(self._workspace, self.out)
        self._workspace = None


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
    """Remove a workspace, at whatever step its build stopped, and save what the old site still needs."""
    (workspace / "new" / MARKER).unlink(missing_ok=True)  # a build that still runs must not swap in a part
    old = workspace / "old"
    if old.exists() and not out.exists():
        old.rename(out)
    for entry in sorted(old.glob("*")):
        if _outlasts_a_build(entry) and not (out / entry.name).exists():
            entry.rename(out / entry.name)
    shutil.rmtree(workspace, ignore_errors=True)
