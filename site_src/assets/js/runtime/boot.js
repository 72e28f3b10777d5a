// Starts Pyodide inside the worker, from a memory snapshot if the browser has one.
/** @import { Downloads } from "./downloads.js" */
/** @import { Download, Release } from "./types.js" */
import { DownloadError } from "./downloads.js";
import { loadSnapshot, saveSnapshot } from "./snapshot.js";
import { EMPTY_MODULE } from "./webassembly.js";

const FOLDER = "/bundles";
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

  const { wasm, wheel, bundles } = release;
  const count = counter([wasm, bundles.stdlib, bundles.start, wheel], onLoading);
  // Pyodide's loader shows no progress, and never settles if a file fails. So we fetch and check its two
  // large files first, and it then gets them from the service worker or the HTTP cache.
  const [binary, , loader, snapshot] = await Promise.all([
    downloads.getForPyodide(wasm.path, checked(wasm), count(wasm)),
    downloads.getForPyodide(bundles.stdlib.path, checked(bundles.stdlib), count(bundles.stdlib)),
    script(release.root + release.loader.path),
    loadSnapshot(downloads, release.snapshot),
    script(release.root + release.glue.path),
  ]);
  done("files read");
  // Our own files are needed last, so they come down while the processor is busy starting Pyodide.
  const ours = Promise.all([bundles.start, wheel].map((file) => downloads.get(file.path, checked(file), count(file))));
  ours.catch(() => {}); // it is awaited below
  if (!snapshot && !WebAssembly.validate(binary)) throw new UnsupportedError("its WebAssembly is too old");

  // After a failed start, the experimental snapshot options are left out.
  const takeSnapshot = !snapshot && !downloads.distrust && Boolean(await downloads.storage);
  const pyodide = await loader.loadPyodide({
    indexURL: new URL(".", release.root + wasm.path).href,
    stdLibURL: release.root + bundles.stdlib.path,
    lockFileContents: release.lock,
    _loadSnapshot: snapshot,
    _makeSnapshot: takeSnapshot,
  });
  done("Pyodide started");

  // A snapshot holds no files, and later imports read these.
  const [startBytes, wheelBytes] = await ours;
  pyodide.FS.mkdir(FOLDER);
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

/** @param {Download[]} files @param {(fraction: number) => void} report */
function counter(files, report) {
  const total = files.reduce((sum, file) => sum + file.size, 0);
  const received = new Map();
  return (/** @type {Download} */ file) => (/** @type {number} */ count) => {
    received.set(file, count);
    report([...received.values()].reduce((sum, part) => sum + part) / total);
  };
}

/** A function that gives a response's bytes, if they are this file's. @param {Download} file */
const checked = (file) => async (/** @type {Response} */ response) => {
  const content = new Uint8Array(await response.arrayBuffer());
  if (content.length !== file.size) throw new Error(`${content.length} bytes in place of ${file.size}`);
  // Over plain HTTP a browser offers no hashing, and stores nothing either.
  const digest = await crypto.subtle?.digest("SHA-256", content);
  if (digest && new DataView(digest).getBigUint64(0) !== BigInt(`0x${file.sha256}`)) throw new Error("damaged");
  return content;
};

/** @param {string} url */
function script(url) {
  return import(url).catch((error) => {
    throw new (error instanceof SyntaxError ? UnsupportedError : DownloadError)(`${url}: ${error}`);
  });
}
