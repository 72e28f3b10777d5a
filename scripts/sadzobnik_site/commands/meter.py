"""`sadzobnik meter`: show what smart-meter exports hold."""

import argparse
import json
from pathlib import Path

from sadzobnik.language import LANGUAGES
from sadzobnik.meter.report import describe, summary
from sadzobnik_site.commands.meter_options import add_meter_options, read_meter_files


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "files", nargs="+", type=Path, metavar="FILE", help="an export, or - for standard input"
    )
    parser.add_argument("--json", action="store_true", help="print JSON")
    parser.add_argument("--lang", choices=LANGUAGES, default="en", help="the language of messages")
    add_meter_options(parser)


def run(args: argparse.Namespace) -> int:
    series = read_meter_files(args.files, args)
    if args.json:
        print(json.dumps(describe(series, args.lang), ensure_ascii=False, indent=2))
        return 0
    for label, value in summary(series, args.lang):
        print(f"{label + ':':<14}{value}")
    for warning in series.warnings:
        print(f"! {warning.text(args.lang)}")
    return 0
