"""The catalogue of words: the TOML files beside this module, which docs/translating.md describes.

The key `home.lead` is the entry `lead` of `home.toml`. The browser gets only the folder `calculator/`.
"""

from __future__ import annotations

import pkgutil
import tomllib
from collections.abc import Iterator, Mapping
from functools import cache
from string import Formatter
from typing import Any

from sadzobnik.words.language import LANGUAGES, Lang, Wording

FOLDERS = ("calculator", "pages")

# A message's code is its entry's name, but these files' codes are published as `meter-too-big`.
_DASHED_CODES = ("meter", "schedule")


class WordsError(LookupError):
    """A file of the catalogue is malformed, or lacks an entry that is asked for."""


class Wordings:
    """One file's entries, as attributes: `Wordings("bill").subtotal(part=...)`."""

    def __init__(self, file: str) -> None:
        self._file = file

    def __getattr__(self, name: str) -> Wording:
        if name.startswith("_"):
            raise AttributeError(name)
        return wording(f"{self._file}.{name}")

    def group(self, name: str) -> Mapping[str, Wording]:
        """The entries whose names start with `name` and a dot, by the rest of the name."""
        return _group(self._file, f"{name}.")


def wording(key: str) -> Wording:
    file, _, name = key.partition(".")
    if name not in entries(file):
        raise WordsError(f"{file}.toml has no entry '{name}'")
    return entries(file)[name]


def has_wording(key: str) -> bool:
    file, _, name = key.partition(".")
    return name in entries(file)


def say(lang: Lang, key: str, /, **values: object) -> str:
    """The words with their blanks filled. Given no values, they keep the blanks for a script to fill."""
    return (wording(key)(**values) if values else wording(key)).text(lang)


def reload() -> None:
    """Read the files again when next asked, as the preview does after a translator's change."""
    entries.cache_clear()
    _group.cache_clear()


@cache
def entries(file: str) -> Mapping[str, Wording]:
    """Every entry of one file, by its dotted name."""
    try:
        return dict(_flattened(file, "", tomllib.loads(_read(file))))
    except ValueError as error:
        raise WordsError(f"{file}.toml: {error}") from error


@cache
def _group(file: str, prefix: str) -> Mapping[str, Wording]:
    return {
        name.removeprefix(prefix): said for name, said in entries(file).items() if name.startswith(prefix)
    }


def _read(file: str) -> str:
    for folder in FOLDERS:
        try:
            return (pkgutil.get_data(__package__, f"{folder}/{file}.toml") or b"").decode("utf-8-sig")
        except OSError:
            continue
    raise WordsError(f"the catalogue of words has no file {file}.toml")


def _flattened(file: str, name: str, table: Mapping[str, Any]) -> Iterator[tuple[str, Wording]]:
    texts = {key: value for key, value in table.items() if not isinstance(value, dict)}
    if texts:
        if set(texts) != set(LANGUAGES) or not all(text and isinstance(text, str) for text in texts.values()):
            raise ValueError(f"{name} needs a text under sk and under en, and nothing else")
        if _blanks(texts["sk"]) != _blanks(texts["en"]):
            raise ValueError(f"{name} has other blanks in sk than in en")
        code = f"{file}-{name}".replace("_", "-") if file in _DASHED_CODES else name
        yield name, Wording(texts["sk"], texts["en"], code)
    for key, value in table.items():
        if isinstance(value, dict):
            yield from _flattened(file, f"{name}.{key}" if name else key, value)


def _blanks(text: str) -> set[str]:
    return {name for _, name, _, _ in Formatter().parse(text) if name}
