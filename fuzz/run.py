"""Fuzzes one reader with atheris; see docs/fuzzing.md.

python fuzz/run.py TARGET [--seconds N] [--seeds DIR] [--out DIR]
"""

import argparse
import re
import sys
import tempfile
import traceback
from collections.abc import Callable, Sequence
from pathlib import Path
from random import Random

import atheris

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

with atheris.instrument_imports(include=["sadzobnik", "sadzobnik_site"]):
    import sadzobnik.advice.capacity.savings  # imported on first use otherwise, and then not instrumented
    import sadzobnik.advice.overcharge
    import sadzobnik.meter.formats.mscons
    import sadzobnik.meter.reader
    import sadzobnik.meter.sums
    import sadzobnik.tables.workbooks  # noqa: F401
    from fuzz.seeds import SEEDS
    from fuzz.targets import TARGETS

_WORD = re.compile(rb"[\w\x80-\xff]+(?:[-.,:/][\w\x80-\xff]+)*")
_EDGES = (
    b"0 1 2 3 12 24 25 99 100 0.0001 1e9 99999999999 -1 1,234 24:00 02:00 03:00 1990-01-01 2099-12-31 "
    b"2020-02-29 2022-01-19 2022-12-31 2023-01-01 2021-12 2023-01 29.02.2024 null true [] {} "
).split(b" ")


def _mutator(seeds: Sequence[bytes]) -> Callable[[bytes, int, int], bytes]:
    """Random bytes seldom get past a parser, so most mutations swap whole words and lines."""
    words = sorted({word for seed in seeds for word in _WORD.findall(seed)})
    shaped: dict[bytes, list[bytes]] = {}
    for known in words:
        shaped.setdefault(_shape(known), []).append(known)
    lines = sorted({line for seed in seeds for line in re.split(rb"(?<=[\n&])", seed)})

    def mutate(data: bytes, most: int, seed: int) -> bytes:
        chance = Random(seed)
        found, kind = list(_WORD.finditer(data)), chance.randrange(5)
        if kind == 0 or not found:
            return bytes(atheris.Mutate(data, most))
        if kind == 1:
            own = re.split(rb"(?<=[\n&])", data)
            at = chance.randrange(len(own))
            own[at : at + chance.randrange(3)] = chance.choice(
                [[], [chance.choice(own)], [chance.choice(lines)]]
            )
            return b"".join(own)[:most]
        figures = [word for word in found if re.search(rb"\d", word[0])] if kind > 2 else []
        word = chance.choice(figures or found)
        alike = shaped.get(_shape(word[0])) if kind == 4 else None
        new = chance.choice(alike or (_EDGES if kind == 3 else words))
        return (data[: word.start()] + new + data[word.end() :])[:most]

    return mutate


def _shape(word: bytes) -> bytes:
    return re.sub(rb"\w+", b"a", word) + (b"0" if word[:1].isdigit() else b"")


def _reporting(target: Callable[[bytes], None], out: Path) -> Callable[[bytes], None]:
    """Keeps one input for each place that raises, and goes on, so that a run finds more than one fault."""
    seen = set()

    def run(content: bytes) -> None:
        try:
            target(content)
        except Exception as error:
            frame = traceback.extract_tb(error.__traceback__)[-1]
            name = f"finding-{Path(frame.filename).stem}-{frame.lineno}-{type(error).__name__}"
            if name not in seen:
                seen.add(name)
                (out / name).write_bytes(content)
                print(f"FINDING {out / name}\n{traceback.format_exc()}", file=sys.stderr)

    return run


def main() -> None:
    parser = argparse.ArgumentParser(description="Fuzz one reader.")
    parser.add_argument("target", choices=TARGETS)
    parser.add_argument("--seconds", type=int, default=180)
    parser.add_argument("--seeds", type=Path, metavar="DIR", help="more sound inputs to start from")
    parser.add_argument(
        "--out", type=Path, metavar="DIR", default=Path(tempfile.gettempdir(), "sadzobnik-fuzz")
    )
    args = parser.parse_args()
    out = args.out / args.target
    (corpus := out / "corpus").mkdir(parents=True, exist_ok=True)
    more = sorted(args.seeds.iterdir()) if args.seeds else []
    seeds = [*SEEDS[args.target](), *(path.read_bytes() for path in more if path.is_file())]
    for number, seed in enumerate(seeds):
        (corpus / f"seed-{number}").write_bytes(seed)
    flags = [
        f"-max_total_time={args.seconds}",
        "-timeout=20",
        "-rss_limit_mb=1500",
        f"-artifact_prefix={out}/",
    ]
    atheris.Setup(
        [sys.argv[0], str(corpus), *flags, "-verbosity=0", "-print_final_stats=1"],
        _reporting(TARGETS[args.target], out),
        custom_mutator=_mutator(seeds),
    )
    atheris.Fuzz()


if __name__ == "__main__":
    main()
