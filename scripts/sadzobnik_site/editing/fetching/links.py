"""Finds the links to electricity decisions on a page, by their file names alone.

The regulator names a file after its decision, as 0067_2026_E.pdf. Other endings, such as _E-PP and _P, are
operating rules and other industries.
"""

import re
from html.parser import HTMLParser
from typing import NamedTuple
from urllib.parse import unquote, urldefrag, urljoin, urlsplit

from requests.utils import requote_uri

_FILE_NAME = re.compile(r"(?<![0-9a-z])(\d{4})[_-]((?:19|20)\d\d)[_-]E\.pdf(?![\w.-])", re.IGNORECASE)
_WORD = re.compile(r"""[^\s"'<>()]+""")
MAX_ADDRESS = 2000


class DecisionLink(NamedTuple):
    number: str  # of the decision: 0067/2026/E
    address: str


class _Candidates(HTMLParser):
    """Collects whatever may be an address: any attribute of any tag, and paths in text and scripts."""

    def __init__(self, base: str) -> None:
        super().__init__()
        self.base = base
        self.found: list[str] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        for name, value in attrs:
            if value and (tag, name) == ("base", "href"):
                self.base = _absolute(self.base, value) or self.base
            elif value and name in ("href", "src", "data") and not re.search("""['"]""", value):
                self.found.append(value)
            elif value:
                self.handle_data(value)

    def handle_data(self, data: str) -> None:
        # A bare file name in the text is a link's label, not its address.
        words = _WORD.findall(data.replace("\\/", "/"))
        self.found += [word.rstrip(".,;") for word in words if "/" in word]

    def unknown_decl(self, data: str) -> None:
        self.handle_data(data.removeprefix("CDATA["))


def decision_links(page: str, address: str) -> list[DecisionLink]:
    """The links to decisions, in the page's order. Relative links are resolved against `address`."""
    candidates = _Candidates(address)
    candidates.feed(page)
    candidates.close()
    links = []
    for candidate in candidates.found:
        named = _FILE_NAME.search(unquote(candidate)) if len(candidate) <= MAX_ADDRESS else None
        if named and (absolute := _absolute(candidates.base, candidate)):
            links.append(DecisionLink(f"{named[1]}/{named[2]}/E", absolute))
    return list(dict.fromkeys(links))


def _absolute(base: str, link: str) -> str | None:
    try:
        address = requote_uri(urldefrag(urljoin(base, link.strip())).url)
        return address if is_web_address(address) else None
    except ValueError:
        return None


def is_web_address(address: str) -> bool:
    try:
        parts = urlsplit(address)
    except ValueError:
        return False
    return parts.scheme in ("http", "https") and bool(parts.hostname)
