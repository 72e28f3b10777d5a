// A copy of Python's memory just after the imports, so that the next visit need not repeat them.
/** @import { Downloads } from "./downloads.js" */

const CHECKSUM = "X-Checksum";

/**
 * Python would run on from damaged memory and might bill wrongly, so every word counts.
 * @param {ArrayBuffer} buffer
 */
function checksum(buffer) {
  const words = new Int32Array(buffer, 0, buffer.byteLength >>> 2);
  let sum = 0;
  let sumOfSums = 0;
  for (let index = 0; index < words.length; index++) {
    sum = (sum + words[index]) | 0;
    sumOfSums = (sumOfSums + sum) | 0;
  }
  return `${buffer.byteLength} ${sum} ${sumOfSums}`;
}

/** @param {Downloads} downloads @param {string} path */
export async function loadSnapshot(downloads, path) {
  const response = await downloads.stored(path);
  const buffer = await response?.arrayBuffer().catch(() => undefined);
  return buffer && checksum(buffer) === response?.headers.get(CHECKSUM) ? buffer : undefined;
}

/** @param {Downloads} downloads @param {string} path @param {() => Uint8Array<ArrayBuffer>} take */
export function saveSnapshot(downloads, path, take) {
  try {
    const snapshot = take();
    downloads.storeLater(path, () => new Response(snapshot, { headers: { [CHECKSUM]: checksum(snapshot.buffer) } }));
  } catch (error) {
    console.warn(`No memory snapshot, so the next start will be as slow as this one: ${error}`);
  }
}
