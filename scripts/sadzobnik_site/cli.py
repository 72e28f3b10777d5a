"""The `sadzobnik` command: picks a subcommand, and turns bad input into a message and exit code 2."""

import argparse
import io
import json
import os
import sys
from collections.abc import Iterator, Sequence
from importlib import import_module
from importlib.metadata import version
from pathlib import Path

from sadzobnik.request.fixes import fixes_of
from sadzobnik.request.values import RequestError
from sadzobnik.words.language import InputError, Lang
from sadzobnik_site import paths
from sadzobnik_site.errors import CommandError

COMMANDS = {
    "serve": "preview the site, reloading as files change",
    "build": "write the site",
    "check": "report every fault in the tariff files",
    "todo": "list what needs an editor",
    "prices": "list every price",
    "bill": "print an itemised bill",
    "compare": "rank every tariff open to a customer",
    "overcharge": "test an invoice's supply prices against the approved maxima",
    "verify": "judge an invoice: whether it is right, why it rose, and what to do",
    "advise": "advise on reserved capacity, the breaker and the power factor",
    "solar": "compare selling a solar surplus with a virtual battery and a real one",
    "diff": "show what a decision changed",
    "meter": "show what a smart-meter export holds",
    "import": "turn decisions (PDF or text) and price lists (CSV or XLSX) into tariff files",
    "fetch": "download and import the new decisions that web pages link to",
}
_MODULES = {"import": "import_"}
_TARIFFS_HELP = "read this folder in place of the shipped tariffs"


def _parser(arguments: Sequence[str]) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="sadzobnik", description="Slovak regulated electricity prices.")
    parser.add_argument("--version", action="version", version=f"sadzobnik {version('sadzobnik')}")
    parser.add_argument("--tariffs", type=Path, default=paths.TARIFFS, metavar="DIR", help=_TARIFFS_HELP)
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary)
        command.add_argument(
            "--tariffs", type=Path, default=argparse.SUPPRESS, metavar="DIR", help=_TARIFFS_HELP
        )
        if name in arguments:  # so that `bill` does not wait for MkDocs to load
            module = import_module(f"sadzobnik_site.commands.{_MODULES.get(name, name)}")
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    arguments = sys.argv[1:] if argv is None else argv
    args = _parser(arguments).parse_args(arguments)
    try:
        code: int = args.run(args)
        sys.stdout.flush()
        return code
    except RequestError as error:
        problem = "\n".join(_with_fixes(error, getattr(args, "lang", "en")))
    except InputError as error:
        problem = error.text(getattr(args, "lang", "en"))
    except CommandError as error:
        problem = str(error)
    except BrokenPipeError:  # the reader, such as `head`, has all it wants
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except OSError as error:
        problem = f"{error.filename}: {error.strerror}" if error.filename else str(error)
    except KeyboardInterrupt:
        return 130
    print(problem, file=sys.stderr)
    return 2


def _with_fixes(error: RequestError, lang: Lang) -> Iterator[str]:
    """Each fault, and under it each way out with what it would change in the request."""
    for fault in error.errors:
        yield fault.text(lang)
        for fix in fixes_of(fault):
            yield f"  - {fix.label.text(lang)}: {json.dumps(dict(fix.changes), ensure_ascii=False)}"
