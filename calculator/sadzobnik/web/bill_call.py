"""Answers a request as the library does, for checking that the browser agrees with it to the cent."""

from __future__ import annotations

import sadzobnik
from sadzobnik.prices.shapes import Data
from sadzobnik.request.reader import read_request
from sadzobnik.web.entry import Call


def answer(call: Call) -> Data:
    """Takes `request`, and as `command` the library's function, by default `bill`.

    Gives its JSON under that name, or `error` with its `field`, `code` and `text`.
    """
    data, command = call.arguments["request"], call.arguments.get("command", "bill")
    try:
        catalogue = call.store.catalogue(read_request(data).companies)
        return {command: getattr(sadzobnik, command)(data, catalogue).to_json()}
    except sadzobnik.InputError as error:
        return {"error": {"field": error.field, "code": error.code, "text": str(error)}}
