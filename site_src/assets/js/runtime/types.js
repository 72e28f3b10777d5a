/**
 * @typedef {object} Download
 * @property {string} path from the site's root
 * @property {number} size in bytes, once inflated
 * @property {string} sha256 its first 16 digits, once inflated
 *
 * @typedef {object} Release The files that belong together, as the page's head names them.
 * @property {string} id
 * @property {string} root the site's address
 * @property {string} prices the folder of price files
 * @property {string} snapshot where the browser keeps its memory snapshot; no host has this file
 * @property {Download} loader
 * @property {Download} glue
 * @property {Download} wasm
 * @property {Download} stdlib
 * @property {Download} wheel
 * @property {Record<string, Download>} bundles
 * @property {object} lock
 *
 * @typedef {object} Published What the host has now: runtime/release.json.
 * @property {string} id
 * @property {string[]} folders every folder with a hash in its name
 * @property {string[]} start the files that start-up needs
 * @property {string[]} offline the files to keep once Python has started
 *
 * @typedef {"download" | "start" | "old" | "crash"} Cause
 *
 * @typedef {{ release: Release, distrust: boolean, touchPoints: number, hasServiceWorker: boolean }} Start
 *
 * @typedef {{ type: "prefetch", paths: string[] }
 *   | { type: "call", name: string, json: string, files: File[] }
 *   | { type: "store", published?: Published }} Order
 *
 * @typedef {{ type: "loading" | "progress", fraction: number }
 *   | { type: "ready", restored: boolean }
 *   | { type: "working" }
 *   | { type: "result", json: string }
 *   | { type: "error", detail: string }
 *   | { type: "lacking", detail: string }
 *   | { type: "failed", cause: Cause, detail: string }} Report
 */
export {};
