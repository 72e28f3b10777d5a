// Searches Pagefind's index, of which a query fetches only the parts that hold its words.

import { element, fill, growing, outcome, remember } from "./filtering.js";
import { has, indexed, narrowed, wordsOf } from "./query.js";
import { EMPTY_MODULE } from "./runtime/webassembly.js";

/** @typedef {import("./query.js").Word} Word */
/** @typedef {{id: string, data: () => Promise<{raw_url: string, content: string, meta: Record<string, string>}>}} Result */
/** @typedef {{search: (words: string) => Promise<{results: Result[]}>, options: Function}} Pagefind */

const AT_A_TIME = 10;
// A page's names and title have their weights in the index. What is only shown with it hardly counts.
const RANKING = { pageLength: 0.2, termSaturation: 2, metaWeights: { title_sk: 0.01, title_en: 0.01, summary_sk: 0.01, summary_en: 0.01 } };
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
// It has no option or event that reports this, so its requests are watched here.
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
  // Safari before 16 knows no 'wasm-unsafe-eval', so the page's policy leaves it WebAssembly only in a worker.
  const noWorker = await WebAssembly.compile(EMPTY_MODULE).then(Boolean, () => false);
  const pagefind = createInstance({ basePath, noWorker });
  await pagefind.options({ ranking: RANKING });
  return pagefind;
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
 * The pages that have all these words, best first.
 * @param {Word[]} words
 */
async function pagesWith(words) {
  if (!words.length) return [];
  const { results } = await (await (engine ??= load())).search(words.map((word) => word.start).join(" "));
  if (lostPart) throw new Error("A part of the index did not load.");
  if (!results.length) return [];
  // Where no word starts as a typed one does, Pagefind settles for its first letters: "slovnaft" would find
  // every "s. r. o.". Then none of its results has the word, so one tells for all.
  const { content, meta } = await results[0].data();
  const index = indexed([content, ...Object.values(meta)].join(" "));
  return words.every((word) => has(index, word)) ? results : [];
}

/** @param {Word[]} words */
async function matches(words) {
  const results = await pagesWith(words);
  if (results.length || words.length < 2) return { results, ignored: [] };
  const hits = [];
  for (const word of words) hits.push((await pagesWith([word])).map((result) => result.id));
  const { kept, ignored } = narrowed(words, hits);
  return { results: await pagesWith(kept), ignored };
}

/**
 * Pagefind adds up every word that starts as a typed one does, so a wordy page can pass the one that is named
 * so. Among the best, those whose title opens with the word go first. A code has one spelling and needs none of this.
 * @param {Result[]} results
 * @param {Word} word
 */
async function namesakesFirst(results, word) {
  const best = results.slice(0, AT_A_TIME);
  const pages = await Promise.all(best.map((result) => result.data()));
  const isNamesake = pages.map(({ meta }) => [meta.title_sk, meta.title_en].some((title) => indexed(title).startsWith(` ${word.start}`)));
  return [...new Set([...best.filter((_, number) => isNamesake[number]), ...results])];
}

/** @param {string} query */
async function search(query) {
  try {
    const words = wordsOf(query);
    const { results, ignored } = await matches(words);
    const ranked = words.length === 1 && !/\d/.test(query) ? await namesakesFirst(results, words[0]) : results;
    const items = await Promise.all(ranked.slice(0, length.limit).map(item));
    const count = results.length;
    return { message: query && outcome(form.dataset, count, ignored), items, count };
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
