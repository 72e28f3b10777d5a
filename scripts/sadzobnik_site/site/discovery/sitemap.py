"""robots.txt, and the parts of a sitemap that is too long for one file. MkDocs writes sitemap.xml itself."""

from collections.abc import Iterator
from pathlib import Path
from urllib.parse import quote

from sadzobnik.words.language import LANGUAGES
from sadzobnik_site.site.build.entries import Asset, Entry
from sadzobnik_site.site.build.registry import Site
from sadzobnik_site.site.build.view import localised

MOST_ADDRESSES = 50_000
NAME = "sitemap.xml"


def provide(site: Site) -> Iterator[Entry]:
    robots = "User-agent: *\nAllow: /\n" + (f"\nSitemap: {site.url}{NAME}\n" if site.url else "")
    yield Asset("robots.txt", robots.encode)


def split(site: Site, folder: Path) -> dict[str, object]:
    """What the theme's sitemap.xml is to list: the addresses, or the parts that this writes for them.

    A sitemap gives whole addresses, so without the site's own it lists nothing, and MkDocs leaves it out.
    """
    indexed = [path for path, page in site.pages.items() if page.is_indexed] if site.url else []
    addresses = sorted(site.url + quote(localised(path, lang)) for path in indexed for lang in LANGUAGES)
    if len(addresses) <= MOST_ADDRESSES:
        return {"locations": addresses, "is_index": False}
    parts = []
    for number, start in enumerate(range(0, len(addresses), MOST_ADDRESSES), 1):
        name = f"sitemap-{number}.xml"  # at the root, since a part may list only its own folder and below
        share = addresses[start : start + MOST_ADDRESSES]
        (folder / name).write_bytes(site.theme.shell.get_template(NAME).render(locations=share).encode())
        parts.append(site.url + name)
    return {"locations": parts, "is_index": True}
