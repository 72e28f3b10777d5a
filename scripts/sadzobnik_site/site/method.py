"""The method page, written in Markdown in site_src/pages/, with the glossary after it."""

from collections.abc import Iterator

import markdown
from markupsafe import Markup

from sadzobnik_site.site.entries import Content, Entry, Findable, Page
from sadzobnik_site.site.glossary import TERMS
from sadzobnik_site.site.registry import Site
from sadzobnik_site.site.view import View

# These need no gloss where they stand, but a reader may still look them up.
_WORDS = ("urso", "ico", "supply", "distribution", "breaker", "vulnerable", "reported", "mwh")


def provide(site: Site) -> Iterator[Entry]:
    yield Page("method/", _render, _findable, kind="method")


def _findable(view: View) -> Findable:
    meanings = (view.t(f"term.{term}") for term in TERMS)
    terms = (view.t("method.title"), view.t("nav.glossary"), *TERMS, *meanings)
    return Findable(view.t("method.title"), view.t("method.lead"), terms)


def _render(view: View) -> Content:
    source = (view.site.theme.source / "pages" / f"method.{view.lang}.md").read_text(encoding="utf-8")
    converter = markdown.Markdown(extensions=["attr_list", "toc"])
    text = Markup(converter.convert(source))
    sections = [(entry["id"], Markup(entry["name"])) for entry in getattr(converter, "toc_tokens", ())]
    glossary = [(term, view.t(f"glossary.{term}")) for term in TERMS]
    glossary += [(view.t(f"word.{word}"), view.t(f"glossary.{word}")) for word in _WORDS]
    title, summary, _ = _findable(view)
    return Content(
        title, summary, view.render("method.html", text=text, sections=sections, glossary=glossary)
    )
