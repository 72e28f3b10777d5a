"""Tells a file's format from its content, unpacks it, and hands it to that format's reader."""

import gzip
import io
import re
import zipfile
import zlib
from collections.abc import Iterator

from sadzobnik.meter import delimited, home_assistant, limits
from sadzobnik.meter.options import Options
from sadzobnik.meter.table import Progress, Table, quoted
from sadzobnik.words.language import InputError
from sadzobnik.words.parsing import decode
from sadzobnik.words.wordings import Wordings

say = Wordings("meter")

_GZIP, _ZIP, _XLS = b"\x1f\x8b", b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_XML = re.compile(rb"[\s\0\xef\xbb\xbf\xfe\xff]{0,4096}<")  # after any byte order mark
_BROKEN_ARCHIVE = (OSError, EOFError, ValueError, RuntimeError, OverflowError, zlib.error, zipfile.BadZipFile)


def unpack(name: str, data: bytes) -> Iterator[tuple[str, bytes]]:
    """The file itself, or the files of a gzip or ZIP archive."""
    try:
        data = _gunzip(data)
        if not data.startswith(_ZIP):
            yield name, data
            return
        archive = zipfile.ZipFile(io.BytesIO(data))
        members = [each for each in archive.infolist() if each.file_size and "__MACOSX" not in each.filename]
        limits.check(len(members), limits.FILES, say.too_many_files)
        if any(each.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for each in members):
            raise InputError(say.damaged())
        size = sum(each.file_size for each in members)
        if {"[Content_Types].xml", "mimetype"} & set(archive.namelist()):
            limits.check(size, limits.WORKBOOK_BYTES, say.too_big_unpacked, limits.MB)
            yield name, data
            return
        limits.check(size, limits.UNPACKED_BYTES, say.too_big_unpacked, limits.MB)
        for member in members:
            with archive.open(member) as stream:
                yield f"{name}/{quoted(member.filename)}", _gunzip(stream.read(member.file_size))
    except InputError:
        raise
    except _BROKEN_ARCHIVE as error:
        raise InputError(say.damaged()) from error


def _gunzip(data: bytes) -> bytes:
    if not data.startswith(_GZIP):
        return data
    # Measured first, since the size in the trailer may lie and a bomb must not reach memory.
    size = 0
    with gzip.GzipFile(fileobj=io.BytesIO(data)) as stream:
        while piece := stream.read(limits.MB):
            size += len(piece)
            limits.check(size, limits.UNPACKED_BYTES, say.too_big_unpacked, limits.MB)
        stream.seek(0)
        return stream.read(size)


def read_tables(data: bytes, options: Options, progress: Progress) -> list[Table]:
    """A meter file's tables: those of a spreadsheet, or OKTE's XML as one."""
    if not _XML.match(data):
        return list(map(home_assistant.upright, read_sheets(data, progress)))
    from sadzobnik.meter import mscons

    limits.check(data.count(b"<"), limits.CELLS, say.too_many_cells)
    return [mscons.read_mscons(decode(data).lstrip(), options, progress)]


def read_sheets(data: bytes, progress: Progress = lambda _: None) -> list[Table]:
    """The sheets of an XLSX or XLS workbook, or a CSV file as one sheet. The content tells which it is."""
    if data.startswith((_ZIP, _XLS)):
        from sadzobnik.meter import workbooks

        return (workbooks.read_xlsx if data.startswith(_ZIP) else workbooks.read_xls)(data, progress)
    if data.startswith((b"%PDF", b"\x89PNG", b"\xff\xd8\xff", _GZIP)) or _XML.match(data):
        raise InputError(say.unknown_format())
    delimited.check_size(data)
    return [delimited.read_csv(decode(data), progress)]
