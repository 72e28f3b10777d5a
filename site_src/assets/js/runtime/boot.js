// Starts Pyodide inside the worker, from a memory snapshot if the browser has one.
/** @import { Downloads } from "./downloads.js" */
/** @import { Release } from "./types.js" */
import { DownloadError } from "./downloads.js";
import { loadSnapshot, saveSnapshot } from "./snapshot.js";
import { checked, fetchStartFiles } from "./start-files.js";
import { EMPTY_MODULE } from "./webassembly.js";

const FOLDER = "/bundles";
const STDLIB = `${FOLDER}/stdlib.zip`;
const WHEEL = `${FOLDER}/sadzobnik.whl`;
const START = `${FOLDER}/start.zip`;

/** The browser is too old for Pyodide. */
export class UnsupportedError extends Error {}

/** @param {Release} release @param {Downloads} downloads @param {(fraction: number) => void} onLoading */
export async function boot(release, downloads, onLoading) {
  /** @type {Record<string, number>} */
  const phases = {};
  const done = (/** @type {string} */ name) => (phases[name] = performance.timeOrigin + performance.now());
  done("worker started");
  // Where WebAssembly is switched off or forbidden, fail now, and not as if the download were at fault.
  new WebAssembly.Module(EMPTY_MODULE);

  const { wasm, bundles } = release;
  // Pyodide keeps its options, and so all that `fsInit` refers to: that must not be the other files.
  const { stdlib, ...files } = fetchStartFiles(release, downloads, onLoading);
  const [binary, loader, snapshot] = await Promise.all([
    files.wasm,
    script(release.root + release.loader.path),
    loadSnapshot(downloads, release.snapshot),
    script(release.root + release.glue.path),
  ]);
  done("WebAssembly read");
  if (!snapshot && !WebAssembly.validate(binary)) throw new UnsupportedError("its WebAssembly is too old");

  // After a failed start, the experimental snapshot options are left out.
  const takeSnapshot = !snapshot && !downloads.distrust && Boolean(await downloads.storage);
  const starting = loader.loadPyodide({
    indexURL: new URL(".", release.root + wasm.path).href,
    lockFileContents: release.lock,
    // The loader would fetch the standard library unchecked, so it gets an empty one, and Python gets ours.
    stdLibURL: release.root + release.emptyZip.path,
    env: { PYTHONPATH: STDLIB },
    async fsInit(/** @type {any} */ FS) {
      FS.mkdir(FOLDER);
      // If this threw, the loader would go on and start a Python that can only crash.
      FS.writeFile(STDLIB, await stdlib.catch(() => new Promise(() => {})), { canOwn: true });
      done("standard library read");
    },
    _loadSnapshot: snapshot,
    _makeSnapshot: takeSnapshot,
  });
  const [pyodide] = await Promise.all([starting, stdlib]);
  done("Pyodide started");

  // A snapshot holds no files, and later imports read these.
  const [startBytes, wheelBytes] = await Promise.all([files.start, files.wheel]);
  pyodide.FS.writeFile(START, startBytes, { canOwn: true });
  pyodide.FS.writeFile(WHEEL, wheelBytes, { canOwn: true });
  if (!snapshot) pyodide.runPython(`import sys; sys.path.append("${START}")`);
  const python = pyodide.pyimport("sadzobnik_in_browser");
  if (!snapshot) python.start(WHEEL);
  // Before any call, so that it holds nothing of the visitor's, and no prices.
  if (takeSnapshot) saveSnapshot(downloads, release.snapshot, pyodide);
  done("calculator imported");

  /** @param {string} name @param {() => void} [onBytes] */
  async function addBundle(name, onBytes) {
    const content = await downloads.get(bundles[name].path, checked(bundles[name]), onBytes);
    pyodide.FS.writeFile(`${FOLDER}/${name}.zip`, content, { canOwn: true });
    python.add_bundle(name);
  }
  return { python, addBundle, phases, restored: Boolean(snapshot) };
}

/** @param {string} url */
function script(url) {
  return import(url).catch((error) => {
    throw new (error instanceof SyntaxError ? UnsupportedError : DownloadError)(`${url}: ${error}`);
  });
}
