import pytest

from sadzobnik_site.errors import CommandError
from sadzobnik_site.runtime import pyodide_package, trimming


@pytest.fixture
def npm(tmp_path, monkeypatch):
    """`npm(script)` empties the cache and makes that shell script the only program on PATH."""

    def install(script):
        monkeypatch.setenv("SADZOBNIK_CACHE", str(tmp_path / "cache"))
        monkeypatch.setenv("PATH", str(tmp_path))
        if script:
            (tmp_path / "npm").write_text(f"#!/bin/sh\n{script}\n")
            (tmp_path / "npm").chmod(0o755)

    return install


def test_once_cached_the_runtime_needs_no_npm(monkeypatch):
    fetched = pyodide_package.files()
    monkeypatch.setenv("PATH", "")

    assert pyodide_package.files() == fetched
    assert fetched["pyodide.asm.wasm"].startswith(b"\0asm")
    assert f'"{pyodide_package.VERSION}"'.encode() in fetched["pyodide.mjs"]


def test_a_package_with_another_hash_is_refused_and_not_cached(npm, tmp_path):
    npm(f"echo other > pyodide-{pyodide_package.VERSION}.tgz")

    with pytest.raises(CommandError, match="not the pinned sha512-"):
        pyodide_package.files()
    assert not (tmp_path / "cache").exists()


def test_a_failing_npm_is_quoted(npm):
    npm("echo 'npm error network down' >&2; exit 1")

    with pytest.raises(CommandError, match=r"could not fetch pyodide@.*\n.*network down"):
        pyodide_package.files()


def test_a_missing_npm_says_what_to_install(npm):
    npm("")

    with pytest.raises(CommandError, match=r"npm is missing: install Node\.js"):
        pyodide_package.files()


def test_a_pyodide_laid_out_otherwise_is_not_edited_blindly():
    stock = pyodide_package.files()
    glue = stock[pyodide_package.GLUE].replace(b"updateGOT(origExports);", b"")

    with pytest.raises(CommandError, match="adapt that to this Pyodide"):
        trimming.trimmed(stock | {pyodide_package.GLUE: glue})
