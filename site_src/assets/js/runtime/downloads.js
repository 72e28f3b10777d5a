// Fetches the runtime's files, and keeps them in the browser's storage where that is allowed.
/** @import { Published } from "./types.js" */

const HASHED = /^(runtime\/(python|prices|snapshot)\/|assets\/js-)/;

export class DownloadError extends Error {}

/** Gives a buffer's memory back now; a worker makes too little garbage for a collection to come soon. @param {any} buffer */
export const free = (buffer) => void buffer.transfer?.(0);

export class Downloads {
  /** Storing waits, since it would compete with start-up. @type {(() => Promise<unknown>)[]} */
  #unsaved = [];
  #started = false;

  /** @param {string} root @param {boolean} distrust whether to pass over every stored copy */
  constructor(root, distrust) {
    this.root = root;
    this.distrust = distrust;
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

  /** @param {string} path @param {() => Response} make */
  storeLater(path, make) {
    this.#unsaved.push(() => this.store(path, make()));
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
    let problem;
    const copy = await this.stored(path);
    try {
      if (copy) return await use(copy);
    } catch {
      await (await this.storage)?.delete(this.root + path).catch(() => {});
    }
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
    // The type is ours to say: some hosts send the wrong one, and WebAssembly insists on its own.
    const options = { headers: { "Content-Type": typeOf(path) } };
    const made = await use(new Response((await inflated(response.body)).pipeThrough(counter), options));
    this.storeLater(path, () => {
      const whole = new Blob(chunks);
      for (const buffer of new Set(chunks.map((chunk) => chunk.buffer))) free(buffer);
      return new Response(whole, options);
    });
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

/** @param {string} path */
function typeOf(path) {
  if (path.endsWith(".wasm")) return "application/wasm";
  return path.endsWith(".js") ? "text/javascript" : "application/octet-stream";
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
