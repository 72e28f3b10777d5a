"""/search/?q=, and the Pagefind index behind it.

Pagefind reads a small stand-in for each page that has a `Findable`, not the page itself, so the preview can
search without a build. One index serves both languages: a Slovak term finds an English page, too.
"""

import subprocess
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from pagefind_bin import get_executable  # type: ignore[import-untyped]

from sadzobnik.words.language import LANGUAGES, Lang
from sadzobnik_site.errors import CommandError
from sadzobnik_site.site.build.entries import Content, Entry, Findable, Folder, Page
from sadzobnik_site.site.build.menu import menu
from sadzobnik_site.site.build.registry import Site
from sadzobnik_site.site.build.view import View
from sadzobnik_site.site.parts.histories import earliest_visit
from sadzobnik_site.site.parts.search_words import days_of, words_of

_MOST_FRAGMENT_FILES = 2000
# Of a page's names, title and other words. Prices that ended before the newest data came out count less.
_WEIGHTS, _PAST_WEIGHTS = (10, 3, 1), (6, 2, 0.6)
_USED = (
    "pagefind.js",
    "pagefind-worker.js",
    "pagefind-entry.json",
    "*.pf_meta",
    "wasm.*",
    "index/*",
    "fragment/*",
)


def provide(site: Site) -> Iterator[Entry]:
    yield Page("search/", _render, listed=False, kind="search")
    yield Folder("pagefind/", partial(_index, site))


def _render(view: View) -> Content:
    body = view.render("search.html")
    return Content(view.t("nav.search"), view.t("search.lead"), body, scripts=["assets/js/search.js"])


def _index(site: Site) -> dict[str, bytes]:
    template = site.theme.templates["sk"].get_template("search_stand_in.html")
    now = site.once(earliest_visit)
    with TemporaryDirectory(prefix="sadzobnik-search-") as folder:
        stand_ins, out = Path(folder, "pages"), Path(folder, "index")
        stand_ins.mkdir()
        for page, found in _findable_pages(site):
            days = days_of(site, page)
            dated = f"{days.first}_{days.last}" if days else ""
            name = f"{dated}~{page.path.encode().hex()}.html"  # search.js reads both back from it
            weights = _PAST_WEIGHTS if days and days.last < now else _WEIGHTS
            stand_in = template.render(
                found=found, weighed=zip(weights, words_of(site, page, found), strict=True)
            )
            (stand_ins / name).write_bytes(stand_in.encode())
        _run_pagefind(stand_ins, out)
        used = sorted(path for pattern in _USED for path in out.glob(pattern))
        return {path.relative_to(out).as_posix(): path.read_bytes() for path in used}


def _findable_pages(site: Site) -> Iterator[tuple[Page, dict[Lang, Findable]]]:
    """Each page that says how it is found, and each in the menu, which its label finds."""
    labels = {
        lang: {link.target: link.label for links in menu(site, lang) for link in links} for lang in LANGUAGES
    }

    def findable(page: Page, lang: Lang) -> Findable:
        view = site.view(page.path, lang)
        if page.search:
            found = page.search(view)
        else:
            content = page.render(view)
            found = Findable(content.title, content.description)
        label = labels[lang].get(page.path)
        return found._replace(terms=(*found.terms, label)) if label else found

    for page in site.pages.values():
        if page.canonical is None and (page.search or page.path in labels["sk"]):
            yield page, {lang: findable(page, lang) for lang in LANGUAGES}


def _run_pagefind(stand_ins: Path, out: Path) -> None:
    command = [get_executable(), "--site", stand_ins, "--output-path", out, "--force-language", "sk"]
    command += ["--max-fragments", str(_MOST_FRAGMENT_FILES), "--silent"]
    # Run there, so that it finds no pagefind.yml of the user's.
    ran = subprocess.run(command, cwd=stand_ins, capture_output=True, text=True, check=False)
    if ran.returncode:
        raise CommandError(f"Pagefind could not index the site: {ran.stderr.strip() or ran.returncode}")
