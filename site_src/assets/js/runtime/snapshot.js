// A copy of Python's memory just after the imports, so that the next visit need not repeat them.
/** @import { Downloads } from "./downloads.js" */

const CHECKSUM = "X-Checksum";

/**
 * Python would run on from damaged memory and might bill wrongly. Fletcher's sum is quicker than SHA-256.
 * @param {ArrayBuffer} buffer
 */
function checksum(buffer) {
  const words = new Int32Array(buffer, 0, buffer.byteLength >> 2);
  let sum = 0;
  let sumOfSums = 0;
  for (let index = 0; index < words.length; index++) {
    sum = (sum + words[index]) | 0;
    sumOfSums = (sumOfSums + sum) | 0;
  }
  return `${buffer.byteLength} ${sum} ${sumOfSums}`;
}

/** The stored snapshot, if there is a sound one. @param {Downloads} downloads @param {string} path */
export async function loadSnapshot(downloads, path) {
  if (downloads.distrust) await downloads.forget(path);
  const response = await downloads.stored(path);
  const buffer = await response?.arrayBuffer().catch(() => undefined);
  return buffer && checksum(buffer) === response?.headers.get(CHECKSUM) ? buffer : undefined;
}

/** @param {Downloads} downloads @param {string} path @param {any} pyodide */
export function saveSnapshot(downloads, path, pyodide) {
  try {
    const { buffer } = pyodide.makeMemorySnapshot();
    downloads.storeLater(path, () => new Response(buffer, { headers: { [CHECKSUM]: checksum(buffer) } }));
  } catch (error) {
    console.warn(`No memory snapshot, so the next start will be as slow as this one: ${error}`);
  }
}
