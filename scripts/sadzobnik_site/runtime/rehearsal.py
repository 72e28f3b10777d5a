"""Runs in the browser: calls made for nobody, since a first run compiles patterns and WebAssembly.

Each has a store of its own, so no price or reading from here can reach a visitor's bill.
"""

import json
from contextlib import suppress

from sadzobnik.web import form_call
from sadzobnik.web.entry import Call
from sadzobnik.web.store import NotFetchedError, Store


def form(price_files: str) -> None:
    """The form as it opens. `price_files` is JSON: a list of paths, each with its text."""
    store = Store()
    for path, text in json.loads(price_files):
        store.provide(path, text)
    with suppress(NotFetchedError):
        form_call.answer(Call({"state": {}, "lang": "sk", "root": "", "today": "2025-01-01"}, store))


def meter() -> None:
    from sadzobnik.web import meter_call

    times = [f"{minute // 60:02}:{minute % 60:02}:00;0,{minute:04};" for minute in range(0, 24 * 60, 15)]
    rows = (f"{day:02}.01.2025;{time}" for day in range(1, 32) for time in times)
    month = "\r\n".join(["Dátum;Čas od;Odber (kW);Status", *rows]).encode("utf-8-sig")
    meter_call.answer(Call({"lang": "sk"}, Store(), [("", month)]))
