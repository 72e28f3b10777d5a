"""Shares a long list of independent jobs between processes."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from typing import Any, TypeVar

from sadzobnik_site.errors import CommandError

T = TypeVar("T")
R = TypeVar("R")

# The first jobs fill caches that every worker then inherits, and a short list is not worth a worker.
DONE_ALONE = 500
_MOST_WORKERS = 3  # each ends up with its own copy of much of the archive, and a build has 2 GB
_IN_A_BATCH = 64

_job: Callable[[int], Any]  # in a worker


def mapped(function: Callable[[T], R], items: Sequence[T]) -> list[R]:
    """`function` of each item, in order. Only its results and errors need to be picklable."""
    workers = _workers()
    alone = DONE_ALONE if workers > 1 else len(items)
    results = [function(item) for item in items[:alone]]
    if len(items) <= alone:
        return results
    gc.freeze()  # or a worker's collector would touch, and so copy, every inherited object
    context = multiprocessing.get_context("fork")
    pool = ProcessPoolExecutor(workers, context, _start, (lambda index: function(items[index]),))
    try:
        return results + list(pool.map(_run, range(alone, len(items)), chunksize=_IN_A_BATCH))
    except BrokenProcessPool:
        raise CommandError("a worker process was stopped; the machine may be out of memory") from None
    finally:
        pool.shutdown(cancel_futures=True)
        gc.freeze()  # the results last as long as the command, so no collection need look at them


def _workers() -> int:
    """Workers inherit their jobs by forking, which is safe only on Linux and with no other thread."""
    if sys.platform == "linux" and threading.active_count() == 1:
        return min(len(os.sched_getaffinity(0)), _MOST_WORKERS)
    return 1


def _start(job: Callable[[int], Any]) -> None:
    global _job
    _job = job
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl+C
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _run(index: int) -> Any:
    return _job(index)
