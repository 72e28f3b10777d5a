"""Files that are published as they are: site_src/assets/ and Material's stylesheet."""

from collections.abc import Iterator

from sadzobnik_site.site.entries import Asset, Entry
from sadzobnik_site.site.registry import Site
from sadzobnik_site.site.theme import material_folder


def provide(site: Site) -> Iterator[Entry]:
    for root, pattern in (
        (site.theme.source, "assets/**/*"),
        (material_folder(), "assets/stylesheets/main.*.css"),
    ):
        for path in sorted(root.glob(pattern)):
            if path.is_file() and not path.name.startswith(".") and not path.name.endswith("~"):
                yield Asset(path.relative_to(root).as_posix(), path.read_bytes)
