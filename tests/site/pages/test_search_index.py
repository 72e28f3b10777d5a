import pytest

from sadzobnik_site.errors import CommandError
from sadzobnik_site.site.pages import search
from tests.site.altered import first_five


def index():
    return first_five().entries["pagefind/"].read()


def test_the_index_is_the_same_twice():
    files = index()

    assert files == index()
    assert "pagefind.js" in files and not any("-ui" in name for name in files)


def test_a_failure_of_pagefind_is_named(monkeypatch):
    monkeypatch.setattr(search, "get_executable", lambda: "false")

    with pytest.raises(CommandError, match="Pagefind could not index"):
        index()
