"""`--market`, for the commands that bill a dynamic tariff."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

import sadzobnik
from sadzobnik.prices.market import MarketPrices
from sadzobnik.tables import limits


def add_market_option(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--market",
        action="append",
        metavar="FILE",
        help="OKTE's export of day-ahead prices, for a request with `dynamic`; may be repeated",
    )


def read_market_files(args: Namespace) -> MarketPrices | None:
    return sadzobnik.read_market([(name, _content(name)) for name in args.market]) if args.market else None


def _content(name: str) -> bytes:
    with Path(name).open("rb") as stream:
        return stream.read(limits.FILE_BYTES + 1)  # one byte past the limit, for the reader to refuse
