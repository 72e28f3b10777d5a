"""`sadzobnik import`: decision texts, PDFs and spreadsheets to tariff files."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from tqdm import tqdm

from sadzobnik.words.language import LANGUAGES, InputError
from sadzobnik.words.wordings import Wordings
from sadzobnik_site.editing.batch import Batch
from sadzobnik_site.editing.folder import OWN_FOLDERS
from sadzobnik_site.editing.result import counts, next_step, report

say = Wordings("importing")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "files",
        nargs="+",
        type=Path,
        metavar="FILE",
        help="a decision as PDF or text; prices, levies or statistics as CSV or XLSX; or a folder of them",
    )
    parser.add_argument(
        "--out", type=Path, required=True, metavar="DIR", help="the folder of tariffs to add to"
    )
    parser.add_argument(
        "--overwrite", action="store_true", help="replace a decision that exists; a spreadsheet needs no flag"
    )
    parser.add_argument("--lang", choices=LANGUAGES, default="en", help="of the report and the marks")


def run(args: Namespace) -> int:
    batch = Batch(args.out, args.lang, args.tariffs, overwrite=args.overwrite)
    paths = list(dict.fromkeys(path for given in args.files for path in _files(given, args.out)))
    if not paths:
        raise InputError(say.no_files(folders=args.files))
    results = []
    imports = batch.import_all(paths)
    for path, result in tqdm(imports, say.progress.text(args.lang), len(paths)) if paths[1:] else imports:
        results.append(result)
        report(path, result, args.lang)
    print(say.totals(files=len(paths), **counts(results)).text(args.lang))
    if step := next_step(results, args.out):
        print(step.text(args.lang))
    return 2 if counts(results)["refused"] else 0


def _files(given: Path, out: Path) -> list[Path]:
    """The files to import, except hidden files, office lock files and an earlier import's output."""
    if not given.is_dir():
        return [given]
    root = given.resolve()
    ours = [own for name in OWN_FOLDERS if not root.is_relative_to(own := out.resolve() / name)]
    return [
        path
        for path in sorted(given.rglob("*"))
        if not path.is_dir()
        and not any(part.startswith((".", "~$")) for part in path.relative_to(given).parts)
        and not any((root / path.relative_to(given)).is_relative_to(own) for own in ours)
    ]
