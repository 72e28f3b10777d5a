"""Keeps what is slow to make in the user's cache folder, under a name that follows from its inputs."""

import hashlib
import os
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from platformdirs import user_cache_path

from sadzobnik_site.errors import CommandError

VARIABLE = "SADZOBNIK_CACHE"
_KEPT_OF_A_KIND = 12
_DIGEST_SIZE = hashlib.sha256().digest_size


def folder() -> Path:
    return Path(os.environ.get(VARIABLE) or user_cache_path("sadzobnik")).expanduser()


def digest(*parts: bytes | str) -> str:
    """A short name that changes whenever any part does."""
    whole = hashlib.sha256()
    for part in parts:
        whole.update(hashlib.sha256(part.encode() if isinstance(part, str) else part).digest())
    return whole.hexdigest()[:16]


def cached(kind: str, key: str, make: Callable[[], bytes]) -> bytes:
    """What `make` gave for this key before. An entry opens with its checksum; a damaged one is made anew."""
    path = folder() / kind / key
    with suppress(OSError):
        entry = path.read_bytes()
        if hashlib.sha256(content := entry[_DIGEST_SIZE:]).digest() == entry[:_DIGEST_SIZE]:
            with suppress(OSError):
                path.touch()
            return content
    content = make()
    with writing(path.parent):
        _write_whole(path, hashlib.sha256(content).digest() + content)
    _drop_least_used(path.parent)
    return content


@contextmanager
def writing(kind: Path) -> Iterator[None]:
    """Makes this folder of the cache, and explains a failure to write there."""
    try:
        kind.mkdir(parents=True, exist_ok=True)
        yield
    except OSError as error:
        raise CommandError(
            f"{kind}: cannot write the cache ({error.strerror}); set {VARIABLE} to a writable folder"
        ) from None


def _write_whole(path: Path, content: bytes) -> None:
    with tempfile.TemporaryDirectory(dir=path.parent, prefix=".") as scratch:
        draft = Path(scratch, path.name)
        draft.write_bytes(content)
        draft.replace(path)


def _drop_least_used(kind: Path) -> None:
    with suppress(OSError):  # another build may be doing the same
        entries = sorted(kind.glob("[!.]*"), key=lambda entry: entry.stat().st_mtime)
        for entry in entries[:-_KEPT_OF_A_KIND]:
            entry.unlink()
