// Keeps the pages seen, and their files, for use offline. Online, a page always comes from the host.
// The build writes OFFLINE_PAGES, the message for a page never seen, above this text.
/* global OFFLINE_PAGES */

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const ROOT = worker.registration.scope;
const STORAGE = `sadzobnik ${ROOT}`;
const FETCHED = "X-Fetched";
const MARKER = "data-offline-support";
const PATIENCE_MS = 4000;
const LOADING_MS = 1000;
const MOST_COPIES = 400;

// A file with a hash in its path never changes.
const HASHED = /^(runtime\/(python|prices|snapshot)\/|assets\/js-|assets\/stylesheets\/main\.)/;

/** The query and the fragment may hold what was typed, and a static host ignores both. @param {string} url */
const keyOf = (url) => url.split(/[?#]/)[0].replace(/\/index\.html$/, "/");

/** @param {string} url */
const pathOf = (url) => keyOf(url).slice(ROOT.length);

/** @param {string} url */
function storedCopy(url) {
  return caches.match(keyOf(url), { cacheName: STORAGE, ignoreVary: true }).catch(() => undefined);
}

/** @param {string} url @param {Response} response */
async function store(url, response) {
  const storage = await caches.open(STORAGE);
  if (response.status === 404) return storage.delete(keyOf(url));
  if (response.status !== 200 || response.redirected) return undefined;
  const body = await response.blob();
  if (body.type.startsWith("text/html")) {
    // Some hosts answer with a page for a missing file. Only a page that can say how old it is may be kept.
    if (HASHED.test(pathOf(url)) || !(await body.text()).includes(MARKER)) return undefined;
  }
  const headers = new Headers(response.headers);
  for (const name of ["Content-Encoding", "Content-Length"]) headers.delete(name);
  headers.set(FETCHED, new Date().toISOString());
  return storage.put(keyOf(url), new Response(body, { headers }));
}

/** @param {number} ms @returns {Promise<undefined>} */
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** @param {FetchEvent} event @param {Request} request */
async function fetchAndStore(event, request) {
  const response = await fetch(request);
  const copy = response.clone();
  // Storing a page's styles and scripts at once would slow that page's start.
  const wait = ["style", "script", "image"].includes(event.request.destination) ? LOADING_MS : 0;
  event.waitUntil(pause(wait).then(() => store(request.url, copy)).catch(() => {}));
  return response;
}

/** The host's answer; the stored copy if the host fails or dawdles. @param {FetchEvent} event */
async function hostFirst(event) {
  const { request } = event;
  const isPage = request.mode === "navigate";
  const answer = fetchAndStore(event, new Request(request, { cache: "no-cache" })).catch(() => undefined);
  event.waitUntil(answer);
  const prompt = await Promise.race([answer, pause(PATIENCE_MS)]);
  if (prompt && prompt.status < 500) return prompt;
  const copy = await storedCopy(request.url);
  if (copy) return isPage ? dated(copy) : copy;
  return (await answer) ?? (isPage ? offlinePage(request.url) : Response.error());
}

/** @param {Response} copy */
async function dated(copy) {
  if (!copy.headers.get("Content-Type")?.startsWith("text/html")) return copy;
  const html = (await copy.text()).replace(MARKER, `data-fetched="${copy.headers.get(FETCHED)}" ${MARKER}`);
  return new Response(html, { headers: copy.headers });
}

/** @param {string} url */
function offlinePage(url) {
  // @ts-expect-error: see the top of this file
  const html = OFFLINE_PAGES[pathOf(url).startsWith("en/") ? "en" : "sk"].replaceAll("{root}", ROOT);
  return new Response(html, { status: 503, headers: { "Content-Type": "text/html; charset=utf-8" } });
}

/** Store what a page loaded before this worker was in charge of it. @param {string[]} urls */
async function adopt(urls) {
  for (const url of urls.filter((url) => url.startsWith(ROOT) && isOurs(url))) {
    if (!(await storedCopy(url))) await store(url, await fetch(keyOf(url), { cache: "force-cache" }));
  }
  const storage = await caches.open(STORAGE);
  const oldestFirst = (await storage.keys()).filter(({ url }) => !pathOf(url).startsWith("runtime/"));
  await Promise.all(oldestFirst.slice(0, -MOST_COPIES).map((request) => storage.delete(request)));
}

/** The Python worker stores the runtime's files itself. @param {string} url */
const isOurs = (url) => !pathOf(url).startsWith("runtime/") || url.endsWith(".mjs");

/** Pyodide fetches these two by itself, so it gets their stored copies from here. @param {string} url */
const isPyodides = (url) => pathOf(url).startsWith("runtime/python/") && /\.(wasm|zip)$/.test(url);

worker.addEventListener("install", () => worker.skipWaiting());
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("message", (event) => event.waitUntil(adopt(event.data).catch(() => {})));

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const passes = request.cache === "reload" && request.mode !== "navigate" && !request.destination;
  if (request.method !== "GET" || !request.url.startsWith(ROOT) || passes) return;
  if (isPyodides(request.url)) return event.respondWith(storedCopy(request.url).then((copy) => copy ?? fetch(request)));
  if (!isOurs(request.url)) return;
  if (!HASHED.test(pathOf(request.url))) event.respondWith(hostFirst(event));
  else event.respondWith(storedCopy(request.url).then((copy) => copy ?? fetchAndStore(event, request)));
});
