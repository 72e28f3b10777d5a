"""What became of one file, and the report of it."""

import sys
from collections import Counter
from collections.abc import Sequence
from typing import Literal, NamedTuple

from tqdm import tqdm

from sadzobnik.words.language import NBSP, Lang, Message
from sadzobnik.words.wordings import Wordings

say = Wordings("importing")

Outcome = Literal["imported", "marked", "present", "refused"]


class ImportResult(NamedTuple):
    outcome: Outcome
    summary: Message
    details: Sequence[Message] = ()
    reviewed: bool = False  # it has a review page
    final: bool = False  # refused for its content, so trying again would not help


def refused(cause: object, details: Sequence[Message] = ()) -> ImportResult:
    return ImportResult("refused", say.refused(cause=cause), details)


def report(name: object, result: ImportResult, lang: Lang) -> None:
    """Print above the progress bar. A file's name may hold anything, so it is kept to one printable line."""
    lines = [f"{name}: {result.summary.text(lang)}", *(detail.text(lang) for detail in result.details)]
    printable = ("".join(c if c.isprintable() else " " for c in line.replace(NBSP, " ")) for line in lines)
    tqdm.write("\n  ".join(printable), file=sys.stderr if result.outcome == "refused" else sys.stdout)


def counts(results: Sequence[ImportResult]) -> Counter[str]:
    return Counter(
        {"imported": 0, "marked": 0, "present": 0, "refused": 0} | Counter(r.outcome for r in results)
    )


def next_step(results: Sequence[ImportResult], folder: object) -> Message | None:
    if any(result.reviewed for result in results):
        return say.next_review(folder=folder)
    return say.next_check(folder=folder) if counts(results)["imported"] else None
