"""Takes dynamic linking out of Pyodide's JavaScript and WebAssembly.

Pyodide exports thousands of C symbols and registers each at every start, for compiled extensions to link
against. We load none. An export stays if Pyodide's JavaScript mentions its name; no function's code changes.
"""

import re
from collections.abc import Container, Iterator

from sadzobnik_site.errors import CommandError
from sadzobnik_site.runtime.archives import Files
from sadzobnik_site.runtime.pyodide_package import GLUE, LOADER, WASM

_BINDINGS = re.compile(r"function assignWasmExports\(wasmExports\)\{([^}]*)\}")
_PLAIN_BINDING = re.compile(r'([\w$]+)=Module\["\1"\]=wasmExports\["([\w$]+)"\](?:\.value>>>0)?')
_DECLARATIONS = re.compile(r"var ((?:[\w$]+,){1000,}[\w$]+);")
_WORD = re.compile(r"[\w$]+")
_LINKING = {
    "updateGOT(origExports);": "",
    # This indexes every function, to find those that a library exports among them.
    "updateTableMap(0,wasmTable.length)": "",
    # Each address of a WebGL function costs a compilation, and nothing here draws.
    "of Object.entries(GOT)){": 'of Object.entries(GOT)){if(symName.startsWith("emscripten_gl"))continue;',
}
_HEADER_SIZE = 8
_EXPORT_SECTION = 7


def unlinked(pyodide: Files) -> Files:
    glue = pyodide[GLUE].decode()
    bindings, declarations = _BINDINGS.search(glue), _DECLARATIONS.search(glue)
    if not bindings or not declarations or any(glue.count(call) != 1 for call in _LINKING):
        raise CommandError(f"{GLUE} is not laid out as {__name__} expects; adapt that to this Pyodide")
    rest = glue.replace(bindings[0], "").replace(declarations[0], "") + pyodide[LOADER].decode()
    mentioned = set(_WORD.findall(rest))
    unused = {
        plain[0]: plain
        for binding in bindings[1].split(";")
        if (plain := _PLAIN_BINDING.fullmatch(binding)) and mentioned.isdisjoint(plain.groups())
    }
    edits = {
        bindings[1]: _without(bindings[1], ";", unused),
        declarations[1]: _without(declarations[1], ",", {plain[1] for plain in unused.values()}),
        **_LINKING,
    }
    for old, new in edits.items():
        glue = glue.replace(old, new)
    wasm = _with_exports(pyodide[WASM], {word.encode() for word in _WORD.findall(glue)})
    return {**pyodide, GLUE: glue.encode(), WASM: wasm}


def _without(items: str, separator: str, unwanted: Container[str]) -> str:
    return separator.join(item for item in items.split(separator) if item not in unwanted)


def _with_exports(wasm: bytes, wanted: Container[bytes]) -> bytes:
    start = _HEADER_SIZE
    while True:
        size, content = _read_number(wasm, start + 1)
        if wasm[start] == _EXPORT_SECTION:
            break
        start = content + size
    kept = [entry for name, entry in _exports(wasm, content) if name in wanted]
    section = _number(len(kept)) + b"".join(kept)
    return wasm[: start + 1] + _number(len(section)) + section + wasm[content + size :]


def _exports(wasm: bytes, position: int) -> Iterator[tuple[bytes, bytes]]:
    """Each export's name and whole entry: the name's length, the name, a byte for its kind, an index."""
    count, position = _read_number(wasm, position)
    for _ in range(count):
        length, name = _read_number(wasm, position)
        _, end = _read_number(wasm, name + length + 1)
        yield wasm[name : name + length], wasm[position:end]
        position = end


def _read_number(wasm: bytes, position: int) -> tuple[int, int]:
    """An unsigned LEB128 number, and the position after it."""
    low, more = wasm[position] & 0x7F, wasm[position] & 0x80
    high, end = _read_number(wasm, position + 1) if more else (0, position + 1)
    return high << 7 | low, end


def _number(value: int) -> bytes:
    return bytes([value]) if value < 0x80 else bytes([value & 0x7F | 0x80]) + _number(value >> 7)
