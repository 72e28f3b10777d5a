"""`sadzobnik check`: every fault in the tariff files, at once."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from sadzobnik_site.data.load import load


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--sources", type=Path, metavar="DIR", help="the decision texts: find each price on its line"
    )


def run(args: Namespace) -> int:
    archive = load(args.tariffs, args.sources)
    for mark in archive.marks:
        print(mark)
    counts = f"decisions: {len(archive.decisions)}, companies: {len(archive.companies)}"
    print(f"No faults{', and every price is on its line' if args.sources else ''} ({counts}).")
    if archive.marks:
        print(f"Draft marks to clear before the site can be built: {len(archive.marks)}.")
    return 0
