"""Builds a made-up archive of 5 000 decisions for 400 companies, and compares it with its targets.

    python benchmarks/scale.py [--decisions 500] [--commands]

At full size it takes about ten minutes and needs 2 GB of disk; at 250, a minute or two. The targets are time
and size in proportion to the archive, and 2 GB of memory at the full size.

- Time is processor time, of the whole `sadzobnik build` command with Pyodide already in the cache. The
  archive and one of a tenth of its size are each built twice, with different hash seeds, and the quicker
  build counts. The two builds are compared file by file.
- `sadzobnik bill` and `diff` are timed on the archive and on one of five decisions. Each time is the least
  processor time of five runs of the whole command. `--commands` measures these alone, in under a minute.
- Memory is the peak of the build and its child processes together (PSS), sampled every two seconds.
- Page sizes are compared between the two archives, which have the same first companies. A list's page does
  grow until it is full, so for lists the most companies or decisions on one page are counted.
- The preview, the calculator and the search are visited in Chromium; see scale_visits.py.
"""

import argparse
import json
import os
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import psutil

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from benchmarks import scale_visits
from benchmarks.made_up_archive import (
    FULL_SIZE,
    LAST_YEAR,
    ico_of,
    longest_list,
    page_growth,
    page_sizes,
    write_archive,
)
from tests.support import files_of

IN_PROPORTION = 12  # ten times the decisions, and a fifth more for the noise of timing


class Run(NamedTuple):
    cpu_seconds: float
    seconds: float
    peak_bytes: int


class Built(NamedTuple):
    tariffs: Path
    site: Path
    run: Run
    files: int
    differing: int


class Row(NamedTuple):
    what: str
    measured: str
    ratio: float
    most: float | None = None  # the target, where there is one

    def __str__(self) -> str:
        target = verdict = ""
        if self.most is not None:
            target, verdict = f"at most {self.most:g}", "yes" if self.ratio <= self.most else "**no**"
        return f"| {self.what} | {self.measured} | {self.ratio:.3g} | {target} | {verdict} |"


def run(*command: str | Path, seed: int = 0) -> Run:
    environment = {**os.environ, "PYTHONHASHSEED": str(seed), "NO_MKDOCS_2_WARNING": "1"}
    peak, start, before = 0, time.perf_counter(), os.times()
    process = psutil.Popen(command, env=environment, stdout=subprocess.DEVNULL)
    while process.poll() is None:
        with suppress(psutil.Error):  # one of them has just ended, or the wait is over
            used = (member.memory_full_info() for member in (process, *process.children(recursive=True)))
            peak = max(peak, sum(getattr(memory, "pss", memory.rss) for memory in used))
            process.wait(2)
    if process.returncode:
        sys.exit(f"{command} failed")
    after = os.times()
    cpu = after.children_user + after.children_system - before.children_user - before.children_system
    return Run(cpu, time.perf_counter() - start, peak)


def build(tariffs: Path, out: Path, seed: int = 0) -> Run:
    options = ("--tariffs", tariffs, "--out", out, "--site-url", "https://example.org/sadzobnik/")
    return run(*scale_visits.SADZOBNIK, "build", *options, seed=seed)


def build_twice(folder: Path, decisions: int) -> Built:
    print(f"Building {decisions} decisions, twice", file=sys.stderr)
    tariffs, site = folder / f"tariffs-{decisions}", folder / f"site-{decisions}"
    write_archive(tariffs, decisions)
    first, files = build(tariffs, site, seed=1), files_of(site)
    shutil.rmtree(site)
    second, again = build(tariffs, site, seed=2), files_of(site)
    differing = {path for path, _ in files.items() ^ again.items()}
    both = min(first, second)._replace(peak_bytes=max(first.peak_bytes, second.peak_bytes))
    return Built(tariffs, site, both, len(files), len(differing))


def command_rows(folder: Path, decisions: int) -> Iterator[Row]:
    """Both name the first company, which has 5 decisions in the small archive and 12 in the large."""
    archives = {size: folder / f"commands-{size}" for size in (5, decisions)}
    for size, tariffs in archives.items():
        write_archive(tariffs, size)
    request = {
        "from": f"{LAST_YEAR}-01-01",
        "to": f"{LAST_YEAR}-12-31",
        "supply": {"entity": ico_of(0), "tariff": "DD2"},
        "consumption": {"kwh": "2400"},
    }
    (folder / "request.json").write_text(json.dumps(request))
    for command in (("bill", folder / "request.json"), ("diff", f"1/{LAST_YEAR}")):
        few, many = (
            min(run(*scale_visits.SADZOBNIK, *command, "--tariffs", tariffs) for _ in range(5)).cpu_seconds
            for tariffs in (archives[5], archives[decisions])
        )
        yield Row(f"`{command[0]}`, against five decisions", f"{many:.2f} s and {few:.2f} s", many / few)


def megabytes(site: Path) -> float:
    return sum(path.stat().st_size for path in site.rglob("*") if path.is_file()) / 1e6


def build_rows(folder: Path, decisions: int) -> Iterator[Row]:
    write_archive(folder / "warm-up", 1)
    build(folder / "warm-up", folder / "warm-up-site")
    small, large = build_twice(folder, decisions // 10), build_twice(folder, decisions)
    before, sizes = page_sizes(small.site), page_sizes(large.site)
    ours, tenth = large.run.cpu_seconds, small.run.cpu_seconds
    against = f"{len(sizes)} pages in {ours:.1f} s, and {tenth:.1f} s"
    yield Row("Processor time, against a tenth of the decisions", against, ours / tenth, IN_PROPORTION)
    ours, tenth = megabytes(large.site), megabytes(small.site)
    yield Row("Size, against a tenth", f"{ours:.0f} MB and {tenth:.0f} MB", ours / tenth, IN_PROPORTION)
    memory = large.run.peak_bytes / 1e6
    yield Row("Memory, against 2 GB", f"{memory:.0f} MB", memory / 2000, 1)
    differing = small.differing + large.differing
    yield Row("Files that differ between two builds", f"{differing} of {large.files}", differing, 0)
    growth, path = page_growth(before, sizes)
    yield Row("Page that grows most, lists aside", f"/{path}, to {sizes[path] / 1000:.0f} kB", growth, 1.1)
    longest, path = longest_list(large.site, sizes)
    yield Row(
        "Rows in the longest list page, against 50", f"/{path}, {sizes[path] / 1000:.0f} kB", longest / 50, 1
    )
    with scale_visits.chromium() as browser:
        shown = scale_visits.preview_seconds(browser, large.tariffs)
        against = f"{shown:.2f} s and {large.run.seconds:.1f} s, by the wall clock"
        yield Row("Preview of a change, against a build", against, shown / large.run.seconds)
        for what, fetched in scale_visits.fetches(browser, large.site):
            yield Row(what, fetched.said, fetched.ratio, fetched.most)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--decisions", type=int, default=FULL_SIZE, help="the size of the larger archive")
    parser.add_argument("--commands", action="store_true", help="time only `bill` and `diff`")
    args = parser.parse_args()
    with TemporaryDirectory(prefix="sadzobnik-scale-") as folder:
        print(f"| With {args.decisions} decisions | Measured | Ratio | Target | Met |\n|---|---|--:|---|---|")
        for rows in (command_rows,) if args.commands else (command_rows, build_rows):
            for row in rows(Path(folder), args.decisions):
                print(row, flush=True)


if __name__ == "__main__":
    main()
