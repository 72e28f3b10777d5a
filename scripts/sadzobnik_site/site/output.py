"""Writes the site beside its folder and then swaps it in, so that a failure leaves the old one whole."""

import re
import tempfile
from functools import partial
from pathlib import Path
from urllib.parse import quote, urlsplit

from sadzobnik_site import parallel
from sadzobnik_site.errors import CommandError
from sadzobnik_site.site.entries import Entry
from sadzobnik_site.site.registry import Site
from sadzobnik_site.site.theme import providers

MARKER = ".sadzobnik-site"
_MARKER_TEXT = "This folder is written by `sadzobnik build`, which replaces all of it.\n"


def site_address(written: str) -> str:
    """The site's public address with a closing slash; empty stays empty."""
    written = written.strip()
    if not written:
        return ""
    if not re.fullmatch(r"https?://[\w.\-]+(:\d{1,5})?(/[^?#]*)?", written, re.IGNORECASE):
        raise CommandError(f"{written}: not a site's address; write it as https://example.org/sadzobnik/")
    parts = urlsplit(written)
    return f"{parts.scheme}://{parts.netloc}{quote(parts.path.rstrip('/'), safe='/%')}/"


def check_replaceable(out: Path) -> None:
    if out.exists() and not out.is_dir():
        raise CommandError(f"{out}: is a file; the site needs a folder")
    if Path.cwd().is_relative_to(out):
        raise CommandError(f"{out}: a build replaces this folder, so run it from outside")
    if out.is_dir() and any(out.iterdir()) and not (out / MARKER).is_file():
        raise CommandError(f"{out}: holds files that are not a built site; choose a new or empty folder")


def write(site: Site, folder: Path) -> None:
    folder.mkdir()
    (folder / MARKER).write_text(_MARKER_TEXT, encoding="utf-8")
    parallel.mapped(partial(_write_entry, site, folder), list(site.entries.values()))
    for provider in providers():
        if hasattr(provider, "finish"):
            provider.finish(site, folder)


def _write_entry(site: Site, folder: Path, entry: Entry) -> None:
    for path, content in site.files_of(entry):
        target = folder / path
        target.parent.mkdir(parents=True, exist_ok=True)
        target.write_bytes(content)


def workspace(out: Path) -> tempfile.TemporaryDirectory[str]:
    """A folder on the same disk as `out`, so that moving the site out of it is one step."""
    out.parent.mkdir(parents=True, exist_ok=True)
    return tempfile.TemporaryDirectory(prefix=f".{out.name}-", dir=out.parent)


def swap(new: Path, out: Path) -> None:
    """Put `new` in the place of `out`, which goes beside `new`. Hidden files such as .git are kept."""
    old = new.with_name("old")
    try:
        if out.exists():
            out.rename(old)
        new.rename(out)
    finally:
        if old.exists() and not out.exists():
            old.rename(out)
    for hidden in sorted(old.glob(".*")):
        if not (out / hidden.name).exists():
            hidden.rename(out / hidden.name)


def build(site: Site, out: Path) -> None:
    out = out.resolve()
    check_replaceable(out)
    with workspace(out) as aside:
        write(site, Path(aside, "new"))
        swap(Path(aside, "new"), out)
