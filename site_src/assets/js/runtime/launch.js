// Starts the worker as soon as the page's head has loaded the client, before the page's own script asks for it.
// A blocking script would start it sooner, but hold back the first paint, with its default bill, by as much.
/** @import { Order, Release } from "./types.js" */

const script = /** @type {HTMLScriptElement} */ (document.querySelector("script[data-release]"));
const written = JSON.parse(script.dataset.release ?? "");

/** @type {Release} */
export const release = { ...written, root: new URL(written.root, location.href).href };

/**
 * A worker that has been told to start, and what it has said before anyone listened.
 * @param {boolean} distrust whether it must pass over every stored file
 */
function launch(distrust) {
  const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
  /** @type {Event[]} */
  const missed = [];
  worker.onmessage = worker.onerror = (/** @type {Event} */ event) => void missed.push(event);
  worker.postMessage(/** @type {Order} */ ({ type: "start", release, distrust }));
  const hand = (/** @type {unknown} */ module) => worker.postMessage({ type: "compiled", module });
  compileStored(distrust).then(hand).catch(() => hand(undefined));
  return { worker, missed };
}

/** A worker takes a while to start, in which the page can do its longest job. @param {boolean} distrust */
async function compileStored(distrust) {
  const where = { cacheName: `sadzobnik ${release.root}`, ignoreVary: true };
  const copy = distrust ? undefined : await caches.match(release.root + release.wasm.path, where);
  return copy && WebAssembly.compileStreaming(copy);
}

/** @type {ReturnType<typeof launch>[]} */
const early = [];
try {
  early.push(launch(false));
} catch {
  // The client tries again, and shows the failure.
}

/** @param {boolean} distrust */
export const takeWorker = (distrust) => early.pop() ?? launch(distrust);
