from typing import NamedTuple

import pytest
from hypothesis import settings

from sadzobnik_site.cli import main

settings.register_profile("seeded", derandomize=True, max_examples=100, deadline=None, database=None)
settings.load_profile("seeded")


class Ran(NamedTuple):
    code: int
    out: str
    err: str


@pytest.fixture
def cli(capsys):
    """Run `sadzobnik` with the given arguments."""

    def run(*arguments):
        code = main([str(argument) for argument in arguments])
        return Ran(code, *capsys.readouterr())

    return run


@pytest.fixture(scope="session")
def built_site(tmp_path_factory):
    """The folder of the site, built once for https://example.org/sadzobnik/. Only read it."""
    out = tmp_path_factory.mktemp("built") / "site"
    assert main(["build", "--out", str(out), "--site-url", "https://example.org/sadzobnik/"]) == 0
    return out
