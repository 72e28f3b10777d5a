// The Web Worker that runs Python. The client sends it one call at a time.
/** @import { Order, Report, Start } from "./types.js" */
import { UnsupportedError, boot } from "./boot.js";
import { DownloadError, Downloads } from "./downloads.js";

const REPORT_EVERY_MS = 100;
const LARGE_STEP = 0.1;

/** @type {Start} */
const { release, touchPoints, ...page } = JSON.parse(self.name);
const downloads = new Downloads(release.root, page);
/** @type {Awaited<ReturnType<typeof boot>>} */
let runtime;
/** @type {Map<string, Promise<string>>} */
const priceFiles = new Map();
let lastReport = 0;
let lastLargeStep = 0;

/** @param {Report} report */
const send = (report) => self.postMessage(report);

/** @param {Report} report */
function sendSparingly(report) {
  if (performance.now() - lastReport < REPORT_EVERY_MS) return;
  lastReport = performance.now();
  send(report);
}

/** Reports progress. A large step is sent at once, as the download may pause after it. @param {number} fraction */
function onLoading(fraction) {
  if (fraction - lastLargeStep > LARGE_STEP) [lastReport, lastLargeStep] = [-Infinity, fraction];
  sendSparingly({ type: "loading", fraction });
}

const stillWorking = () => sendSparingly({ type: "working" });

/** @param {string} path */
function priceFile(path) {
  const whole = async (/** @type {Response} */ response) => {
    const text = await response.text();
    JSON.parse(text);
    return text;
  };
  let text = priceFiles.get(path);
  if (!text) {
    text = downloads.get(`${release.prices}${path}.gz`, whole, stillWorking);
    priceFiles.set(path, text);
    text.catch(() => priceFiles.delete(path));
  }
  return text;
}

async function start() {
  send({ type: "working" });
  // Pyodide keeps iPads off a feature that crashes them, and knows them by this property, which workers lack.
  Object.defineProperty(navigator, "maxTouchPoints", { value: touchPoints });
  priceFile("index.json");
  runtime = await boot(release, downloads, onLoading);
  send({ type: "ready", restored: runtime.restored });
}

/** @param {Extract<Order, { type: "call" }>} order */
async function call({ name, json, files }) {
  send({ type: "working" });
  lastReport = performance.now(); // a quick call needs no progress
  const contents = await Promise.all(
    files.map(async (file) => ({ name: file.name, content: await file.arrayBuffer() })),
  );
  const progress = (/** @type {number} */ fraction) => sendSparingly({ type: "progress", fraction });
  for (;;) {
    const written = runtime.python.call(name, json, contents, progress);
    if (written.startsWith('{"result"')) return send({ type: "result", json: written });
    const answer = JSON.parse(written);
    if (answer.bundle) await runtime.addBundle(answer.bundle, stillWorking);
    const paths = /** @type {string[]} */ (answer.need ?? []);
    const texts = await Promise.all(paths.map(priceFile));
    paths.forEach((path, index) => runtime.python.provide(path, texts[index]));
  }
}

/** @param {unknown} error */
function startFailed(error) {
  const cause = error instanceof DownloadError ? "download" : error instanceof UnsupportedError ? "old" : "start";
  send({ type: "failed", cause, detail: String(error) });
}

/** The interpreter still works after a Python exception or an unreadable file. @param {any} error */
function callFailed(error) {
  const sound = (error?.name === "PythonError" && error.type !== "MemoryError") || error instanceof DOMException;
  const detail = String(error);
  if (error instanceof DownloadError) send({ type: "lacking", detail });
  else send(sound ? { type: "error", detail } : { type: "failed", cause: "crash", detail });
}

self.onmessage = (/** @type {MessageEvent<Order>} */ { data: order }) => {
  if (order.type === "prefetch") order.paths.forEach(priceFile);
  else if (order.type === "call") call(order).catch(callFailed);
  // A file that does not come now is fetched when it is needed.
  else downloads.keep(order.published, release.snapshot).catch(() => {});
};
start().catch(startFailed);
