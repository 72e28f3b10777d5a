// Fetches the runtime's files, and keeps them in the browser's storage where that is allowed.
/** @import { Published } from "./types.js" */

const HASHED = /^(runtime\/(python|prices|snapshot)\/|assets\/js-)/;

export class DownloadError extends Error {}

export class Downloads {
  /** Files to store once Python has started. @type {(() => Promise<unknown>)[]} */
  #unsaved = [];
  #started = false;

  /**
   * @param {string} root
   * @param {{ distrust: boolean, hasServiceWorker: boolean }} page with `distrust`, no stored copy is used
   */
  constructor(root, { distrust, hasServiceWorker }) {
    this.root = root;
    this.distrust = distrust;
    this.hasServiceWorker = hasServiceWorker;
    this.storage = (async () => caches.open(`sadzobnik ${root}`))().catch(() => undefined);
  }

  /** @param {string} path */
  async stored(path) {
    if (this.distrust) return undefined;
    return (await this.storage)?.match(this.root + path, { ignoreVary: true }).catch(() => undefined);
  }

  /** @param {string} path @param {Response} response */
  async store(path, response) {
    await (await this.storage)?.put(this.root + path, response).catch(() => {});
  }

  /** @param {string} path */
  async forget(path) {
    await (await this.storage)?.delete(this.root + path).catch(() => {});
  }

  /** @param {string} path @param {() => Promise<Response>} make */
  storeLater(path, make) {
    this.#unsaved.push(async () => this.store(path, await make()));
    if (this.#started) this.#save();
  }

  async #save() {
    await Promise.all(this.#unsaved.splice(0).map((save) => save()));
  }

  /**
   * What `use` makes of a file. If it throws, the next source is tried: storage, the host through the
   * browser's HTTP cache, the host alone. Only a file that `use` has accepted is stored.
   * @template T
   * @param {string} path
   * @param {(response: Response) => Promise<T>} use
   * @param {(received: number) => void} [onBytes] told of bytes from the network, once inflated
   * @returns {Promise<T>}
   */
  async get(path, use, onBytes) {
    const copy = await this.stored(path);
    try {
      if (copy) return await use(copy);
    } catch {
      await this.forget(path);
    }
    return this.#fromHost(path, use, onBytes);
  }

  /**
   * As `get`, for a file that Pyodide then fetches itself. Only a service worker can give it a stored copy;
   * without one, the file must be in the HTTP cache.
   * @template T
   * @param {string} path
   * @param {(response: Response) => Promise<T>} use
   * @param {(received: number) => void} onBytes
   */
  async getForPyodide(path, use, onBytes) {
    if (!this.hasServiceWorker) return this.#fromHost(path, use, onBytes);
    const made = await this.get(path, use, onBytes);
    await this.#save();
    return made;
  }

  /**
   * @template T
   * @param {string} path
   * @param {(response: Response) => Promise<T>} use
   * @param {(received: number) => void} [onBytes]
   */
  async #fromHost(path, use, onBytes) {
    let problem;
    for (const cache of /** @type {RequestCache[]} */ ([this.distrust ? "reload" : "force-cache", "reload"])) {
      try {
        return await this.#download(path, cache, use, onBytes);
      } catch (error) {
        problem = error;
      }
    }
    throw new DownloadError(`${path}: ${problem}`);
  }

  /**
   * @template T
   * @param {string} path
   * @param {RequestCache} cache
   * @param {(response: Response) => Promise<T>} use
   * @param {(received: number) => void} [onBytes]
   */
  async #download(path, cache, use, onBytes) {
    const response = await fetch(this.root + path, { cache });
    if (!response.ok || !response.body) throw new Error(`status ${response.status}`);
    /** @type {Uint8Array<ArrayBuffer>[]} */
    const chunks = [];
    let received = 0;
    const counter = new TransformStream({
      transform(chunk, output) {
        chunks.push(chunk);
        onBytes?.((received += chunk.length));
        output.enqueue(chunk);
      },
    });
    const type = response.headers.get("Content-Type") ?? "";
    if (path.endsWith(".wasm") && type !== "application/wasm") throw new Error(`the host sends it as ${type}`);
    const options = { headers: { "Content-Type": type } };
    const made = await use(new Response((await inflated(response.body)).pipeThrough(counter), options));
    this.storeLater(path, async () => new Response(new Blob(chunks), options));
    return made;
  }

  /**
   * Store what working offline needs, and drop the files of earlier releases.
   * @param {Published | undefined} published @param {string} snapshot
   */
  async keep(published, snapshot) {
    const storage = await this.storage;
    this.#started = true;
    await this.#save();
    if (!storage || !published) return;
    const held = new Set((await storage.keys()).map((request) => request.url.slice(this.root.length)));
    for (const path of held) {
      const current = path === snapshot || published.folders.some((folder) => path.startsWith(folder));
      if (HASHED.test(path) && !current) await storage.delete(this.root + path);
    }
    for (const path of published.offline.filter((path) => !held.has(path))) {
      await this.get(path, (response) => response.blob());
    }
  }
}

/**
 * Goes by the content, since some hosts have the browser inflate a `.gz` file and others do not.
 * @param {ReadableStream<Uint8Array<ArrayBuffer>>} body
 */
async function inflated(body) {
  const [peeked, whole] = body.tee();
  const reader = peeked.getReader();
  const { value } = await reader.read();
  reader.cancel().catch(() => {});
  return value?.[0] === 0x1f ? whole.pipeThrough(new DecompressionStream("gzip")) : whole;
}
