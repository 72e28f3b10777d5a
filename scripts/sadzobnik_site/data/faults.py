"""A fault in the tariff files, and the error that carries all of them."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from sadzobnik.words.language import Text
from sadzobnik_site.errors import CommandError


class Fault(NamedTuple):
    file: Path
    line: int
    cause: str
    cause_sk: str = ""  # where the fault has Slovak words

    @property
    def words(self) -> Text:
        return Text(self.cause_sk or self.cause, self.cause)

    def __str__(self) -> str:
        here = Path.cwd()
        shown = self.file.relative_to(here) if self.file.is_relative_to(here) else self.file
        return f"{shown}:{self.line}: {self.cause}"


class DataError(CommandError):
    """The tariff files cannot be used until `faults` are put right."""

    def __init__(self, faults: Sequence[Fault]) -> None:
        self.faults = sorted(set(faults))
        count = f"{len(self.faults)} fault{'' if len(self.faults) == 1 else 's'} in the tariff files"
        super().__init__("\n".join([*map(str, self.faults), count]))
