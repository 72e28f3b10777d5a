// Fetches and checks the files that Python starts from, in the order in which it needs them.
/** @import { Downloads } from "./downloads.js" */
/** @import { Download, Release } from "./types.js" */

// The next file is asked for when this little of one is left, so that the line is never idle.
const LAST_BYTES = 300_000;

/**
 * Each file comes down while the processor is busy with the one before it. Await them in that order:
 * once one has failed, those after it may never settle.
 * @param {Release} release @param {Downloads} downloads @param {(fraction: number) => void} onLoading
 */
export function fetchStartFiles({ wasm, wheel, bundles }, downloads, onLoading) {
  const count = counter([wasm, bundles.stdlib, bundles.start, wheel], onLoading);

  /** @param {Download} file @param {Promise<void>} [turn] */
  function fetchInTurn(file, turn = Promise.resolve()) {
    let passTurn = () => {};
    /** @type {Promise<void>} */
    const nextTurn = new Promise((resolve) => (passTurn = () => resolve()));
    const onBytes = (/** @type {number} */ received) => {
      count(file, received);
      if (file.size - received < LAST_BYTES) passTurn();
    };
    // Pyodide's loader shows no progress, and never settles if the WebAssembly fails. So we fetch and check
    // that too, and it then gets it from the service worker or the HTTP cache.
    const get = file === wasm ? "getForPyodide" : "get";
    const content = turn.then(() => downloads[get](file.path, checked(file), onBytes));
    content.then(passTurn, () => {}); // a failure is thrown where the content is awaited
    return { content, nextTurn };
  }

  const first = fetchInTurn(wasm);
  const second = fetchInTurn(bundles.stdlib, first.nextTurn);
  return {
    wasm: first.content,
    stdlib: second.content,
    start: fetchInTurn(bundles.start, second.nextTurn).content,
    wheel: fetchInTurn(wheel, second.nextTurn).content,
  };
}

/** @param {Download[]} files @param {(fraction: number) => void} report */
function counter(files, report) {
  const total = files.reduce((sum, file) => sum + file.size, 0);
  const received = new Map();
  return (/** @type {Download} */ file, /** @type {number} */ count) => {
    received.set(file, count);
    report([...received.values()].reduce((sum, part) => sum + part) / total);
  };
}

/** A function that gives a response's bytes, if they are this file's. @param {Download} file */
export const checked = (file) => async (/** @type {Response} */ response) => {
  const content = new Uint8Array(await response.arrayBuffer());
  if (content.length !== file.size) throw new Error(`${content.length} bytes in place of ${file.size}`);
  // Over plain HTTP a browser offers no hashing, and stores nothing either.
  const digest = await crypto.subtle?.digest("SHA-256", content);
  if (digest && new DataView(digest).getBigUint64(0) !== BigInt(`0x${file.sha256}`)) throw new Error("damaged");
  return content;
};
