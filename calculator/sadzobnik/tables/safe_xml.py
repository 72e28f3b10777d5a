"""Refuses XML with a DOCTYPE, the only place where entities can be declared."""

from collections.abc import Iterable
from contextlib import suppress
from xml.parsers import expat

from sadzobnik.words.language import InputError
from sadzobnik.words.wordings import Wordings

say = Wordings("meter")


class _PastProlog(Exception):
    pass


def refuse_doctype(pieces: Iterable[str] | Iterable[bytes]) -> None:
    """Reads only as far as the first element. Faults of other kinds are left to the real parser."""

    def doctype(name: str, *_: object) -> None:
        raise InputError(say.unknown_format() if name.lower() == "html" else say.doctype())

    def element(*_: object) -> None:
        raise _PastProlog

    parser = expat.ParserCreate()
    parser.StartDoctypeDeclHandler = doctype
    parser.StartElementHandler = element
    with suppress(_PastProlog, expat.ExpatError):
        for piece in pieces:
            parser.Parse(piece)
        parser.Parse(b"", True)
