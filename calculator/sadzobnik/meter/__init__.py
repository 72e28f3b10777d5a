"""Smart-meter exports: reading them into a `Series`, and reducing that to the sums that a bill needs."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from sadzobnik.meter.options import Options
    from sadzobnik.meter.series import Series
    from sadzobnik.prices.market import MarketPrices


def read_meter(
    files: Sequence[tuple[str, bytes]],
    options: Options | None = None,
    progress: Callable[[float], object] | None = None,
) -> Series:
    """Read (name, content) pairs as one series. Names serve only for messages.

    Raises `options.Ambiguous` where the user must choose, `InputError` for a file that cannot be used, and
    `ModuleNotFoundError` where a workbook needs `xlrd` or `openpyxl` and it is absent.
    """
    from sadzobnik.meter.reader import read_files  # so that a bill with no file does not load the readers

    return read_files(files, options, progress)


def read_market(files: Sequence[tuple[str, bytes]]) -> MarketPrices:
    """Read (name, content) pairs of OKTE's export of day-ahead prices. Raises `InputError`."""
    from sadzobnik.meter.okte import read_okte

    return read_okte(files)
