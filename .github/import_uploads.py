"""Imports the files that were put into inbox/ since a commit, and takes each one that is accepted out of it.

python .github/import_uploads.py COMMIT [LANGUAGE]
"""

import os
import subprocess
import sys
from pathlib import Path

from sadzobnik.words.language import Lang
from sadzobnik_site.editing.batch import Batch
from sadzobnik_site.editing.result import report

TARIFFS = Path("tariffs")


def uploaded(since: str) -> list[Path]:
    command = [
        "git",
        "diff",
        "--name-only",
        "-z",
        "--no-renames",
        "--diff-filter=AM",
        since,
        "HEAD",
        "--",
        "inbox",
    ]
    names = subprocess.run(command, capture_output=True, check=True).stdout.split(b"\0")
    return [Path(os.fsdecode(name)) for name in names if name not in (b"", b"inbox/README.md")]


def main(since: str, lang: Lang) -> int:
    refused = 0
    for path, result in Batch(TARIFFS, lang, TARIFFS).import_all(uploaded(since)):
        report(path, result, lang)
        if result.outcome == "refused":
            refused += 1
        else:
            path.unlink()
    return 2 if refused else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], "sk" if sys.argv[2:] == ["sk"] else "en"))
