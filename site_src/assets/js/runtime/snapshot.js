// A copy of Python's memory just after the imports, so that the next visit need not repeat them.
/** @import { Downloads } from "./downloads.js" */
import { sha256 } from "./start-files.js";

// Python would run on from damaged memory and might bill wrongly, so the copy is stored with its hash.
const HASH_HEADER = "X-Sha256";

/** The stored snapshot, if there is a sound one. @param {Downloads} downloads @param {string} path */
export async function loadSnapshot(downloads, path) {
  if (downloads.distrust) await downloads.forget(path);
  const response = await downloads.stored(path);
  const memory = await response?.arrayBuffer().catch(() => undefined);
  return memory && (await sha256(memory)) === response?.headers.get(HASH_HEADER) ? memory : undefined;
}

/** @param {Downloads} downloads @param {string} path @param {any} pyodide */
export function saveSnapshot(downloads, path, pyodide) {
  try {
    const memory = pyodide.makeMemorySnapshot();
    downloads.storeLater(path, async () => new Response(memory, { headers: { [HASH_HEADER]: await sha256(memory) } }));
  } catch (error) {
    console.warn(`No memory snapshot, so the next start will be as slow as this one: ${error}`);
  }
}
