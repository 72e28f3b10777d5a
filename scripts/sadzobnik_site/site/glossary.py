"""Explains the trade's abbreviations next to the text that uses them."""

import re
from collections.abc import Sequence

from markupsafe import Markup

from sadzobnik_site.site.view import View

# Each has its messages under `term.` and, at more length, `glossary.`.
TERMS = ("VT", "NT", "RK", "MRK", "NN", "VN", "VVN", "TPS", "TSS", "kVArh", "tg φ", "cos φ")
_TERM = re.compile(rf"(?:{'|'.join(TERMS)})\b")
_LINE = Markup('<p class="terms">{}</p>')
_MEANING = Markup("<span><dfn>{}</dfn> – {}</span>")


def explained(view: View, html: str) -> Markup:
    """`html`, followed by the meaning of each term that it uses and does not explain."""
    used = {
        found[0] for found in _TERM.finditer(html) if not html[found.start() - 1 : found.start()].isalnum()
    }
    terms = [term for term in TERMS if term in used and f"<dfn>{term}</dfn>" not in html]
    return Markup(html) + explained_terms(view, terms)


def explained_terms(view: View, terms: Sequence[str]) -> Markup:
    meanings = Markup(" ").join(_MEANING.format(term, view.t(f"term.{term}")) for term in terms)
    return _LINE.format(meanings) if terms else Markup()
