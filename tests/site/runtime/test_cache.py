import pytest

from sadzobnik_site.assets import cache
from sadzobnik_site.errors import CommandError


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("SADZOBNIK_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_an_entry_is_made_once():
    assert cache.cached("kind", "key", lambda: b"first") == b"first"
    assert cache.cached("kind", "key", lambda: b"second") == b"first"
    assert cache.cached("kind", "other", lambda: b"second") == b"second"


@pytest.mark.parametrize("damage", [lambda entry: entry[:-1], lambda entry: entry[:-1] + b"?", lambda _: b""])
def test_a_damaged_entry_is_made_anew(folder, damage):
    cache.cached("kind", "key", lambda: b"first")
    entry = folder / "kind/key"
    entry.write_bytes(damage(entry.read_bytes()))

    assert cache.cached("kind", "key", lambda: b"second") == b"second"


def test_the_cache_does_not_grow_without_end(folder):
    for number in range(30):
        cache.cached("kind", str(number), lambda: b"")

    assert len(list((folder / "kind").iterdir())) == 12


def test_a_cache_that_cannot_be_written_names_the_variable_that_moves_it(folder):
    folder.write_text("a file in the folder's place")

    with pytest.raises(CommandError, match="set SADZOBNIK_CACHE to a writable folder"):
        cache.cached("kind", "key", lambda: b"")


def test_a_digest_tells_where_its_parts_are_cut():
    assert cache.digest("ab", "c") != cache.digest("a", "bc")
