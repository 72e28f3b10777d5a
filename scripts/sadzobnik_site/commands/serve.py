"""`sadzobnik serve`: preview the site, reloading as files change."""

import threading
import time
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from contextlib import suppress

from sadzobnik_site.errors import CommandError
from sadzobnik_site.site.preview import Preview
from sadzobnik_site.site.preview_server import PreviewServer

_SETTLE_SECONDS = 0.05  # an editor saves a file in several steps


def _port(written: str) -> int:
    if not (written.isdecimal() and int(written) <= 65535):
        raise ArgumentTypeError(f"'{written}' is not a port from 0 to 65535")
    return int(written)


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--port", type=_port, default=8000, help="on 127.0.0.1 (default: 8000; 0 for any)")


def run(args: Namespace) -> int:
    if not (args.tariffs / "decisions").is_dir():
        raise CommandError(f"{args.tariffs}: not a folder of tariffs, as it has no decisions/ in it")
    try:
        server = PreviewServer(args.tariffs.resolve(), args.port)
    except OSError as error:
        raise CommandError(f"port {args.port}: {error.strerror}; choose another with --port") from error
    with server, suppress(KeyboardInterrupt):
        observer = server.preview.watch()
        print(f"Serving {server.preview.url} (Ctrl+C stops it)", flush=True)
        threading.Thread(target=_keep_loaded, args=(server.preview,), daemon=True).start()
        try:
            server.serve_forever()
        finally:
            observer.stop()
    return 0


def _keep_loaded(preview: Preview) -> None:
    """Load after each change, so that faults reach the terminal with no browser open."""
    while True:
        preview.current()
        preview.changed.wait()
        time.sleep(_SETTLE_SECONDS)
        preview.changed.clear()
