"""Explains the trade's abbreviations next to the text that uses them."""

import re
from functools import lru_cache

from markupsafe import Markup

from sadzobnik.words.language import Lang
from sadzobnik.words.wordings import say
from sadzobnik_site.site.view import View

# Each has its words under `term.` and, at more length, `glossary.`.
TERMS = ("VT", "NT", "RK", "MRK", "NN", "VN", "VVN", "TPS", "TSS", "kVArh", "tg φ", "cos φ")
_TERM = re.compile("|".join(rf"{term}(?<!\w{term})\b" for term in TERMS))  # quicker than a \b in front
_LINE = Markup('<p class="terms">{}</p>')
_MEANING = Markup("<span><dfn>{}</dfn> – {}</span>")


def explained(view: View, html: str) -> Markup:
    """`html`, followed by the meaning of each term that it uses and does not explain."""
    used = set(_TERM.findall(html))
    terms = tuple(term for term in TERMS if term in used and f"<dfn>{term}</dfn>" not in html)
    return Markup("".join((html, explained_terms(view, terms))))


def explained_terms(view: View, terms: tuple[str, ...]) -> Markup:
    return _line(view.lang, terms)


@lru_cache(maxsize=1024)
def _line(lang: Lang, terms: tuple[str, ...]) -> Markup:
    meanings = Markup(" ").join(_MEANING.format(term, say(lang, f"term.{term}")) for term in terms)
    return _LINE.format(meanings) if terms else Markup()
