"""The warning of a command that answers from tariff files which no editor has reviewed."""

import sys

from sadzobnik_site.data.load import Archive


def warn_of_drafts(archive: Archive) -> None:
    if archive.marks:
        print("Warning: some tariff files are unreviewed drafts; see `sadzobnik check`.", file=sys.stderr)
