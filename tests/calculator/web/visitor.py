"""Drives the calculator's Python as its page does, without a browser."""

import html
import re
from functools import cache

from sadzobnik.web import advice_call, form_call, meter_call
from sadzobnik.web.entry import Call
from sadzobnik_site import paths
from sadzobnik_site.calculator_data import BuildStore
from sadzobnik_site.data.load import load

OFZ, BCF, NETWORK = "36389030", "51966255", "35823542"


@cache
def _archive():
    return load(paths.TARIFFS)


def words(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", markup)).split())


class Visitor:
    def __init__(self, link="", lang="sk", today="2025-06-01", host=""):
        self.store = BuildStore(_archive())
        self.context = {"lang": lang, "today": today, "root": "../", "host": host}
        self.state = {}
        self._call(link=link)

    def _call(self, **arguments):
        self.answer = form_call.answer(Call({**self.context, "state": self.state, **arguments}, self.store))
        self.state = self.answer["state"]
        self.layout = self.answer["layout"] or self.layout
        return self

    def set(self, values):
        """Change one shown field at a time."""
        for name, value in values.items():
            assert name in self.layout["shown"] or f'name="{name}"' in self.layout["grid"], name
            self.state[name] = value
            self._call(changed=[name])
        return self

    def paste(self, text, at):
        return self._call(paste={"text": text, "at": at})

    def drop(self, *files, **arguments):
        self.set({"usage": "meter"})
        self.meter = meter_call.answer(Call({"lang": self.context["lang"], **arguments}, self.store, files))
        return self._call(changed=["meter"])

    def ask(self, wanted):
        arguments = {**self.context, "state": self.state, "wanted": wanted}
        return advice_call.answer(Call(arguments, self.store))["text"]

    @property
    def bill(self):
        return words(self.answer["bill"])

    def sum(self, kind):
        found = re.search(rf'data-sum="{kind}".*?<td[^>]*>(.*?)</td>', self.answer["bill"])
        assert found, self.bill
        return words(found[1])
