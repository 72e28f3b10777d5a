"""Runs in the browser, not in the build: imports from bundles, and asks the worker for one that is absent."""

from __future__ import annotations

import json
import sys
from collections.abc import Callable, Iterable
from importlib import import_module
from importlib.machinery import ModuleSpec
from typing import Any
from zipimport import zipimporter

FOLDER = "/bundles"


class BundleNeeded(BaseException):
    """Not an ImportError: libraries catch those and carry on without the module, as codecs do."""


class BundleFinder:
    """Finds a module by its full name, since one package may be split between bundles."""

    def __init__(self) -> None:
        self.contents: dict[str, frozenset[str]] = {}
        self.fetched = {"start"}

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        holders = [bundle for bundle, modules in self.contents.items() if name in modules]
        for bundle in holders:
            if bundle in self.fetched:
                package = name.rpartition(".")[0].replace(".", "/")
                return zipimporter(f"{FOLDER}/{bundle}.zip/{package}").find_spec(name)
        if holders:
            # The libraries' bundles leave out what "later" holds, so that one is fetched first.
            raise BundleNeeded(holders[0] if "later" in self.fetched else "later")
        return None


_finder = BundleFinder()


def start(wheel: str) -> None:
    """Set up the bundles, and import the code that the memory snapshot is to hold."""
    plan = json.loads(__loader__.get_data("bundles.json"))  # type: ignore[name-defined]
    _finder.contents = {bundle: frozenset(modules) for bundle, modules in plan["bundles"].items()}
    sys.meta_path.append(_finder)
    sys.path.append(wheel)
    for module in plan["imports"]:
        import_module(module)


def add_bundle(name: str) -> None:
    _finder.fetched.add(name)


def provide(path: str, text: str) -> None:
    from sadzobnik.web import entry

    entry.provide(path, text)


def call(name: str, arguments: str, files: Iterable[Any], progress: Callable[[float], None]) -> str:
    """The entry's answer, or `{"bundle": name}` if the call can be made again once that is added."""
    from sadzobnik.web import entry

    try:
        return entry.call(name, arguments, [(f.name, f.content.to_bytes()) for f in files], progress)
    except BundleNeeded as needed:
        return json.dumps({"bundle": needed.args[0]})
