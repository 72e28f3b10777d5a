"""/search/?q=, and the Pagefind index behind it.

Pagefind reads a small stand-in for each page that has a `Findable`, not the page itself, so the preview can
search without a build. One index serves both languages: a Slovak term finds an English page, too.
"""

import re
import subprocess
from collections.abc import Iterable, Iterator
from functools import partial
from html import escape
from pathlib import Path
from tempfile import TemporaryDirectory

from pagefind_bin import get_executable  # type: ignore[import-untyped]

from sadzobnik.words.language import LANGUAGES, Lang
from sadzobnik_site.errors import CommandError
from sadzobnik_site.site.entries import Content, Entry, Findable, Folder, Page
from sadzobnik_site.site.registry import Site
from sadzobnik_site.site.view import View

_MOST_FRAGMENT_FILES = 2000
_USED = ("pagefind.js", "pagefind-entry.json", "*.pf_meta", "wasm.*", "index/*", "fragment/*")
_NOTICE = b"pagefind.js and its WebAssembly are from Pagefind (MIT), https://github.com/pagefind/pagefind/\n"
_DECISION_NUMBER = re.compile(r"(\d{4})/(\d{4})/E")
_CODE = re.compile(r"\b([CX]\d)-(\w+)")
_JOINED = re.compile(r"\w+(?:[-.&+]\w+)+")


def provide(site: Site) -> Iterator[Entry]:
    yield Page("search/", _render, listed=False, kind="search")
    yield Folder("pagefind/", partial(_index, site))


def _render(view: View) -> Content:
    body = view.render("search.html")
    return Content(view.t("nav.search"), view.t("search.lead"), body, scripts=["assets/js/search.js"])


def _index(site: Site) -> dict[str, bytes]:
    with TemporaryDirectory(prefix="sadzobnik-search-") as folder:
        stand_ins, out = Path(folder, "pages"), Path(folder, "index")
        stand_ins.mkdir()
        for page in site.pages.values():
            if page.search:
                found = {lang: page.search(site.view(page.path, lang)) for lang in LANGUAGES}
                name = f"~{page.path.encode().hex()}.html"  # search.js reads the path back from it
                (stand_ins / name).write_bytes(_stand_in(found, page.keywords).encode())
        _run_pagefind(stand_ins, out)
        used = sorted(path for pattern in _USED for path in out.glob(pattern))
        files = {path.relative_to(out).as_posix(): path.read_bytes() for path in used}
    return files | {"NOTICE.txt": _NOTICE}


def _stand_in(found: dict[Lang, Findable], keywords: Iterable[str]) -> str:
    shown = "".join(
        f'<meta data-pagefind-meta="{field}_{lang}[content]" content="{escape(text)}">'
        for lang, findable in found.items()
        for field, text in (("title", findable.title), ("summary", findable.summary))
    )
    terms = _words(term for findable in found.values() for term in findable.terms)
    body = f'<p data-pagefind-weight="10">{terms}</p><p>{_words(keywords)}</p>'
    return f"<html><head>{shown}</head><body>{body}</body></html>"


def _words(phrases: Iterable[str]) -> str:
    """Each word once. A decision's number, or a code such as X2-S, becomes one word, as in search.js."""
    text = " ".join(phrases)
    text = _DECISION_NUMBER.sub(r"qq\1\2 \1 \2", text)
    text = _CODE.sub(r"\1\2", text)
    joined = (re.sub(r"\W", "", compound) for compound in _JOINED.findall(text))
    return " ".join(dict.fromkeys((*re.findall(r"\w+", text), *joined)))


def _run_pagefind(stand_ins: Path, out: Path) -> None:
    command = [get_executable(), "--site", stand_ins, "--output-path", out, "--force-language", "sk"]
    command += ["--max-fragments", str(_MOST_FRAGMENT_FILES), "--silent"]
    # Run there, so that it finds no pagefind.yml of the user's.
    ran = subprocess.run(command, cwd=stand_ins, capture_output=True, text=True, check=False)
    if ran.returncode:
        raise CommandError(f"Pagefind could not index the site: {ran.stderr.strip() or ran.returncode}")
