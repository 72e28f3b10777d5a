"""One page being rendered in one language."""

from __future__ import annotations

from typing import TYPE_CHECKING

from markupsafe import Markup

from sadzobnik.words.language import Lang
from sadzobnik.words.wordings import say

if TYPE_CHECKING:
    from sadzobnik_site.site.build.entries import Content, Page
    from sadzobnik_site.site.build.registry import Site


def localised(path: str, lang: Lang) -> str:
    """A page's path from the site's root."""
    return path if lang == "sk" else f"{lang}/{path}"


class View:
    """`root` is the way from this page to the site's root; by default it is relative."""

    def __init__(self, site: Site, path: str, lang: Lang, root: str | None = None) -> None:
        self.site = site
        self.catalogue = site.catalogue
        self.path = path
        self.lang = lang
        self.other_lang: Lang = "en" if lang == "sk" else "sk"
        self.root = root or "../" * localised(path, lang).count("/") or "./"

    def t(self, key: str, /, **values: object) -> str:
        return say(self.lang, key, **values)

    def asset(self, path: str) -> str:
        """A link to a path from the site's root."""
        return self.root + path

    def url(self, path: str, lang: Lang | None = None) -> str:
        """A link to a page, in this language unless another is given."""
        return self.root + localised(path, lang or self.lang)

    def permalink(self, path: str, lang: Lang | None = None) -> str:
        """As `url`, but absolute where the site's address is known."""
        return (self.site.url or self.root) + localised(path, lang or self.lang)

    def render(self, template: str, /, **values: object) -> Markup:
        found = self.site.theme.templates[self.lang].get_template(template)
        return Markup(found.render(self._names(), **values))

    def shell_names(self, page: Page, content: Content) -> dict[str, object]:
        """What the theme's templates get, beside MkDocs' own names."""
        return {**self._names(), "t": self.t, "entry": page, "content": content}

    def in_shell(self, page: Page, content: Content) -> str:
        """The whole page as MkDocs' loop writes it, for the preview and the 404 page."""
        theme = self.site.theme
        of_mkdocs = {"config": theme.config, "page": None, "base_url": self.root.removeprefix("./")}
        return theme.shell.get_template("main.html").render(self.shell_names(page, content), **of_mkdocs)

    def _names(self) -> dict[str, object]:
        return {"view": self, "site": self.site, "url": self.url, "asset": self.asset}
