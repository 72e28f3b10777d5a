import gzip
import importlib.util
import json
import re
import shutil
import subprocess
import sys

import pytest

from sadzobnik.web.calls import CALLS
from sadzobnik_site import paths
from sadzobnik_site.assets.pyodide import archives, bytecode
from sadzobnik_site.assets.scripts import Scripts
from sadzobnik_site.errors import CommandError

compiles = pytest.mark.skipif(bool(bytecode.obstacle()), reason=bytecode.obstacle() or "")


@pytest.fixture(scope="module")
def wheel(built_site):
    [found] = built_site.glob("runtime/python/*/*.whl")
    return found


def packages_in(site, bundle):
    [path] = site.glob(f"runtime/python/*/{bundle}.zip*")
    content = path.read_bytes()
    members = archives.unzipped(gzip.decompress(content) if path.suffix == ".gz" else content)
    return {name.split("/")[0].split(".")[0] for name in members}


@compiles
def test_the_wheel_holds_byte_code_for_every_module_and_no_source(wheel):
    members = archives.unzipped(wheel.read_bytes())
    modules = {name: code for name, code in members.items() if name.startswith("sadzobnik/")}

    assert wheel.name.endswith("-cp314-none-any.whl")
    assert set(modules) == {name.replace(".py", ".pyc") for name in archives.package_sources("sadzobnik")}
    assert all(
        code.startswith(importlib.util.MAGIC_NUMBER)
        for name, code in modules.items()
        if name.endswith(".pyc")
    )


def test_the_wheel_is_sound_by_its_record(wheel, tmp_path):
    command = [sys.executable, "-m", "wheel", "unpack", "--dest", tmp_path, wheel]

    assert subprocess.run(command, capture_output=True).returncode == 0


@compiles
def test_the_same_source_compiles_to_the_same_bytes(tmp_path, monkeypatch):
    source = {"a.py": b"def f(x):\n    return x in {'a', 'b', 'c', 'd'}\n"}
    results = []
    for name in ("one", "two"):
        monkeypatch.setenv("SADZOBNIK_CACHE", str(tmp_path / name))
        results.append(bytecode.compiled(source))

    assert results[0] == results[1]
    assert list(results[0]) == ["a.pyc"]


def test_start_up_brings_no_file_readers(built_site):
    start = packages_in(built_site, "start") | packages_in(built_site, "stdlib")

    assert {"json", "decimal", "markupsafe"} <= start
    assert start.isdisjoint({"xlrd", "openpyxl", "xml", "chardet"})
    assert "chardet" in packages_in(built_site, "chardet") - packages_in(built_site, "later")
    assert "xlrd" in packages_in(built_site, "xlrd")
    assert "openpyxl" in packages_in(built_site, "openpyxl")


def test_each_call_in_the_table_names_a_module_that_answers():
    assert all(callable(importlib.import_module(handler.module).answer) for handler in CALLS.values())


def test_the_release_names_only_files_that_exist(built_site):
    release = json.loads((built_site / "runtime/release.json").read_text())

    named = [*release["folders"], *release["start"], *release["offline"]]
    assert len(named) > 20
    assert [path for path in named if not (built_site / path).exists()] == []


def test_the_notice_carries_the_licences_of_what_we_pass_on(built_site):
    notice = (built_site / "runtime/python/NOTICE.txt").read_text(encoding="utf-8")

    assert "Mozilla Public License" in notice
    assert all(
        f"==== {name} " in notice for name in ("chardet", "xlrd", "openpyxl", "et_xmlfile", "defusedxml")
    )


def test_a_script_is_joined_with_its_imports_and_moves_when_one_changes(tmp_path):
    source = shutil.copytree(paths.SITE_SRC / "assets/js", tmp_path / "assets/js")
    before = Scripts(tmp_path)
    (source / "status.js").write_text('export const today = () => "the day";')
    after = Scripts(tmp_path)

    joined = after.files()["calculator/main.js"].decode()
    assert before.folder != after.folder
    assert '"the day"' in joined
    assert re.findall(r'^import .* from "(.*)"', joined, re.MULTILINE) == ["../runtime/client.js"]


def test_a_slip_in_a_script_is_named_with_its_line(tmp_path):
    source = shutil.copytree(paths.SITE_SRC / "assets/js", tmp_path / "assets/js")
    (source / "status.js").write_text("\nexport const = 1;")

    with pytest.raises(CommandError, match=r"(?s)could not join the scripts.*status\.js:2"):
        Scripts(tmp_path).files()


def test_no_stylesheet_has_the_browser_wait_for_another(built_site):
    sheets = {path.name: path.read_text(encoding="utf-8") for path in built_site.glob("assets/css/*.css")}

    assert [name for name, rules in sheets.items() if "@import" in rules] == []
    assert sheets["shell.css"].strip() in sheets["full-page.css"]
