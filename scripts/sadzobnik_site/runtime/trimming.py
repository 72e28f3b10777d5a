"""Takes out of Pyodide's JavaScript and WebAssembly what slows its start and serves nothing of ours.

Most of it is there for compiled extensions to link against, and we load none: thousands of C symbols that are
registered at every start, and JavaScript for WebGL, SDL and the like. No WebAssembly function's code changes.
"""

import re
from collections.abc import Container

from sadzobnik_site.errors import CommandError
from sadzobnik_site.runtime import esbuild, wasm
from sadzobnik_site.runtime.archives import Files
from sadzobnik_site.runtime.pyodide_package import GLUE, LOADER, WASM

_WEBGL = "emscripten_gl"
_LINKING = {
    "updateGOT(origExports);": "",
    # This indexes every function, to find those that a library exports among them.
    "updateTableMap(0,wasmTable.length)": "",
    "of Object.entries(GOT)){": f'of Object.entries(GOT)){{if(symName.startsWith("{_WEBGL}"))continue;',
}
# The same objects without Python source, for which the browser would have to compile CPython's compiler.
_BASE = "API._pyodide._base"
_CORE = 'API.rawRun("import _pyodide_core")'
_COMPILING = {
    _CORE: f"API.config._loadSnapshot?[]:{_CORE}",
    f'{_BASE}.eval_code("{{}}")': f"{_BASE}.builtins.dict()",
    **{
        f'API.runPythonInternal("import {name}; {name}{member}")': f'{_BASE}.import_module("{name}"){member}'
        for name, member in (("importlib", ""), ("__main__", ".__dict__"), ("builtins", ".__dict__"))
    },
}
_READ_BY_OUR_WORKER = ("HEAPU8", "growMemory")

_WORD = re.compile(r"[\w$]+")
_BINDINGS = re.compile(r"function assignWasmExports\(wasmExports\)\{([^}]*)\}")
_PLAIN_BINDING = re.compile(r'([\w$]+)=Module\["\1"\]=wasmExports\["([\w$]+)"\](?:\.value>>>0)?')
_DECLARATIONS = re.compile(r"var ((?:[\w$]+,){1000,}[\w$]+);")
_OFFERED = re.compile(r"var wasmImports=\{([^}]*)\}")
_SIGNATURE = re.compile(r'(?<=[;}])([\w$]+)\.sig="\w*";')
_EXPOSED = re.compile(r'(?<=[;}])Module\["([\w$]+)"\]=\1;')
_BODY = re.compile(r"\{(var moduleRtn;.*);return moduleRtn\}", re.DOTALL)


def trimmed(pyodide: Files) -> Files:
    glue, loader = pyodide[GLUE].decode(), pyodide[LOADER].decode()
    for old, new in (_LINKING | _COMPILING).items():
        _found(re.compile(re.escape(old)), glue)
        glue = glue.replace(old, new)
    glue = _without_unused_exports(glue, loader)
    needed = {name for name in wasm.imports(pyodide[WASM]) if not name.startswith(_WEBGL)}
    glue = _shaken(_without_unused_library(glue, loader, needed))
    return {**pyodide, GLUE: glue.encode(), WASM: wasm.with_exports(pyodide[WASM], set(_WORD.findall(glue)))}


def _found(pattern: re.Pattern[str], glue: str) -> re.Match[str]:
    if len(matches := list(pattern.finditer(glue))) != 1:
        raise CommandError(f"{GLUE} is not laid out as {__name__} expects; adapt that to this Pyodide")
    return matches[0]


def _without_unused_exports(glue: str, loader: str) -> str:
    """An export of WebAssembly's stays if the JavaScript mentions its name."""
    bindings, declarations = _found(_BINDINGS, glue), _found(_DECLARATIONS, glue)
    mentioned = set(_WORD.findall(glue.replace(bindings[0], "").replace(declarations[0], "") + loader))
    unused = {
        plain[0]: plain[1]
        for binding in bindings[1].split(";")
        if (plain := _PLAIN_BINDING.fullmatch(binding)) and mentioned.isdisjoint(plain.groups())
    }
    glue = glue.replace(bindings[1], _without(bindings[1], ";", unused))
    return glue.replace(declarations[1], _without(declarations[1], ",", set(unused.values())))


def _without(items: str, separator: str, unwanted: Container[str]) -> str:
    return separator.join(item for item in items.split(separator) if item not in unwanted)


def _without_unused_library(glue: str, loader: str, needed: Container[str]) -> str:
    """Lets go of each function of Emscripten's that WebAssembly does not import and nobody looks up."""
    offered = _found(_OFFERED, glue)[1]
    kept = [entry for entry in offered.split(",") if entry.partition(":")[0] in needed]
    functions = {entry.rpartition(":")[2] for entry in kept}
    glue = glue.replace(offered, ",".join(kept))
    glue = _SIGNATURE.sub(lambda found: found[0] if found[1] in functions else "", glue)
    looked_up = {*re.findall(r'[."]([\w$]+)', _EXPOSED.sub("", glue) + loader), *_READ_BY_OUR_WORKER}
    return _EXPOSED.sub(lambda found: found[0] if found[1] in looked_up else "", glue)


def _shaken(glue: str) -> str:
    """esbuild drops unused code only at a module's top level, and none where an `eval` could reach it."""
    body = _found(_BODY, glue)
    module = re.sub(r"\beval\(", "(0,eval)(", body[1]) + ";USED(moduleRtn)"
    arguments = ("glue.js", "--tree-shaking=true", "--minify-whitespace")
    shaken = esbuild.built(f"trim {GLUE}", {"glue.js": module.encode()}, arguments)["glue.js"].decode()
    return glue[: body.start(1)] + shaken.replace("USED(moduleRtn)", "") + glue[body.end(1) :]
