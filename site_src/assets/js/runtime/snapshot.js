// A copy of Python's memory just after the imports, so that the next visit need not repeat them.
// Half of that memory is unused, so only the blocks that hold anything are stored.
/** @import { Downloads } from "./downloads.js" */
/** @typedef {{ size: number, starts: number[], checksum: string }} Contents in 32-bit words */

const CONTENTS = "X-Contents";
const BLOCK_WORDS = 1 << 16;

/** @param {Int32Array<ArrayBuffer>} memory @param {number} start */
const blockAt = (memory, start) => memory.subarray(start, start + BLOCK_WORDS);

/**
 * Python would run on from damaged memory and might bill wrongly. Fletcher's sum is quicker than SHA-256.
 * @param {Int32Array<ArrayBuffer>} memory @param {number[]} starts of its stored blocks
 */
function checksum(memory, starts) {
  let sum = memory.length;
  let sumOfSums = 0;
  for (const start of starts) {
    const block = blockAt(memory, start);
    sum = (sum + start) | 0;
    for (let index = 0; index < block.length; index++) {
      sum = (sum + block[index]) | 0;
      sumOfSums = (sumOfSums + sum) | 0;
    }
  }
  return `${sum} ${sumOfSums}`;
}

/** @param {Int32Array<ArrayBuffer>} memory */
function packed(memory) {
  const starts = [];
  for (let start = 0; start < memory.length; start += BLOCK_WORDS) {
    if (blockAt(memory, start).some(Boolean)) starts.push(start);
  }
  /** @type {Contents} */
  const contents = { size: memory.length, starts, checksum: checksum(memory, starts) };
  const body = new Blob(starts.map((start) => blockAt(memory, start)));
  return new Response(body, { headers: { [CONTENTS]: JSON.stringify(contents) } });
}

/** @param {Response} response */
async function unpacked(response) {
  /** @type {Contents} */
  const contents = JSON.parse(response.headers.get(CONTENTS) ?? "");
  const stored = new Int32Array(await response.arrayBuffer());
  const memory = new Int32Array(contents.size);
  contents.starts.forEach((start, number) => memory.set(blockAt(stored, number * BLOCK_WORDS), start));
  return checksum(memory, contents.starts) === contents.checksum ? memory.buffer : undefined;
}

/** The stored snapshot, if there is a sound one. @param {Downloads} downloads @param {string} path */
export async function loadSnapshot(downloads, path) {
  if (downloads.distrust) await downloads.forget(path);
  const response = await downloads.stored(path);
  return response && unpacked(response).catch(() => undefined);
}

/** @param {Downloads} downloads @param {string} path @param {any} pyodide */
export function saveSnapshot(downloads, path, pyodide) {
  try {
    const memory = new Int32Array(pyodide.makeMemorySnapshot().buffer);
    downloads.storeLater(path, () => packed(memory));
  } catch (error) {
    console.warn(`No memory snapshot, so the next start will be as slow as this one: ${error}`);
  }
}
