"""A whole build, run by MkDocs with our plugin."""

from pathlib import Path

from mkdocs.commands.build import build as run_mkdocs

from sadzobnik_site.site.build.plugin import SitePlugin
from sadzobnik_site.site.build.registry import Site
from sadzobnik_site.site.build.settings import read_config


def build(site: Site, out: Path) -> None:
    config = read_config(site_dir=str(out.resolve()), site_url=site.url)
    plugin = config.plugins["sadzobnik"] = SitePlugin(lambda _: site)
    try:
        run_mkdocs(config)
    finally:
        plugin.on_shutdown()
