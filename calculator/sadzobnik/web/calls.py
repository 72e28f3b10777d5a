"""The table of calls that a page can make. The build reads it to decide what the browser fetches when."""

from __future__ import annotations

from typing import NamedTuple


class Handler(NamedTuple):
    module: str  # has `answer(call)`, and is imported when the call is first made
    on_demand: bool = False  # start-up does not wait for the standard modules that it imports


CALLS = {
    "form": Handler("sadzobnik.web.handlers.form_call"),
    "advice": Handler("sadzobnik.web.handlers.advice_call"),
    "invoice": Handler("sadzobnik.web.handlers.invoice_call"),
    "diff": Handler("sadzobnik.web.handlers.diff_call"),
    "meter": Handler("sadzobnik.web.handlers.meter_call", on_demand=True),
    "market": Handler("sadzobnik.web.handlers.market_call", on_demand=True),
    "paste": Handler("sadzobnik.web.handlers.paste_call", on_demand=True),
}
