"""Reads the visitor's exports of market prices, and keeps them for the calls that follow."""

from __future__ import annotations

from sadzobnik.meter import read_market
from sadzobnik.prices.shapes import Data
from sadzobnik.web.entry import Call
from sadzobnik.web.markup import tag
from sadzobnik.words.language import InputError
from sadzobnik.words.wordings import Wordings

say = Wordings("dynamic")


def answer(call: Call) -> Data:
    """Takes `lang`. With no files, it lets go of the prices."""
    lang = call.arguments["lang"]
    call.store.market = None
    if not call.files:
        return {"html": ""}
    try:
        call.store.market = market = read_market(call.files)
    except InputError as error:
        return {"html": tag("p", error.text(lang), class_="note error")}
    return {
        "html": tag("p", say.read(first=market.first_day, last=market.last_day).text(lang), class_="small")
    }
