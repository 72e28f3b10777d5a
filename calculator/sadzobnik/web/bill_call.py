"""Bills a request as the library does, for checking that the browser agrees with it to the cent."""

from __future__ import annotations

import sadzobnik
from sadzobnik.prices.model import Data
from sadzobnik.request.reader import read_request
from sadzobnik.web.entry import Call


def answer(call: Call) -> Data:
    """Takes `request`; gives `bill`, or `error` with its `field`, `code` and `text`."""
    data = call.arguments["request"]
    try:
        request = read_request(data)
        icos = [choice.entity for choice in (request.supply, request.distribution) if choice]
        return {"bill": sadzobnik.bill(data, call.store.catalogue(icos)).to_json()}
    except sadzobnik.InputError as error:
        return {"error": {"field": error.field, "code": error.code, "text": str(error)}}
