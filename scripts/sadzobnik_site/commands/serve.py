"""`sadzobnik serve`: preview the site, reloading as files change."""

import errno
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from pathlib import Path
from tempfile import TemporaryDirectory

from sadzobnik_site.commands.build import add_sources
from sadzobnik_site.data.load import Loader
from sadzobnik_site.errors import CommandError
from sadzobnik_site.site.build.preview import PreviewServer


def _port(written: str) -> int:
    if not (written.isdecimal() and int(written) <= 65535):
        raise ArgumentTypeError(f"'{written}' is not a port from 0 to 65535")
    return int(written)


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--port", type=_port, default=8000, help="on 127.0.0.1 (default: 8000; 0 for any)")
    add_sources(parser)


def run(args: Namespace) -> int:
    if not (args.tariffs / "decisions").is_dir():
        raise CommandError(f"{args.tariffs}: not a folder of tariffs, as it has no decisions/ in it")
    with TemporaryDirectory(prefix="sadzobnik-preview-", ignore_cleanup_errors=True) as folder:
        server = PreviewServer(
            Loader(args.tariffs.resolve(), args.sources), args.port, Path(folder).resolve()
        )
        try:
            server.serve()  # type: ignore[no-untyped-call]
        except KeyboardInterrupt:
            pass
        except OSError as error:
            if error.errno not in (errno.EADDRINUSE, errno.EACCES):
                raise
            raise CommandError(f"port {args.port}: {error.strerror}; choose another with --port") from error
        finally:
            server.shutdown()
    return 0
