"""The notice of the licences under which the runtime is passed on."""

import re
from collections.abc import Iterable
from importlib.metadata import distribution
from importlib.resources import files as resources

from sadzobnik_site.assets.pyodide import pyodide_package

_LICENCE_FILE = re.compile(r"LICEN[CS]E.*")


def notice(libraries: Iterable[str]) -> bytes:
    opening = resources(__package__).joinpath("notice.txt").read_text(encoding="utf-8")
    versions = {"pyodide": pyodide_package.version(), "python": pyodide_package.python_version()}
    return "\n".join([opening.format(**versions), *map(_section, libraries)]).encode()


def _section(name: str) -> str:
    package = distribution(name)
    files = sorted(file for file in package.files or () if _LICENCE_FILE.fullmatch(file.name))
    return "\n".join([f"==== {name} {package.version} ====\n", *(file.read_text() for file in files)])
