// Searches Pagefind's index, of which a query fetches only the parts that hold its words.

import { element, fill, folded, growing, remember, tidied } from "./filtering.js";

/** @typedef {{data: () => Promise<{raw_url: string, content: string, meta: Record<string, string>}>}} Result */
/** @typedef {{search: (words: string) => Promise<{results: Result[]}>, options: Function}} Pagefind */

const AT_A_TIME = 10;
const MOST_WORDS = 12;
// A title counts for much, and a summary hardly at all. A page's own names have their weight in the index.
const RANKING = { pageLength: 0.2, termSaturation: 2, metaWeights: { title_sk: 2, title_en: 2, summary_sk: 0.01, summary_en: 0.01 } };
const form = element("#search", HTMLFormElement);
const input = element("#q", HTMLInputElement);
const found = element("#found", HTMLElement);
const list = element("#results", HTMLElement);
const { lang } = document.documentElement;
const length = growing(list, AT_A_TIME, update);
let latestRequest = 0;
/** @type {Promise<Pagefind> | undefined} */
let engine;
let lostPart = false;

// Pagefind takes a part of the index that did not load for an empty one, which would read as "nothing matches".
const plainFetch = fetch;
globalThis.fetch = async (/** @type {RequestInfo | URL} */ address, /** @type {RequestInit=} */ options) => {
  const response = await plainFetch(address, options).catch(() => Response.error());
  lostPart ||= !response.ok && String(address).endsWith(".pf_index");
  return response;
};

/** @returns {Promise<Pagefind>} */
async function load() {
  lostPart = false;
  const basePath = new URL("../../pagefind/", import.meta.url).pathname;
  const { createInstance } = await import(`${basePath}pagefind.js`);
  const pagefind = createInstance({ basePath, noWorker: true });
  await pagefind.options({ ranking: RANKING });
  return pagefind;
}

/**
 * The query as the index spells it. Pagefind matches the start of a word but has no Slovak stemmer,
 * so endings come off here: "tepelného čerpadla" is looked up as "tepeln cerpadl".
 * @param {string} query
 */
function indexWords(query) {
  return tidied(query)
    .replace(/\b(\d{4})\/(\d{4})\/e\b/g, "qq$1$2")
    .replace(/\b(ico|c|cislo|no)\b[.:]?\s*(?=qq|\d{8})/g, "")
    .replace(/\b([cx]\d)\/(\w+)/g, "$1$2")
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean)
    .slice(0, MOST_WORDS)
    .map((word) => word.replace(/(?<=^[a-z]{4,}?)(eho|emu|ych|ymi|ami|ach|ia|ie|iu|ov|om|ou|ej|ym|[aeiouys])$/, ""))
    .join(" ");
}

/** @param {Result} result */
async function item(result) {
  const { raw_url: name, meta } = await result.data();
  const path = decodeURIComponent((/~(\w*)\.html$/.exec(name)?.[1] ?? "").replace(/../g, "%$&"));
  const copy = document.importNode(element("#result", HTMLTemplateElement).content, true);
  element("a", HTMLAnchorElement, copy).href = form.dataset.root + path;
  element("b", HTMLElement, copy).textContent = meta[`title_${lang}`];
  element(".detail", HTMLElement, copy).textContent = meta[`summary_${lang}`];
  return copy;
}

/**
 * Where no word starts as a typed one does, Pagefind settles for its first letters: "slovnaft" would find
 * every "s. r. o.". Then none of its results has the word, so one tells for all.
 * @param {Result} result
 * @param {string} words
 */
async function hasAll(result, words) {
  const { content, meta } = await result.data();
  const text = folded([content, ...Object.values(meta)].join(" ")).replace(/[^\p{L}\p{N}\s]/gu, "");
  return words.split(" ").every((word) => text.includes(word));
}

/** @param {string} words */
async function matches(words) {
  if (!words) return [];
  const { results } = await (await (engine ??= load())).search(words);
  if (lostPart) throw new Error("A part of the index did not load.");
  return results.length && (await hasAll(results[0], words)) ? results : [];
}

/** @param {string} query */
async function search(query) {
  try {
    const results = await matches(indexWords(query));
    const items = await Promise.all(results.slice(0, length.limit).map(item));
    const count = results.length;
    return { message: query && fill(count ? form.dataset.found : form.dataset.none, { count }), items, count };
  } catch {
    engine = undefined; // the next search starts afresh
    return { message: fill(form.dataset.failed), items: [], count: 0 };
  }
}

async function update() {
  const request = ++latestRequest;
  list.setAttribute("aria-busy", "true");
  if (!engine && input.value) found.textContent = fill(form.dataset.searching);
  const { message, items, count } = await search(input.value.trim());
  if (request !== latestRequest) return;
  found.textContent = message;
  list.replaceChildren(...items);
  list.setAttribute("aria-busy", "false");
  length.offerMore(count);
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  await update();
  list.querySelector("a")?.focus();
});
input.addEventListener("input", () => {
  remember("q", input.value.trim());
  length.restart();
});
input.value = new URLSearchParams(location.search).get("q")?.slice(0, input.maxLength) ?? input.value;
if (!input.value) input.focus();
update();
