"""Checks a decision's file against the text that it was transcribed from."""

import hashlib
import re
from collections.abc import Iterator
from pathlib import Path

from sadzobnik.parsing import decode
from sadzobnik.prices.shapes import Data
from sadzobnik.words.language import InputError
from sadzobnik_site.data.faults import Fault
from sadzobnik_site.data.file_checks import price_entries, priced
from sadzobnik_site.data.parsed_file import ParsedFile
from sadzobnik_site.data.yaml_text import Place


def source_lines(text: str) -> list[str]:
    """The lines that a file's `line` keys count, from 1. A form feed does not end one."""
    return re.split(r"\r\n|\r|\n", text)


def prints(line: str, value: str) -> bool:
    """Whether `line` has these digits as a number of its own, with a decimal comma or point."""
    whole, _, decimals = value.lstrip("-").partition(".")
    digits = r"[ \u00a0]?".join(whole) + (rf"[,.]{decimals}" if decimals else "")
    return re.search(rf"(?<!\d)(?<!\d[,.]){digits}(?![,.]?\d)", line) is not None


def text_of(file: ParsedFile, folder: Path) -> Path | None:
    """A decision's text, if `folder` has it."""
    source = file.data.get("source")
    return folder / source["file"] if source and (folder / source["file"]).is_file() else None


def check_digest(file: ParsedFile, text: Path) -> Iterator[Fault]:
    """Checks that the text is the one that was transcribed, since the line numbers refer to it."""
    if (digest := hashlib.sha256(text.read_bytes()).hexdigest()) != file.data["source"]["sha256"]:
        yield file.fault(("source", "sha256"), f"{text.name} has another SHA-256: {digest}")


def check_source(file: ParsedFile, folder: Path) -> Iterator[Fault]:
    """A decision whose text is not in `folder` has no fault; `sadzobnik check` lists it as not compared."""
    text = text_of(file, folder)
    if text is None:
        return
    source = file.data["source"]
    try:
        lines = source_lines(decode(text.read_bytes()))
    except (OSError, InputError) as error:
        cause = error.strerror if isinstance(error, OSError) else error
        yield file.fault(("source", "file"), f"cannot read {text}: {cause}")
        return
    yield from check_digest(file, text)
    for place, entry, key in _figures(file.data):
        line = lines[entry["line"] - 1] if entry["line"] <= len(lines) else ""
        if not _found(line, entry, key):
            wanted = "that the price is unchanged" if key == "unchanged" else entry.get("printed", entry[key])
            yield file.fault(place, f"line {entry['line']} of {source['file']} does not print {wanted}")


def _found(line: str, entry: Data, key: str) -> bool:
    if "printed" in entry:
        return entry["printed"] in " ".join(line.split())
    return "nezmen" in line.lower() if key == "unchanged" else prints(line, entry[key])


def _figures(data: Data) -> Iterator[tuple[Place, Data, str]]:
    """Each entry that names its line, with the key of the figure that the line must print."""
    for group, code, tariff in priced(data):
        for place, price in price_entries(tariff):
            yield (group, code, *place), price, "value"
    for code, prices in data.get("reported", {}).get("prices", {}).items():
        for name, price in prices.items():
            if "value" in price or price.get("unchanged"):
                yield ("reported", "prices", code, name), price, "value" if "value" in price else "unchanged"
    for index, band in enumerate(data.get("rules", {}).get("power_factor", {}).get("bands", ())):
        if "line" in band and band["percent"] != "0":  # the text prints a dash for none
            yield ("rules", "power_factor", "bands", index), band, "percent"
