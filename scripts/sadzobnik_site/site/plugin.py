"""Gives the site's pages to MkDocs, which runs the page loop and the theme, and writes the sitemap."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from jinja2 import Environment
from mkdocs.config.base import LegacyConfig
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.plugins import BasePlugin
from mkdocs.structure import pages
from mkdocs.structure.files import File, Files
from mkdocs.utils.templates import TemplateContext

from sadzobnik.words.language import LANGUAGES, Lang
from sadzobnik_site.site.discovery import sitemap
from sadzobnik_site.site.entries import Page
from sadzobnik_site.site.registry import INDEX, Site
from sadzobnik_site.site.view import localised, trimmed


class GeneratedPage(pages.Page):
    """One of our pages in one language."""

    def __init__(self, entry: Page, lang: Lang, config: MkDocsConfig) -> None:
        path = localised(entry.path, lang)
        file = File.generated(config, f"{path.rstrip('/') or 'index'}.md", content="")
        file.dest_uri = path + INDEX
        super().__init__(None, file, config)
        self.entry, self.lang = entry, lang
        self.update_date = "1970-01-01"  # in place of today, so that sitemap.xml.gz is the same every day

    def render(self, config: MkDocsConfig, files: Files) -> None:
        """Nothing goes through Markdown, which would read a company's name as markup.

        The body is made in `on_page_context`, just before it is written, so that only one is in memory.
        """
        self.content = ""


class SitePlugin(BasePlugin[LegacyConfig]):  # type: ignore[no-untyped-call]
    """A subclass sets `site`, at the latest in `on_pre_build`."""

    site: Site

    def pages_to_build(self) -> Iterable[Page]:
        return self.site.pages.values()

    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> Files:
        """Only ours: the providers publish what the site needs of docs_dir and of the theme."""
        config.theme.static_templates.discard("404.html")
        return Files(
            GeneratedPage(page, lang, config).file for page in self.pages_to_build() for lang in LANGUAGES
        )

    def on_env(self, env: Environment, /, **_: Any) -> Environment:
        return self.site.theme.shell

    def on_page_context(self, context: TemplateContext, /, *, page: pages.Page, **_: Any) -> TemplateContext:
        assert isinstance(page, GeneratedPage)
        view = self.site.view(page.entry.path, page.lang)
        context.update(view.shell_names(page.entry, page.entry.render(view)))  # type: ignore[typeddict-item]
        return context

    def on_post_page(self, output: str, /, **_: Any) -> str:
        return trimmed(output)

    def on_template_context(
        self, context: TemplateContext, /, *, template_name: str, config: MkDocsConfig
    ) -> TemplateContext:
        if template_name == sitemap.NAME:
            generated = (file.page for file in context["pages"] if isinstance(file.page, GeneratedPage))
            listed = [page.canonical_url or "" for page in generated if page.entry.is_indexed]
            context.update(sitemap.split(self.site, listed, Path(config.site_dir)))  # type: ignore[typeddict-item]
        return context
