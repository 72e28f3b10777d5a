"""`sadzobnik check`: every fault in the tariff files, at once."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from sadzobnik_site.data.load import Archive, load
from sadzobnik_site.data.source_checks import text_of


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--sources", type=Path, metavar="DIR", help="the decision texts: find each price on its line"
    )


def run(args: Namespace) -> int:
    archive = load(args.tariffs, args.sources)
    for mark in archive.marks:
        print(mark)
    counts = f"decisions: {len(archive.decisions)}, companies: {len(archive.companies)}"
    print(f"No faults{_compared(archive, args.sources) if args.sources else ''} ({counts}).")
    if archive.marks:
        print(f"Draft marks to clear before the site can be built: {len(archive.marks)}.")
    return 0


def _compared(archive: Archive, sources: Path) -> str:
    """Name the decisions whose texts are not in `sources`, and say what is known of the rest."""
    absent = [number for number in archive.decisions if not text_of(archive.documents[number], sources)]
    if not absent:
        return ", and every price is on its line"
    print(f"Not compared with their texts, which are not in {sources}: {', '.join(absent)}.")
    return ", and every other price is on its line" if len(absent) < len(archive.decisions) else ""
