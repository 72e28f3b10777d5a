"""A call that the tests add to the browser's Python. It answers a request through the library."""

import sadzobnik
from sadzobnik.request.reader import read_request


def answer(call):
    """Takes `request`, and as `command` the library's function, by default `bill`.

    Gives its JSON under that name, or `error` with its `field`, `code` and `text`.
    """
    data, command = call.arguments["request"], call.arguments.get("command", "bill")
    try:
        catalogue = call.store.catalogue(read_request(data).companies)
        return {command: getattr(sadzobnik, command)(data, catalogue).to_json()}
    except sadzobnik.InputError as error:
        return {"error": {"field": error.field, "code": error.code, "text": str(error)}}
