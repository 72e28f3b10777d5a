"""The addresses that last. `python -m tests.site.published` adds today's to the list; it removes none."""

import re
from pathlib import Path

from sadzobnik_site.site.build.entries import Folder
from tests.site.altered import shipped

LIST = Path(__file__).with_name("published_addresses.txt")
_HEADING = (
    "# Addresses that may never vanish. Each that docs/addresses.md gives in English is also under /en/.\n"
)
_INTERNAL = re.compile(r"(assets|runtime|pagefind)/|service-worker\.js|\.|(?!api/|schema/).*\.json")


def public(paths):
    """As addresses, less the files that only the site's own pages use."""
    return {"/" + path.removesuffix("index.html") for path in paths if not _INTERNAL.match(path)}


def listed():
    return {line for line in LIST.read_text(encoding="utf-8").splitlines() if line.startswith("/")}


if __name__ == "__main__":
    paths = [path for path, entry in shipped().entries.items() if not isinstance(entry, Folder)]
    addresses = listed() | {address for address in public(paths) if not address.startswith("/en/")}
    LIST.write_text(_HEADING + "".join(f"{address}\n" for address in sorted(addresses)), encoding="utf-8")
