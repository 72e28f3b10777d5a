"""Explains the trade's abbreviations next to the text that uses them."""

import re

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
    meanings = Markup(" ").join(_MEANING.format(term, view.t(f"term.{term}")) for term in terms)
    return Markup(html) + (_LINE.format(meanings) if terms else "")


def nt_hours(view: View, windows: str) -> str:
    """NT hours as a tariff file gives them, with the days named in the page's language."""
    named = re.sub(r"\b(Mon|Tue|Wed|Thu|Fri|Sat|Sun)\b", lambda day: view.t(f"weekday.{day[0]}"), windows)
    return named.replace("-", "–")
