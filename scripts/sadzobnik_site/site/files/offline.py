"""Publishes the service worker. It is at the root, since it serves only its own folder and those below."""

import json
from collections.abc import Iterator
from functools import partial

from sadzobnik.words.language import LANGUAGES
from sadzobnik_site.site.build.entries import Asset, Entry
from sadzobnik_site.site.build.registry import Site
from sadzobnik_site.site.build.view import View

_NAME = "service-worker.js"


def provide(site: Site) -> Iterator[Entry]:
    yield Asset(_NAME, partial(_service_worker, site))


def _service_worker(site: Site) -> bytes:
    # The message stands in for a page at any depth, so the worker fills in the root.
    pages = {lang: View(site, "", lang, root="{root}").render("runtime/offline.html") for lang in LANGUAGES}
    return f"const OFFLINE_PAGES = {json.dumps(pages)};\n".encode() + (site.theme.source / _NAME).read_bytes()
