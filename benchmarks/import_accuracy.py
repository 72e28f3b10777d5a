"""The share of prices that the importer gets right, flags, or gets wrong, on the five shared decisions.

python benchmarks/import_accuracy.py [--no-scans]
"""

import argparse
import random
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from sadzobnik_site.importer.draft import Refusal, Scan
from sadzobnik_site.importer.pdf import read_pdf
from sadzobnik_site.importer.reader import decision_file, read_decision
from tests.site.importer.rendering import as_pdf, as_scan
from tests.site.importer.samples import NAMES, prices_of, sample, verdicts
from tests.site.importer.variations import LAYOUTS, repriced, with_slips
from tests.support import SHARED

# Apart from the tests' seeds, so that the importer was not tuned on these very inputs.
SEEDS = range(1000, 1020)
SCANS = {
    "Scan, 200 dpi, grain, tilt": {},
    "Scan, 150 dpi, blur, specks": {"dpi": 150, "tilt": 1.5, "blur": 0.7, "grain": 70, "quality": 35},
}

Case = tuple[str, Scan | None, dict[str, tuple[str, str | None]]]  # a text, and the prices to expect


def cases(kind: str, name: str) -> Iterator[Case]:
    known = sample(name)
    if kind == "The texts as they are":
        yield known.text, None, known.prices
    elif kind == "Other layouts":
        for vary in LAYOUTS.values():
            yield vary(known.text, random.Random(SEEDS[0])), None, known.prices
    elif kind in ("Other prices", "Simulated OCR slips"):
        for rng in map(random.Random, SEEDS):
            text, prices = repriced(known, rng)
            yield text if kind == "Other prices" else with_slips(text, rng), None, prices
    else:
        rng = random.Random(SEEDS[0])
        text, prices = repriced(known, rng)
        pdf = as_scan(as_pdf(text), rng, **SCANS[kind]) if kind in SCANS else as_pdf(text)
        yield *read_pdf(pdf)[:2], prices


def measure(kind: str) -> Counter[str]:
    counts: Counter[str] = Counter()
    for name in NAMES:
        for text, scan, expected in cases(kind, name):
            try:
                draft = read_decision(text, scan)
            except Refusal as refusal:
                print(f"{kind}, {name}: refused: {refusal}", file=sys.stderr)
                counts["refused"] += len(expected)
                continue
            got = prices_of(decision_file(draft))
            for place, verdict in verdicts(draft, expected).items():
                correct = got.get(place) == expected.get(place)
                counts["flagged, correct" if verdict == "flagged" and correct else verdict] += 1
                if verdict == "wrong":
                    print(f"{kind}, {name}: {place}: {got.get(place)}", file=sys.stderr)
    return counts


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--no-scans", action="store_true", help="leave out the scans, which take minutes")
    scans = [] if parser.parse_args().no_scans else list(SCANS)
    if not SHARED.is_dir():
        sys.exit(f"The decision texts are needed in {SHARED / 'decisions'}.")
    print("| Input | Prices | Right | Flagged, but correct | Flagged, misread or missing | Refused | Wrong |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    texts = ["The texts as they are", "Other layouts", "Other prices", "Simulated OCR slips"]
    for kind in [*texts, "PDF with a text layer", *scans]:
        counts = measure(kind)
        shares = (counts[key] / counts.total() for key in ("right", "flagged, correct", "flagged", "refused"))
        cells = [kind, counts.total(), *(f"{share:.1%}" for share in shares)]
        cells.append(f"{counts['wrong'] / counts.total():.2%} ({counts['wrong']})")
        print("|", " | ".join(map(str, cells)), "|", flush=True)


if __name__ == "__main__":
    main()
