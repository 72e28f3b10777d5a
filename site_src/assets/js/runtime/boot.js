// Starts Pyodide inside the worker, from a memory snapshot if the browser has one.
/** @import { Downloads } from "./downloads.js" */
/** @import { Release } from "./types.js" */
import { DownloadError } from "./downloads.js";
import { loadSnapshot, saveSnapshot } from "./snapshot.js";
import { checked, fetchStartFiles } from "./start-files.js";
import { EMPTY_MODULE } from "./webassembly.js";

const FOLDER = "/bundles";
const WHEEL = `${FOLDER}/sadzobnik.whl`;
const START = `${FOLDER}/start.zip`;

/** The browser is too old for Pyodide. */
export class UnsupportedError extends Error {}

/** @param {Release} release @param {Downloads} downloads @param {(fraction: number) => void} onLoading */
export async function boot(release, downloads, onLoading) {
  // Where WebAssembly is switched off or forbidden, fail now, and not as if the download were at fault.
  new WebAssembly.Module(EMPTY_MODULE);

  const { wasm, stdlib, bundles } = release;
  const { pyodideFiles, calculatorFiles } = fetchStartFiles(release, downloads, onLoading);
  const [[binary], loader, snapshot] = await Promise.all([
    pyodideFiles,
    script(release.root + release.loader.path),
    loadSnapshot(downloads, release.snapshot),
    script(release.root + release.glue.path),
  ]);
  if (!snapshot && !WebAssembly.validate(binary)) throw new UnsupportedError("its WebAssembly is too old");

  // After a failed start, the experimental snapshot options are left out.
  const takeSnapshot = !snapshot && !downloads.distrust && Boolean(await downloads.storage);
  const pyodide = await loader.loadPyodide({
    indexURL: new URL(".", release.root + wasm.path).href,
    lockFileContents: release.lock,
    stdLibURL: release.root + stdlib.path,
    _loadSnapshot: snapshot,
    _makeSnapshot: takeSnapshot,
  });

  // A snapshot holds no files, and later imports read these.
  const [startBytes, wheelBytes] = await calculatorFiles;
  pyodide.FS.mkdir(FOLDER);
  pyodide.FS.writeFile(START, startBytes, { canOwn: true });
  pyodide.FS.writeFile(WHEEL, wheelBytes, { canOwn: true });
  if (!snapshot) pyodide.runPython(`import sys; sys.path.append("${START}")`);
  const python = pyodide.pyimport("sadzobnik_in_browser");
  if (!snapshot) python.start(WHEEL);
  // The snapshot is taken before any call, so it holds no prices and nothing that the visitor typed.
  if (takeSnapshot) saveSnapshot(downloads, release.snapshot, pyodide);

  /** @param {string} name @param {() => void} onBytes */
  async function addBundle(name, onBytes) {
    const content = await downloads.get(bundles[name].path, checked(bundles[name]), onBytes);
    pyodide.FS.writeFile(`${FOLDER}/${name}.zip`, content, { canOwn: true });
    python.add_bundle(name);
  }
  return { python, addBundle, restored: Boolean(snapshot) };
}

/** @param {string} url */
function script(url) {
  return import(url).catch((error) => {
    throw new (error instanceof SyntaxError ? UnsupportedError : DownloadError)(`${url}: ${error}`);
  });
}
