"""Every repository path and every link that the manual names exists."""

import re
from functools import cache

import pytest

from tests.support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FOLDERS = (
    ".ci",
    ".github",
    "benchmarks",
    "calculator",
    "docs",
    "fuzz",
    "scripts",
    "site_src",
    "tariffs",
    "tests",
)
SOURCE_FILE = re.compile(r"[\w./-]+\.(py|toml)")
# Git ignores these, or a command or the reader of an example makes them.
NOT_IN_A_CLONE = (
    "tariffs/sources/",
    "tariffs/review/",
    "tariffs/fetched.csv",
    "tariffs/decisions/2026/0123-2026-E.yaml",
)


def prose(page):
    return re.sub(r"```.*?```", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)


@cache
def repository_paths():
    found = [*ROOT.iterdir(), *(path for folder in FOLDERS for path in (ROOT / folder).rglob("*"))]
    return [f"/{path.relative_to(ROOT).as_posix()}" for path in found]


def is_path(text):
    """Pages also name addresses of the site and users' files, which start and end otherwise."""
    in_folder = re.fullmatch(r"[\w./-]+", text) and text.startswith(tuple(f"{name}/" for name in FOLDERS))
    return bool(in_folder or SOURCE_FILE.fullmatch(text)) and not text.startswith(NOT_IN_A_CLONE)


def anchors(page):
    """The names that GitHub gives to a page's headings."""
    headings = re.findall(r"^#+ (.+)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_each_path_is_in_the_repository(page):
    """A page may leave out a path's first folders, as in `billing/case.py`."""
    named = [text for text in re.findall(r"`([^`]+)`", prose(page)) if is_path(text)]

    held = repository_paths()
    assert [name for name in named if not any(path.endswith(f"/{name.rstrip('/')}") for path in held)] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_each_link_leads_to_a_file_and_a_heading(page):
    broken = []
    for link in re.findall(r"\]\((?!https?:|mailto:)([^)\s]+)\)", re.sub(r"`[^`]*`", "", prose(page))):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            broken.append(link)

    assert broken == []
