"""Sets two decisions side by side in the browser, from the files of their companies alone."""

from __future__ import annotations

import sadzobnik
from sadzobnik.prices.shapes import Data
from sadzobnik.web.entry import Call


def answer(call: Call) -> Data:
    """Takes one or two `decisions`, their `entities`, `lang` and `root`; gives `html`, or `error`."""
    from sadzobnik.web.views.diff_view import DiffView

    given = call.arguments
    first, *others = given["decisions"]
    try:
        diff = sadzobnik.diff(first, call.store.catalogue(given["entities"]), other=next(iter(others), None))
    except sadzobnik.InputError as error:
        return {"error": error.message.text(given["lang"])}
    return {"html": "".join(DiffView(diff, given["lang"], given["root"]).sections())}
