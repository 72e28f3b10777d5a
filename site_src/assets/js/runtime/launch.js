// Reads which release the page belongs to, and starts a worker for it.
/** @import { Release, Start } from "./types.js" */

const carrier = /** @type {HTMLElement} */ (document.querySelector("[data-release]"));
const written = JSON.parse(carrier.dataset.release ?? "");

/** @type {Release} */
export const release = { ...written, root: new URL(written.root, location.href).href };

/** The browser lacks what the worker needs. */
export class OldBrowserError extends Error {}

/**
 * A new worker, which starts Python at once.
 * @param {boolean} distrust whether it must pass over every stored file
 */
export function launch(distrust) {
  if (!("DecompressionStream" in self)) throw new OldBrowserError("no DecompressionStream");
  /** @type {Start} */
  const start = { release, distrust, touchPoints: navigator.maxTouchPoints, hasServiceWorker: hasServiceWorker() };
  let knowsModules = false;
  const worker = new Worker(new URL("worker.js", import.meta.url), {
    name: JSON.stringify(start), // the worker reads its settings from its name
    get type() {
      knowsModules = true; // a browser without module workers never reads this
      return /** @type {WorkerType} */ ("module");
    },
  });
  if (!knowsModules) {
    worker.terminate();
    throw new OldBrowserError("no module workers");
  }
  return worker;
}

function hasServiceWorker() {
  try {
    return Boolean(navigator.serviceWorker?.controller);
  } catch {
    return false; // a sandboxed frame may not ask
  }
}
