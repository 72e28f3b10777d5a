// Starts Pyodide in the current folder and writes to traced.json which modules each step of steps.json loads.
import { readFileSync, writeFileSync } from "node:fs";
import { loadPyodide } from "./pyodide.mjs";

const TRACE = `
import json, sys
from importlib import import_module

def built_in(module):
    return getattr(getattr(module, "__spec__", None), "origin", None) == "frozen"

sys.path += ["/wheel.zip", "/libraries.zip"]
loaded = {}
for step in json.loads(steps):
    before = set(sys.modules) if loaded else set()
    for name in step["required"]:
        import_module(name)
    for name in step["optional"]:
        try:
            import_module(name)
        except ImportError:
            pass
    added = [name for name in sys.modules if name not in before]
    loaded[step["name"]] = [name for name in added if not built_in(sys.modules[name])]
    if not step["kept"]:
        for name in added:
            del sys.modules[name]
json.dumps(loaded)
`;

try {
  const lock = JSON.parse(readFileSync("pyodide-lock.json", "utf8"));
  const pyodide = await loadPyodide({ indexURL: process.cwd(), lockFileContents: { ...lock, packages: {} } });
  for (const name of ["wheel.zip", "libraries.zip"]) pyodide.FS.writeFile(`/${name}`, readFileSync(name));
  pyodide.globals.set("steps", readFileSync("steps.json", "utf8"));
  writeFileSync("traced.json", pyodide.runPython(TRACE));
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
