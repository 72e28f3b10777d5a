import json

import pytest

from sadzobnik_site.assets.pyodide import pyodide_package
from sadzobnik_site.errors import CommandError
from tests.support import ROOT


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


def test_once_installed_the_pinned_pyodide_needs_no_npm(monkeypatch):
    installed = pyodide_package.files()
    pinned = json.loads((ROOT / "package.json").read_text())["dependencies"]["pyodide"]
    monkeypatch.setenv("PATH", "")

    assert pyodide_package.files() == installed
    assert f'"{pinned}"'.encode() in installed["pyodide.mjs"]


@pytest.mark.parametrize("name", ["pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm"])
def test_pyodide_is_shipped_as_published(built_site, name):
    [shipped] = built_site.glob(f"runtime/python/*/{name}")

    assert shipped.read_bytes() == pyodide_package.files()[name]


def test_a_failing_npm_is_quoted_and_leaves_nothing(npm, tmp_path):
    npm("echo 'npm error network down' >&2; exit 1")

    with pytest.raises(CommandError, match=r"could not install the npm packages:\n.*network down"):
        pyodide_package.files()
    assert list((tmp_path / "cache/npm").iterdir()) == []


def test_a_missing_npm_says_what_to_install(npm):
    npm("")

    with pytest.raises(CommandError, match=r"npm is missing: install Node\.js"):
        pyodide_package.files()
