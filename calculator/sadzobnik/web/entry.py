"""What the browser's worker calls. Arguments and answers are JSON text."""

from __future__ import annotations

import json
from collections.abc import Callable, Sequence
from importlib import import_module
from typing import NamedTuple

from sadzobnik.prices.shapes import Data
from sadzobnik.web.calls import CALLS
from sadzobnik.web.price_files import NotFetchedError, Store

_store = Store()


class Call(NamedTuple):
    arguments: Data
    store: Store
    files: Sequence[tuple[str, bytes]] = ()
    progress: Callable[[float], None] | None = None


def provide(path: str, text: str) -> None:
    """Hand over a price file that an answer asked for."""
    _store.provide(path, text)


def call(
    name: str,
    arguments: str,
    files: Sequence[tuple[str, bytes]] = (),
    progress: Callable[[float], None] | None = None,
) -> str:
    """Answer the call that has this name in `CALLS`.

    Gives `{"result": ...}`, or `{"need": [paths]}` if price files must be provided first.
    """
    answer = import_module(CALLS[name].module).answer
    try:
        return json.dumps({"result": answer(Call(json.loads(arguments), _store, files, progress))})
    except NotFetchedError as absent:
        return json.dumps({"need": absent.paths})
