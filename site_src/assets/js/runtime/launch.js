// Starts the worker as soon as the page has loaded the client, before the page's own script asks for it.
// A blocking script would start it sooner, but hold back the first paint, with its default bill, by as much.
/** @import { Release, Start } from "./types.js" */
import { EMPTY_MODULE } from "./webassembly.js";

const carrier = /** @type {HTMLElement} */ (document.querySelector("[data-release]"));
const written = JSON.parse(carrier.dataset.release ?? "");

/** @type {Release} */
export const release = { ...written, root: new URL(written.root, location.href).href };

/** The browser lacks what the worker needs. */
export class OldBrowserError extends Error {}

/**
 * A worker that is starting Python, and what it has said before anyone listened.
 * @param {boolean} distrust whether it must pass over every stored file
 */
function launch(distrust) {
  if (!("DecompressionStream" in self)) throw new OldBrowserError("no DecompressionStream");
  /** @type {Start} */
  const start = { release, distrust, touchPoints: navigator.maxTouchPoints, hasServiceWorker: hasServiceWorker() };
  let knowsModules = false;
  const worker = new Worker(new URL("worker.js", import.meta.url), {
    // A message would reach the worker only once the page is drawn. Its name is there from the first.
    name: JSON.stringify(start),
    get type() {
      knowsModules = true; // a browser without module workers never reads this
      return /** @type {WorkerType} */ ("module");
    },
  });
  if (!knowsModules) {
    worker.terminate();
    throw new OldBrowserError("no module workers");
  }
  /** @type {Event[]} */
  const missed = [];
  worker.onmessage = worker.onerror = (/** @type {Event} */ event) => void missed.push(event);
  return { worker, missed };
}

function hasServiceWorker() {
  try {
    return Boolean(navigator.serviceWorker?.controller);
  } catch {
    return false; // a sandboxed frame may not ask
  }
}

/** The worker cannot start until the page is laid out, and on a first visit the line would lie idle till then. */
function prefetchWebAssembly() {
  new WebAssembly.Module(EMPTY_MODULE); // throws where the download would be wasted
  const href = release.root + release.wasm.path;
  if (!hasServiceWorker()) document.head.append(Object.assign(document.createElement("link"), { rel: "prefetch", href }));
}

/** @type {ReturnType<typeof launch>[]} */
const early = [];
try {
  early.push(launch(false));
  prefetchWebAssembly();
} catch {
  // The client tries again, and shows the failure.
}

/** @param {boolean} distrust */
export const takeWorker = (distrust) => early.pop() ?? launch(distrust);
