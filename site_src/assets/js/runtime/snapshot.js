// A copy of Python's memory just after the imports, so that the next visit need not repeat them.
// Most of that memory is empty, so only the pages in use are stored, after Pyodide's own header.
/** @import { Downloads } from "./downloads.js" */
import { free } from "./downloads.js";

const LAYOUT = "X-Layout";
const CHECKSUM = "X-Checksum";
const PAGE = 65536;

/**
 * @typedef {object} Layout
 * @property {number} header its size in bytes
 * @property {number} pages how many the memory has
 * @property {number[]} used the numbers of those that are stored
 */

/**
 * Python would run on from damaged memory and might bill wrongly, so every word counts.
 * @param {ArrayBuffer} buffer @param {string} layout
 */
function checksum(buffer, layout) {
  let sum = 0;
  let sumOfSums = 0;
  for (const words of [Int32Array.from(new TextEncoder().encode(layout)), new Int32Array(buffer)]) {
    for (let index = 0; index < words.length; index++) {
      sum = (sum + words[index]) | 0;
      sumOfSums = (sumOfSums + sum) | 0;
    }
  }
  return `${buffer.byteLength} ${sum} ${sumOfSums}`;
}

/**
 * The stored snapshot, if there is a sound one: a header for Pyodide, and a function that fills the memory.
 * @param {Downloads} downloads @param {string} path
 */
export async function loadSnapshot(downloads, path) {
  const response = await downloads.stored(path);
  const buffer = (await response?.arrayBuffer().catch(() => undefined)) ?? new ArrayBuffer(0);
  const written = response?.headers.get(LAYOUT);
  if (buffer.byteLength % 4 || !written) return undefined;
  if (checksum(buffer, written) !== response?.headers.get(CHECKSUM)) return undefined;
  const { header, pages, used } = /** @type {Layout} */ (JSON.parse(written));
  return {
    header: buffer.slice(0, header),
    /** @param {any} emscripten */
    fill(emscripten) {
      if (emscripten.HEAPU8.length < pages * PAGE) emscripten.growMemory(pages * PAGE);
      used.forEach((page, index) => {
        emscripten.HEAPU8.set(new Uint8Array(buffer, header + index * PAGE, PAGE), page * PAGE);
      });
      free(buffer);
    },
  };
}

/** @param {Downloads} downloads @param {string} path @param {any} pyodide */
export function saveSnapshot(downloads, path, pyodide) {
  try {
    const whole = pyodide.makeMemorySnapshot().buffer;
    downloads.storeLater(path, () => packed(whole));
  } catch (error) {
    console.warn(`No memory snapshot, so the next start will be as slow as this one: ${error}`);
  }
}

/** @param {ArrayBuffer} whole Pyodide's snapshot, whose second word is the size of its header */
function packed(whole) {
  const header = new Uint32Array(whole)[1];
  const pages = (whole.byteLength - header) / PAGE;
  const start = (/** @type {number} */ page) => header + page * PAGE;
  const used = [...Array(pages).keys()].filter((page) => !isEmpty(new Int32Array(whole, start(page), PAGE / 4)));
  const content = new Uint8Array(start(used.length));
  content.set(new Uint8Array(whole, 0, header));
  used.forEach((page, index) => content.set(new Uint8Array(whole, start(page), PAGE), start(index)));
  const layout = JSON.stringify({ header, pages, used });
  const headers = { [LAYOUT]: layout, [CHECKSUM]: checksum(content.buffer, layout) };
  const response = new Response(new Blob([content]), { headers });
  [whole, content.buffer].forEach(free);
  return response;
}

/** @param {Int32Array} words */
function isEmpty(words) {
  for (let index = 0; index < words.length; index++) if (words[index]) return false;
  return true;
}
