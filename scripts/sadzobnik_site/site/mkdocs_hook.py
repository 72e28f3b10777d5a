"""Lets `mkdocs build` and `mkdocs serve` make the site in a checkout. Both build all of it each time."""

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import Abort

from sadzobnik.words import wordings
from sadzobnik_site.data.load import load
from sadzobnik_site.errors import CommandError
from sadzobnik_site.site.build.plugin import SitePlugin
from sadzobnik_site.site.build.registry import Site
from sadzobnik_site.site.build.settings import site_address
from sadzobnik_site.site.build.theme import Theme

_is_preview = False


def on_startup(command: str, dirty: bool) -> None:
    global _is_preview
    _is_preview = command == "serve"


def _site(config: MkDocsConfig) -> Site:
    wordings.reload()
    archive = load() if _is_preview else load().without_drafts()
    return Site(archive, site_address(config.site_url or ""), Theme(config=config), preview=_is_preview)


_plugin = SitePlugin(_site)
on_pre_build = _plugin.on_pre_build
on_files = _plugin.on_files
on_pre_page = _plugin.on_pre_page
on_env = _plugin.on_env
on_template_context = _plugin.on_template_context
on_page_context = _plugin.on_page_context
on_post_build = _plugin.on_post_build
on_shutdown = _plugin.on_shutdown


def on_build_error(error: Exception) -> None:
    on_shutdown()
    if isinstance(error, CommandError):
        raise Abort(str(error)) from error
