"""Gets the text out of a file, whatever its name says that it is."""

from dataclasses import dataclass
from pathlib import Path

from sadzobnik.words.language import InputError
from sadzobnik.words.parsing import decode
from sadzobnik_site.importer.draft import Refusal, Scan
from sadzobnik_site.importer.pdf import Crops, read_pdf

MAX_PDF_BYTES = 50_000_000
MAX_TEXT_BYTES = 2_000_000

_OTHER_FORMATS = {
    (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"{\\rtf"): "an office document or an archive",
    (b"\x89PNG", b"\xff\xd8\xff", b"II*\0", b"MM\0*"): "an image",
}


@dataclass(frozen=True)
class Source:
    text: str
    content: bytes  # the file that `check --sources` will read: the input itself, or a PDF's text
    name: str | None = None  # of a text file
    scan: Scan | None = None
    crops: Crops | None = None


def read_source(path: Path) -> Source:
    if not path.is_file():
        raise Refusal("not a regular file" if path.exists() else "no such file")
    with path.open("rb") as file:
        opening = file.read(1024)
        is_pdf = b"%PDF-" in opening
        limit = MAX_PDF_BYTES if is_pdf else MAX_TEXT_BYTES
        for signatures, kind in _OTHER_FORMATS.items():
            if opening.startswith(signatures):
                raise Refusal(f"{kind}; save the decision as PDF or as plain text")
        if path.stat().st_size > limit:
            raise Refusal(
                f"larger than {limit // 1_000_000} MB, the limit for a {'PDF' if is_pdf else 'text'}"
            )
        content = opening + file.read(limit)
    if is_pdf:
        text, scan, crops = read_pdf(content)
        return Source(text, text.encode(), None, scan, crops)
    try:
        text = decode(content)
    except InputError:
        raise Refusal("neither a PDF nor text in UTF-8, UTF-16 or Windows-1250") from None
    if not text.strip():
        raise Refusal("the file is empty")
    return Source(text, content, path.name)
