"""Reads a WebAssembly file's imports, and drops exports from it."""

from collections.abc import Container, Iterator

_HEADER_SIZE = 8
_IMPORT_SECTION, _EXPORT_SECTION = 2, 7
_FUNCTION, _GLOBAL = 0, 3


def imports(wasm: bytes) -> Iterator[str]:
    """The names of the functions and globals that it needs. It may need nothing else."""
    count, position = _read_number(wasm, _section(wasm, _IMPORT_SECTION)[1])
    for _ in range(count):
        _, position = _read_name(wasm, position)
        name, position = _read_name(wasm, position)
        if wasm[position] not in (_FUNCTION, _GLOBAL):
            raise ValueError(f"{name} is neither a function nor a global")
        position = _read_number(wasm, position + 1)[1] + (wasm[position] == _GLOBAL)  # it may be mutable
        yield name


def with_exports(wasm: bytes, wanted: Container[str]) -> bytes:
    start, content, end = _section(wasm, _EXPORT_SECTION)
    kept = [entry for name, entry in _exports(wasm, content) if name in wanted]
    section = _number(len(kept)) + b"".join(kept)
    return wasm[: start + 1] + _number(len(section)) + section + wasm[end:]


def _section(wasm: bytes, kind: int) -> tuple[int, int, int]:
    """Where it starts, where its content does, and where it ends."""
    start = _HEADER_SIZE
    while True:
        size, content = _read_number(wasm, start + 1)
        if wasm[start] == kind:
            return start, content, content + size
        start = content + size


def _exports(wasm: bytes, position: int) -> Iterator[tuple[str, bytes]]:
    """Each export's name and whole entry: the name, a byte for its kind, an index."""
    count, position = _read_number(wasm, position)
    for _ in range(count):
        name, kind = _read_name(wasm, position)
        _, end = _read_number(wasm, kind + 1)
        yield name, wasm[position:end]
        position = end


def _read_name(wasm: bytes, position: int) -> tuple[str, int]:
    length, start = _read_number(wasm, position)
    return wasm[start : start + length].decode(), start + length


def _read_number(wasm: bytes, position: int) -> tuple[int, int]:
    """An unsigned LEB128 number, and the position after it."""
    low, more = wasm[position] & 0x7F, wasm[position] & 0x80
    high, end = _read_number(wasm, position + 1) if more else (0, position + 1)
    return high << 7 | low, end


def _number(value: int) -> bytes:
    return bytes([value]) if value < 0x80 else bytes([value & 0x7F | 0x80]) + _number(value >> 7)
