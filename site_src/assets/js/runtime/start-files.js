// Fetches and checks the files that Python starts from.
/** @import { Downloads } from "./downloads.js" */
/** @import { Download, Release } from "./types.js" */

/**
 * The calculator's own files come second, while the processor is busy starting Pyodide.
 * @param {Release} release @param {Downloads} downloads @param {(fraction: number) => void} onLoading
 */
export function fetchStartFiles({ wasm, stdlib, wheel, bundles }, downloads, onLoading) {
  const count = counter([wasm, stdlib, bundles.start, wheel], onLoading);
  // Pyodide's loader shows no progress and reports no failed download. So we fetch and check its files first,
  // and it then gets them from the service worker or the HTTP cache.
  const pyodideFiles = Promise.all(
    [wasm, stdlib].map((file) => downloads.getForPyodide(file.path, checked(file), count(file))),
  );
  const calculatorFiles = pyodideFiles.then(() =>
    Promise.all([bundles.start, wheel].map((file) => downloads.get(file.path, checked(file), count(file)))),
  );
  calculatorFiles.catch(() => {}); // a failure is thrown where the files are awaited
  return { pyodideFiles, calculatorFiles };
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
export const checked = (file) => async (/** @type {Response} */ response) => {
  const content = new Uint8Array(await response.arrayBuffer());
  if (content.length !== file.size) throw new Error(`${content.length} bytes in place of ${file.size}`);
  // Over plain HTTP a browser offers no hashing, and stores nothing either.
  if (crypto.subtle && (await sha256(content)) !== file.sha256) throw new Error("damaged");
  return content;
};

/** The first 16 hexadecimal digits of the hash. @param {BufferSource} content */
export async function sha256(content) {
  const digest = await crypto.subtle.digest("SHA-256", content);
  return new DataView(digest).getBigUint64(0).toString(16).padStart(16, "0");
}
