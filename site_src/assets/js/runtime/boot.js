// Starts Pyodide inside the worker, from a memory snapshot if the browser has one.
/** @import { Downloads } from "./downloads.js" */
/** @import { Download, Release } from "./types.js" */
import { DownloadError } from "./downloads.js";
import { loadSnapshot, saveSnapshot } from "./snapshot.js";

const FOLDER = "/bundles";
const WHEEL = `${FOLDER}/sadzobnik.whl`;
const EMPTY_MODULE = new Uint8Array([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]);

/**
 * @param {Release} release
 * @param {Downloads} downloads
 * @param {object} help
 * @param {Promise<WebAssembly.Module | undefined>} help.compiled by the page, if the file was stored
 * @param {(fraction: number) => void} help.onLoading
 * @param {() => Promise<string[][]>} help.pricesAtHand
 */
export async function boot(release, downloads, { compiled, onLoading, pricesAtHand }) {
  /** @type {Record<string, number>} */
  const phases = {};
  /** @template T @param {string} name @param {T} value */
  const done = (name, value) => ((phases[name] = performance.timeOrigin + performance.now()), value);
  done("worker started", undefined);
  // Where WebAssembly is switched off or forbidden, fail now, and not as if the download were at fault.
  new WebAssembly.Module(EMPTY_MODULE);

  const count = counter([release.wasm, release.bundles.start, release.wheel], onLoading);
  const wasm = compiled
    .then((module) => module ?? downloads.get(release.wasm.path, compile, count(release.wasm)))
    .then((module) => done("WebAssembly compiled", module));
  // The wheel is needed last, so it comes down while the processor is busy and the line would be idle.
  const comingWheel = wasm.then(() => bytes(downloads, release.wheel, count(release.wheel)));
  comingWheel.catch(() => {}); // it is awaited below
  const [stdlib, loader, glue, snapshot] = await Promise.all([
    bytes(downloads, release.bundles.start, count(release.bundles.start)),
    script(release.root + release.loader.path),
    script(release.root + release.glue.path),
    loadSnapshot(downloads, release.snapshot),
  ]);
  done("files read", undefined);

  /** @param {object} settings */
  async function createPyodideModule(settings) {
    const emscripten = await glue.default(settings);
    snapshot?.fill(emscripten);
    return done("instantiated", emscripten);
  }
  const takeSnapshot = !snapshot && Boolean(await downloads.storage);
  const options = {
    createPyodideModule,
    lockFileContents: release.lock,
    _loadSnapshot: snapshot?.header,
    _makeSnapshot: takeSnapshot,
  };
  const [wheel, pyodide] = await Promise.all([
    comingWheel,
    withOurFiles(wasm, stdlib, (files) => loader.loadPyodide({ ...files, ...options })),
  ]);
  done("Pyodide started", undefined);

  // A snapshot holds no files, and later imports read these.
  pyodide.FS.mkdir(FOLDER);
  pyodide.FS.writeFile(WHEEL, wheel, { canOwn: true });
  const python = pyodide.pyimport("sadzobnik_in_browser");
  if (!snapshot) python.start(WHEEL);
  if (takeSnapshot) {
    // Before any call, so that it holds nothing of the visitor's, and no prices.
    python.rehearse("form", JSON.stringify(await pricesAtHand()));
    saveSnapshot(downloads, release.snapshot, pyodide);
  }
  done("calculator imported", undefined);

  /** @param {string} name @param {() => void} [onBytes] */
  async function addBundle(name, onBytes) {
    const content = await bytes(downloads, release.bundles[name], onBytes);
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

/** @param {Downloads} downloads @param {Download} file @param {(received: number) => void} [onBytes] */
function bytes(downloads, file, onBytes) {
  const whole = async (/** @type {Response} */ response) => {
    const content = new Uint8Array(await response.arrayBuffer());
    if (content.length !== file.size) throw new Error(`${content.length} bytes in place of ${file.size}`);
    // Over plain HTTP a browser offers no hashing, and stores nothing either.
    const digest = await crypto.subtle?.digest("SHA-256", content);
    if (digest && new DataView(digest).getBigUint64(0) !== BigInt(`0x${file.sha256}`)) throw new Error("damaged");
    return content;
  };
  return downloads.get(file.path, whole, onBytes);
}

/** @param {Response} response */
const compile = (response) => WebAssembly.compileStreaming(response);

/** @param {string} url */
function script(url) {
  return import(url).catch((error) => Promise.reject(new DownloadError(`${url}: ${error}`)));
}

/**
 * Pyodide's loader fetches its two big files itself, and never settles if WebAssembly fails to start.
 * It has no option for either, so the two functions that it uses are ours while it runs.
 * @param {Promise<WebAssembly.Module>} compiled
 * @param {Uint8Array} stdlib
 * @param {(files: { indexURL: string, stdLibURL: string }) => Promise<any>} load
 */
async function withOurFiles(compiled, stdlib, load) {
  const { fetch } = self;
  const { instantiateStreaming } = WebAssembly;
  const indexURL = "pyodide://held/";
  try {
    return await new Promise((resolve, reject) => {
      const held = /** @type {any} */ ({ ok: true, arrayBuffer: () => stdlib.buffer });
      self.fetch = async (url, options) => (String(url).startsWith(indexURL) ? held : fetch(url, options));
      WebAssembly.instantiateStreaming = (_, imports) => {
        const made = compiled.then(async (module) => ({ module, instance: await WebAssembly.instantiate(module, imports) }));
        made.catch(reject);
        return made;
      };
      load({ indexURL, stdLibURL: `${indexURL}stdlib` }).then(resolve, reject);
    });
  } finally {
    self.fetch = fetch;
    WebAssembly.instantiateStreaming = instantiateStreaming;
  }
}
