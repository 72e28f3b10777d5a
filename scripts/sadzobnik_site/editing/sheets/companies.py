"""Tells which company a cell names, and makes the file of a new one."""

import re
from collections.abc import Iterable
from difflib import get_close_matches

from sadzobnik.prices.company import Company
from sadzobnik.words.language import InputError
from sadzobnik.words.wordings import Wordings
from sadzobnik_site.editing.decisions.draft import Entry
from sadzobnik_site.editing.sheets import cells
from sadzobnik_site.editing.sheets.headings import plain_words

say = Wordings("sheet")

_LEGAL_FORM = re.compile(r" (spol s r o|s r o|sro|a s|as|k s|s p)$")


def _bare(name: str) -> str:
    return _LEGAL_FORM.sub("", plain_words(name))


class Companies:
    """`held` have a file in the folder. Those known from `elsewhere` get one when a row names them."""

    def __init__(self, held: Iterable[Company], elsewhere: Iterable[Company]) -> None:
        self._held = {company.key: company for company in held}
        self._known = {company.key: company for company in elsewhere} | self._held
        self._new: dict[str, Company] = {}
        self._keys: dict[str, set[str]] = {}  # by name, which two brands of one owner may share
        for key, company in self._known.items():
            for name in (company.name, company.short_name, *company.other_names):
                self._keys.setdefault(_bare(name), set()).add(key)
        self._keys |= {_bare(name): {key} for key, c in self._known.items() for name in (c.ico, key) if name}

    def key_of(self, typed: str, name: str = "", ico: str = "", *, confirmed: bool = False) -> str:
        """The key for `typed`, which is a key, an IČO or a name. A new company needs a `name` or an `ico`."""
        typed_ico = cells.ico(typed) if re.fullmatch(r"[\d\s]+([.,]0+)?", typed) else ""
        spellings = (typed_ico or _bare(typed), ico, _bare(name))
        keys = next(filter(None, map(self._keys.get, spellings)), None)
        key, *others = sorted(keys) if keys else [self._found(typed, typed_ico, name, ico, confirmed)]
        if others:
            raise InputError(say.ambiguous_company(text=typed, keys=[key, *others]))
        company = self._known[key]
        if ico and ico != (company.ico or ico):
            raise InputError(say.other_ico(company=company.name, held=company.ico, ico=ico))
        if key not in self._held:
            self._new[key] = company
        return key

    def _found(self, typed: str, typed_ico: str, name: str, ico: str, confirmed: bool) -> str:
        if typed_ico and not name:
            raise InputError(say.unknown_ico(ico=typed_ico))
        if not typed_ico and not _bare(typed):
            raise InputError(say.not_a_name(text=typed))
        near = self._resembled(_bare(typed)) or self._resembled(_bare(name))
        if near and not (name or ico):
            raise InputError(say.misspelt_company(text=typed, company=self._known[near].name, key=near))
        if not (name or ico):
            raise InputError(say.unknown_company(text=typed))
        if near and not confirmed:
            doubt = say.similar_company(text=name or typed, company=self._known[near].name, key=near)
            raise InputError(say.confirm_it(doubt=doubt))
        ico = ico or typed_ico
        is_key = re.fullmatch(r"[A-Za-z][A-Za-z0-9-]{1,19}", typed)
        key = ico if ico and not is_key else _bare(typed).replace(" ", "-")[:20].strip("-")
        if key in self._known or not (key == ico or re.fullmatch(r"[a-z][a-z0-9-]+", key)):
            raise InputError(say.needs_ico(text=typed))
        self._known[key] = Company(ico=ico, name=name or typed, key=key)
        self._keys |= {_bare(spelling): {key} for spelling in (typed, name, ico, key) if spelling}
        return key

    def _resembled(self, words: str) -> str | None:
        """The key of a company whose name is close to these words, or is a part of them."""
        names = [name for name, keys in self._keys.items() if keys.isdisjoint(self._new)]
        near = get_close_matches(words, names, 1, 0.85) or [
            name for name in names if sorted(name) == sorted(words) or f" {name} " in f" {words} "
        ]
        return min(self._keys[near[0]]) if near else None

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
