"""`sadzobnik import`: decision texts and PDFs to draft tariff files."""

import sys
from argparse import ArgumentParser, Namespace
from collections import Counter
from pathlib import Path

from tqdm import tqdm

from sadzobnik_site.errors import CommandError
from sadzobnik_site.importer.draft import Refusal
from sadzobnik_site.importer.reader import read_decision
from sadzobnik_site.importer.sources import read_source
from sadzobnik_site.importer.store import OWN_FOLDERS, Store

_OUTCOMES = ("imported", "imported with marks", "already there", "refused")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "files", nargs="+", type=Path, metavar="FILE", help="a text, a PDF or a folder of them"
    )
    parser.add_argument(
        "--out", type=Path, required=True, metavar="DIR", help="the folder of tariffs to add to"
    )
    parser.add_argument("--overwrite", action="store_true", help="replace a decision's file that exists")


def run(args: Namespace) -> int:
    if args.out.exists() and not args.out.is_dir():
        raise CommandError(f"{args.out}: not a folder")
    paths = list(dict.fromkeys(path for given in args.files for path in _files(given, args.out)))
    if not paths:
        raise CommandError(f"{', '.join(map(str, args.files))}: no files to import")
    store, outcomes = Store(args.out, args.overwrite), Counter[str]()
    for path in tqdm(paths, desc="Importing", unit="file", disable=len(paths) == 1):
        try:
            outcome, report = _import(path, store)
        except Refusal as refusal:
            outcome, report = "refused", f"refused: {refusal}"
        except OSError as error:
            outcome, report = "refused", f"refused: {error.filename or path}: {error.strerror}"
        except Exception as error:  # a fault of the importer's own must not cost the rest of a folder
            outcome, report = "refused", f"refused: the importer failed on it ({error!r}); please report this"
        outcomes[outcome] += 1
        tqdm.write(f"{path}: {report}", file=sys.stderr if outcome == "refused" else sys.stdout)
    print(f"Files: {len(paths)}; " + ", ".join(f"{name}: {outcomes[name]}" for name in _OUTCOMES) + ".")
    if outcomes["imported"] or outcomes["imported with marks"]:
        print(f"Next: open each review page, clear the marks, and run sadzobnik check --tariffs {args.out}")
    return 2 if outcomes["refused"] else 0


def _files(given: Path, out: Path) -> list[Path]:
    """A folder's files, less hidden ones and what an earlier import wrote inside it."""
    if not given.is_dir():
        return [given]
    root = given.resolve()
    ours = [own for name in OWN_FOLDERS if not root.is_relative_to(own := out.resolve() / name)]
    return [
        path
        for path in sorted(given.rglob("*"))
        if not path.is_dir()
        and not any(part.startswith(".") for part in path.relative_to(given).parts)
        and not any((root / path.relative_to(given)).is_relative_to(own) for own in ours)
    ]


def _import(path: Path, store: Store) -> tuple[str, str]:
    source = read_source(path)
    draft = read_decision(source.text, source.scan)
    stored = store.add(draft, source)
    if not stored.written:
        return "already there", f"{draft.data['number']} is already in {stored.file}; nothing changed"
    prices, marks = sum(len(tariff.prices) for tariff in draft.tariffs.values()), len(set(draft.doubts))
    report = f"{draft.data['number']}, {draft.company['name']}; prices: {prices}, marks: {marks}"
    details = [f"draft:  {stored.file}", f"review: {stored.review}", *filter(None, [stored.note])]
    return "imported with marks" if marks else "imported", "\n  ".join([report, *details])
