"""`sadzobnik check`: every fault in the tariff files at once, and what each file does to the others."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from pathlib import Path

from sadzobnik.prices.effects import effects
from sadzobnik.words.language import NBSP
from sadzobnik_site.data.faults import Fault
from sadzobnik_site.data.load import Archive, load
from sadzobnik_site.data.source_checks import text_of


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--sources", type=Path, metavar="DIR", help="the decision texts: find each price on its line"
    )


def run(args: Namespace) -> int:
    archive = load(args.tariffs, args.sources)
    for note in (*_effects(archive), *archive.marks):
        print(note)
    counts = f"decisions: {len(archive.decisions)}, companies: {len(archive.companies)}"
    counts += f", price lists: {len(archive.price_lists)}" if archive.price_lists else ""
    print(f"No faults{_compared(archive, args.sources) if args.sources else ''} ({counts}).")
    if archive.marks:
        print(f"Draft marks to clear before the site can be built: {len(archive.marks)}.")
    return 0


def _effects(archive: Archive) -> Iterator[Fault]:
    """Notes on what each file does to the others, written like faults so that an editor can jump to them."""
    for document in archive.catalogue.documents:
        for effect in effects(archive.catalogue, document):
            said = effect.message.text("en").replace(NBSP, " ")
            yield archive.parsed_files[document.id].fault(effect.place, f"note: {said}")


def _compared(archive: Archive, sources: Path) -> str:
    """Print the decisions whose texts are not in `sources`, and return the summary's words on the rest."""
    absent = [number for number in archive.decisions if not text_of(archive.parsed_files[number], sources)]
    if not absent:
        return ", and every price is on its line"
    print(f"Not compared with their texts, which are not in {sources}: {', '.join(absent)}.")
    return ", and every other price is on its line" if len(absent) < len(archive.decisions) else ""
