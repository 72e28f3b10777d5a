"""Runs in the browser, not in the build: imports from bundles, and asks the worker for one that is absent."""

from __future__ import annotations

import gc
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
    """The last finder. It goes by a module's full name, so a package may be split between bundles."""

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
            # Later bundles count on the meter's, so with it first no library's import stops half-way.
            raise BundleNeeded(holders[0] if "meter" in self.fetched else "meter")
        return None


_finder = BundleFinder()
_idle: list[str] = []


def start(wheel: str) -> None:
    """Import what the first bill needs, and read the words. The memory snapshot is taken after this."""
    plan = json.loads(__loader__.get_data("bundles.json"))  # type: ignore[name-defined]
    _finder.contents = {bundle: frozenset(modules) for bundle, modules in plan["bundles"].items()}
    sys.meta_path.append(_finder)
    sys.path.append(wheel)
    gc.disable()  # what imports make is never freed, so collecting during them only costs time
    for module in plan["start"]:
        import_module(module)
    for file in plan["words"]:
        import_module("sadzobnik.words.wordings").entries(file)
    gc.freeze()
    gc.enable()
    _idle.extend(plan["idle"])


def import_ahead() -> bool:
    """Import one more module of the meter reader, so that calls can run in between. False once done."""
    if _idle:
        import_module(_idle.pop(0))
    return bool(_idle)


def add_bundle(name: str) -> None:
    _finder.fetched.add(name)


def provide(path: str, text: str) -> None:
    import_module("sadzobnik.web.entry").provide(path, text)


def call(name: str, arguments: str, files: Iterable[Any], progress: Callable[[float], None]) -> str:
    """The entry's answer, or `{"bundle": name}` if the call can be made again once that is added."""
    entry = import_module("sadzobnik.web.entry")
    try:
        answer: str = entry.call(name, arguments, [(f.name, f.content.to_bytes()) for f in files], progress)
    except BundleNeeded as needed:
        return json.dumps({"bundle": needed.args[0]})
    return answer
