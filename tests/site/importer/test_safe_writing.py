"""Imports that run at once, or are killed, lose nothing."""

import subprocess
import sys
from datetime import date

import pytest

from tests.site.importer.spreadsheets import editors, printed
from tests.support import files_of

# An import that does something else just before its nth rename.
INTERRUPTED = """
import os, sys, time
from sadzobnik_site.cli import main

nth, renames = int(sys.argv.pop(1)), []

def hook(event, arguments):
    if event == "os.rename" and ".import-" in str(arguments[0]):
        renames.append(event)
        if len(renames) == nth:
            {}

sys.addaudithook(hook)
sys.exit(main())
"""


def start(then, nth, sheet, folder):
    command = [sys.executable, "-c", INTERRUPTED.format(then), str(nth), "import", sheet, "--out", folder]
    return subprocess.Popen(command, stdout=subprocess.DEVNULL)


def test_two_imports_at_once_both_count(folder):
    imports = [start("time.sleep(0.5)", 1, editors(f"race-ow-{name}"), folder) for name in "ab"]

    assert [each.wait() for each in imports] == [0, 0]
    energy = [printed(folder, "zse", code, date(2026, 1, 1))["energy"] for code in ("DD1", "DD2")]
    assert energy == ["0.1111", "0.1222"]


@pytest.mark.parametrize(("nth", "july"), [(1, "0.1234"), (2, "0.13"), (3, "0.13")])
def test_the_next_import_finishes_or_clears_away_a_killed_one(import_, folder, nth, july):
    import_(editors("shorten-held-1"))

    assert start("os._exit(9)", nth, editors("shorten-held-2"), folder).wait() == 9
    assert import_(editors("full-name")).code == 0

    assert [printed(folder, "spp", "DD2", date(2027, m, 1))["energy"] for m in (6, 7)] == ["0.1234", july]
    assert [name for name in files_of(folder) if name.startswith(".") or name.endswith(".part")] == []
