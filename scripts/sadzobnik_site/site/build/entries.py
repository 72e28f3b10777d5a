"""What a provider gives the site: pages, single files and folders of files."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from pathlib import Path

    from sadzobnik.words.language import Lang
    from sadzobnik_site.site.build.view import View


@dataclass(frozen=True, slots=True)
class Content:
    """One page in one language. `body` is markup; every other string is plain text."""

    title: str
    description: str
    body: str
    scripts: Sequence[str] = ()  # ES modules, by their path from the site's root
    styles: Sequence[str] = ()
    crumbs: Sequence[tuple[str, str]] = ()  # the label and path of each page above this one
    bare: bool = False  # for embeds: no header or footer, and links open in a new tab


class Findable(NamedTuple):
    """How a search finds and shows a page. `terms` are its own names, for which it should come first."""

    title: str
    summary: str
    terms: Sequence[str] = ()


class Page(NamedTuple):
    """A page in both languages. `path` is empty or ends in a slash, as in `sadzobnik.addresses`."""

    path: str
    render: Callable[[View], Content]
    search: Callable[[View], Findable] | None = None  # much cheaper than `render`
    listed: bool = True  # False keeps it from search engines and the sitemap
    kind: str = ""  # with `subject`, lets the head template add to a kind of page
    subject: object = None
    keywords: Sequence[str] = ()  # further words that find it, after the pages that have them as terms
    canonical: str | None = None  # on a page's second address: the path of its first
    file: Path | Mapping[Lang, Path] | None = None  # what "edit this file" opens, if not the subject's file

    @property
    def is_indexed(self) -> bool:
        return self.listed and self.canonical is None


class Asset(NamedTuple):
    """One file, by its path from the site's root."""

    path: str
    read: Callable[[], bytes]


class Folder(NamedTuple):
    """Files that are made together. `path` ends in a slash, and `read` gives them by their path inside it."""

    path: str
    read: Callable[[], Mapping[str, bytes]]


Entry = Page | Asset | Folder
