"""What all pages share: site_src/assets/ and Material's stylesheet."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from sadzobnik_site.assets.pyodide.archives import Files
from sadzobnik_site.site.build.entries import Asset, Entry
from sadzobnik_site.site.build.registry import Site
from sadzobnik_site.site.build.theme import material_folder
from sadzobnik_site.site.files import stylesheets


def provide(site: Site) -> Iterator[Entry]:
    for name, path in site.once(_assets).items():
        is_stylesheet = path.suffix == ".css"
        yield Asset(name, partial(_stylesheet, site, name) if is_stylesheet else path.read_bytes)
    yield Asset(_material().relative_to(material_folder()).as_posix(), _material().read_bytes)


def _material() -> Path:
    return next(material_folder().glob("assets/stylesheets/main.*.css"))


def _assets(site: Site) -> dict[str, Path]:
    found = (path for path in sorted(site.theme.source.glob("assets/**/*")) if path.is_file())
    kept = (path for path in found if not path.name.startswith(".") and not path.name.endswith("~"))
    return {path.relative_to(site.theme.source).as_posix(): path for path in kept}


def _stylesheet(site: Site, name: str) -> bytes:
    return site.once(_stylesheets)[name]


def _stylesheets(site: Site) -> Files:
    sources = {name: path.read_bytes() for name, path in site.once(_assets).items() if path.suffix == ".css"}
    return stylesheets.joined(sources, _material())
