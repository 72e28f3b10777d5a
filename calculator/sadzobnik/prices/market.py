"""The day-ahead market's prices, which the visitor brings in a file."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date

QUARTER = 15  # minutes


@dataclass(frozen=True)
class MarketPrices:
    """Quarter-hour `i`, counted from the start of `first_day`, costs `cents[i]` a MWh without VAT.

    Only those of the `priced` runs (first index, index after the last) have a price. The others hold 0.
    """

    first_day: date
    last_day: date
    cents: Sequence[int] = field(repr=False)
    priced: Sequence[tuple[int, int]]
