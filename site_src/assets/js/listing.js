// Filters a list across all its pages. The file of all rows is fetched only when someone types.

import { element, fetchJson, fill, growing, outcome, remember } from "./filtering.js";
import { has, indexed, narrowed, wordsOf } from "./query.js";
import { showStatuses } from "./status.js";

/** @typedef {[path: string, title: string, subtitle: string, detail: string, terms: string, days: string[]]} Row */

const AT_A_TIME = 50;
const form = element("#filter", HTMLFormElement);
const input = element("#filter-words", HTMLInputElement);
const found = element("#found", HTMLElement);
const paged = element("#paged", HTMLElement);
const matches = element("#matches", HTMLElement);
const total = found.textContent;
const length = growing(matches, AT_A_TIME, update);
/** @type {string[]} */
let indexes = [];

/** @param {Row} row */
function item([path, title, subtitle, detail, , days]) {
  const copy = document.importNode(element("#row", HTMLTemplateElement).content, true);
  element("a", HTMLAnchorElement, copy).href = form.dataset.root + path;
  element("a b", HTMLElement, copy).textContent = title;
  element("a span", HTMLElement, copy).textContent = subtitle;
  element(".detail", HTMLElement, copy).textContent = detail;
  const status = element(".status", HTMLElement, copy);
  if (days.length) status.dataset.days = days.join(" ");
  else status.remove();
  return copy;
}

/**
 * @param {Row[]} rows
 * @param {string} query
 */
function matching(rows, query) {
  // The terms stand in for the subtitle. They leave out what it denies, as in "mimo domácnosti".
  if (indexes.length !== rows.length) indexes = rows.map(([, title, , detail, terms]) => indexed(`${title} ${detail} ${terms}`));
  const words = wordsOf(query);
  return narrowed(words, words.map((word) => rows.filter((_, number) => has(indexes[number], word))));
}

async function update() {
  const query = input.value.trim();
  /** @type {Row[] | null} */
  const rows = query ? await fetchJson(form.dataset.rows ?? "").catch(() => null) : null;
  if (query !== input.value.trim()) return;
  const { common: chosen, ignored } = matching(rows ?? [], query);
  paged.hidden = rows !== null;
  matches.hidden = rows === null;
  length.offerMore(chosen.length);
  matches.replaceChildren(...chosen.slice(0, length.limit).map(item));
  showStatuses(matches);
  if (!rows) found.textContent = query ? fill(form.dataset.failed) : total;
  else found.textContent = outcome(form.dataset, chosen.length, ignored);
}

form.addEventListener("submit", (event) => event.preventDefault());
input.addEventListener("input", () => {
  remember("q", input.value.trim());
  length.restart();
});
input.value = new URLSearchParams(location.search).get("q") ?? input.value;
update();
