"""Tells which company a cell names, and makes the file of a new one."""

import re
from collections.abc import Iterable
from difflib import get_close_matches

from sadzobnik.prices.model import Company
from sadzobnik.words.language import InputError
from sadzobnik.words.wordings import Wordings
from sadzobnik_site.importer.draft import Entry
from sadzobnik_site.importer.sheets import cells
from sadzobnik_site.importer.sheets.headings import plain_words

say = Wordings("sheet")

_LEGAL_FORM = re.compile(r" (spol s r o|s r o|sro|a s|as|k s|s p)$")


def _bare(name: str) -> str:
    return _LEGAL_FORM.sub("", plain_words(name))


class Companies:
    """`held` are in the folder. `elsewhere` are known too, and get a file there once a row names them."""

    def __init__(self, held: Iterable[Company], elsewhere: Iterable[Company]) -> None:
        self._held = {company.key: company for company in held}
        self._known = {company.key: company for company in elsewhere} | self._held
        self._new: dict[str, Company] = {}
        self._keys = {
            _bare(name): key
            for key, company in self._known.items()
            for name in (company.name, company.short_name)
        } | {_bare(name): key for key, c in self._known.items() for name in (c.ico, key) if name}

    def key_of(self, typed: str, name: str = "", ico: str = "", *, may_be_new: bool = True) -> str:
        """`typed` is a key, an IČO or a name. `name` and `ico` are the row's cells for a new company."""
        typed_ico = cells.ico(typed) if re.fullmatch(r"[\d\s]+([.,]0+)?", typed) else ""
        key = self._keys.get(typed_ico or _bare(typed)) or self._keys.get(ico)
        if key is None and not may_be_new:
            raise InputError(say.unknown_network(text=typed))
        if key is None:
            key = self._add(typed, typed_ico, name, ico or typed_ico)
        company = self._known[key]
        if ico and ico != (company.ico or ico):
            raise InputError(say.other_ico(company=company.name, held=company.ico, ico=ico))
        if key not in self._held:
            self._new[key] = company
        return key

    def _add(self, typed: str, typed_ico: str, name: str, ico: str) -> str:
        if typed_ico and not name:
            raise InputError(say.unknown_ico(ico=typed_ico))
        if not typed_ico and not _bare(typed):
            raise InputError(say.not_a_name(text=typed))
        if not (name or ico) and (near := self._misspelt(_bare(typed))):
            raise InputError(say.misspelt_company(text=typed, company=self._known[near].name, key=near))
        is_key = re.fullmatch(r"[A-Za-z][A-Za-z0-9-]{1,19}", typed)
        key = ico if ico and not is_key else _bare(typed).replace(" ", "-")[:20].strip("-")
        if key in self._known or not (key == ico or re.fullmatch(r"[a-z][a-z0-9-]+", key)):
            raise InputError(say.needs_ico(text=typed))
        self._known[key] = Company(ico=ico, name=name or typed, key=key)
        self._keys |= {_bare(spelling): key for spelling in (typed, name, ico, key) if spelling}
        return key

    def _misspelt(self, words: str) -> str | None:
        """The company that these words nearly name. A slip must not found a company."""
        names = [name for name in self._keys if self._keys[name] not in self._new]
        near = get_close_matches(words, names, 1, 0.85) or [n for n in names if sorted(n) == sorted(words)]
        return self._keys[near[0]] if near else None

    def new_files(self) -> dict[str, Entry]:
        """The content of each file that the folder lacks, by key."""
        return {
            key: {
                "schema": "1",
                **({"key": key} if key != company.ico else {}),
                **({"ico": company.ico} if company.ico else {}),
                "name": company.name,
                **({"short_name": company.short_name} if company.short_name != company.name else {}),
            }
            for key, company in self._new.items()
        }
