"""robots.txt and the sitemap. A sitemap must give whole addresses, so it needs the site's own."""

from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path

from markupsafe import escape

from sadzobnik.words.language import LANGUAGES
from sadzobnik_site.site.entries import Asset, Entry
from sadzobnik_site.site.registry import Site
from sadzobnik_site.site.view import localised

MOST_ADDRESSES = 50_000
_SITEMAP = "sitemap.xml"


def provide(site: Site) -> Iterator[Entry]:
    robots = "User-agent: *\nAllow: /\n" + (f"\nSitemap: {site.url}{_SITEMAP}\n" if site.url else "")
    yield Asset("robots.txt", robots.encode)
    if site.url:
        yield Asset(_SITEMAP, partial(_sitemap, site))


def finish(site: Site, folder: Path) -> None:
    """How many parts there are is known only once every provider has listed its pages."""
    parts = site.once(_parts)
    if site.url and len(parts) > 1:
        for name, paths in parts.items():
            (folder / name).write_bytes(_list(site, "urlset", "url", paths))


def _parts(site: Site) -> dict[str, list[str]]:
    """A part lies at the root, since it may list only what is in its own folder or below."""
    listed = sorted(path for path, page in site.pages.items() if page.listed)
    paths = [localised(path, lang) for lang in LANGUAGES for path in listed]
    return {
        f"sitemap-{number}.xml": paths[start : start + MOST_ADDRESSES]
        for number, start in enumerate(range(0, len(paths), MOST_ADDRESSES), 1)
    }


def _sitemap(site: Site) -> bytes:
    parts = site.once(_parts)
    if len(parts) > 1:
        return _list(site, "sitemapindex", "sitemap", parts)
    return _list(site, "urlset", "url", *parts.values())


def _list(site: Site, outer: str, inner: str, paths: Iterable[str]) -> bytes:
    lines = (
        '<?xml version="1.0" encoding="UTF-8"?>',
        f'<{outer} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">',
        *(f"<{inner}><loc>{escape(site.url + path)}</loc></{inner}>" for path in paths),
        f"</{outer}>\n",
    )
    return "\n".join(lines).encode()
