"""constraints.txt, which fixes the version of every Python package that is installed."""

import re
import tomllib

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from tests.support import ROOT

LOCK = (ROOT / "constraints.txt").read_text(encoding="utf-8")
# A pin, and the indented comments under it that say what needs it.
PINS = re.findall(r"^([\w.-]+)==(\S+).*\n((?: +#.*\n)*)", LOCK, re.MULTILINE)


def requirements():
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    project, extras = settings["project"], settings["project"]["optional-dependencies"]
    written = [
        *settings["build-system"]["requires"],
        *project["dependencies"],
        *extras["dev"],
        *extras["ocr"],
    ]
    return [each for each in map(Requirement, written) if each.name != "sadzobnik"]


def test_the_lock_has_just_what_pyproject_asks_for():
    locked = {name for name, _, needed_by in PINS if "sadzobnik (pyproject.toml)" in needed_by}

    assert locked == {canonicalize_name(each.name) for each in requirements()}, "run scripts/lock"


def test_each_locked_version_is_in_pyprojects_range():
    outside = [
        f"{name}=={version} for {wanted}"
        for wanted in requirements()
        for name, version, _ in PINS
        if name == canonicalize_name(wanted.name) and version not in wanted.specifier
    ]

    assert outside == [], "run scripts/lock"


def test_the_lock_names_no_host_and_no_path():
    assert re.findall(r"^-.*|.*://.*|.* /.*", LOCK, re.MULTILINE) == []


def test_whatever_installs_does_so_from_the_lock():
    files = [*(ROOT / ".github/workflows").iterdir(), ROOT / "scripts/setup"]
    lines = [line for file in files for line in file.read_text(encoding="utf-8").splitlines()]
    installs = [line for line in lines if "pip install" in line]

    assert installs
    assert [line for line in installs if "--constraint constraints.txt" not in line] == []
