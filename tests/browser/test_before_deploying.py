"""The script that opens the calculator before a deployment."""

import os
import shutil
import subprocess
import sys

import pytest

from tests.support import ROOT

pytestmark = pytest.mark.skipif(
    not shutil.which(os.environ.get("CHROMIUM", "chromium")), reason="Chromium is not installed"
)


def opened(site):
    command = [sys.executable, ROOT / ".github/open_calculator.py", site]
    return subprocess.run(command, capture_output=True, text=True)


def test_a_sound_site_may_be_deployed(built_site):
    ran = opened(built_site)

    assert (ran.returncode, ran.stderr) == (0, "")


@pytest.mark.parametrize("lost", ["*.whl", "openpyxl.zip.gz"])
def test_a_site_whose_python_lacks_a_part_may_not(built_site, tmp_path, lost):
    ran = opened(shutil.copytree(built_site, tmp_path / "site", ignore=shutil.ignore_patterns(lost)))

    assert (ran.returncode, "The calculator does not work" in ran.stderr) == (1, True)
