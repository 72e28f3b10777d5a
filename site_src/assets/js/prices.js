// Shows the blocks of prices, made at build time, that cover the day in the address.

import { element, fetchJson, fill, growing, matcher, remember } from "./filtering.js";
import { showStatuses, spelled, today } from "./status.js";

/** @typedef {[first: string, last: string, markup: string]} Block */
/** @typedef {[ico: string, name: string, days: [string, string][]]} Company */

const AT_A_TIME = 10;
const INDEX = new URL("../../prices/companies.json", import.meta.url).href;
const form = element("#day", HTMLFormElement);
const on = element("#on", HTMLInputElement);
const query = element("#company", HTMLInputElement);
const found = element("#found", HTMLElement);
const companies = element("#companies", HTMLElement);
const levies = element("#levies", HTMLElement);
const length = growing(companies, AT_A_TIME, update);
let latestRequest = 0;

/**
 * Read 2021-06-01 or 1. 6. 2021, and give "" for a day that does not exist.
 * @param {string} written
 */
function parseDay(written) {
  const text = written.replace(/\s/g, "");
  const parts = /^(\d{4})-(\d\d?)-(\d\d?)$/.exec(text)?.slice(1) ?? /^(\d\d?)\.(\d\d?)\.(\d{4})$/.exec(text)?.slice(1).reverse();
  const day = parts?.map((part) => part.padStart(2, "0")).join("-") ?? "";
  return new Date(day).toJSON()?.startsWith(day) ? day : "";
}

/**
 * @param {string} name a file beside this page
 * @param {string} day
 */
async function markupOn(name, day) {
  /** @type {Block[]} */
  const blocks = await fetchJson(`${name}.json`);
  return blocks.flatMap(([first, last, markup]) => (first <= day && day <= last ? [markup] : [])).join("");
}

/** @param {string} day */
async function gather(day) {
  /** @type {[Company[], string]} */
  const [index, levyRows] = await Promise.all([fetchJson(INDEX), markupOn("levies", day)]);
  const priced = index.filter(([, , days]) => days.some(([first, last]) => first <= day && day <= last));
  const wanted = matcher(query.value);
  const chosen = priced.filter(([ico, name]) => wanted(`${ico} ${name}`));
  const sections = await Promise.all(chosen.slice(0, length.limit).map(([ico]) => markupOn(ico, day)));
  const message = chosen.length ? form.dataset.found : priced.length ? form.dataset.noMatch : form.dataset.none;
  const count = chosen.length;
  return { message: fill(message, { day: spelled(day), count }), count, sections, levyRows };
}

/** @param {{message: string, count?: number, sections?: string[], levyRows?: string}} result */
function show({ message, count = 0, sections = [], levyRows = "" }) {
  found.textContent = message;
  companies.innerHTML = sections.map((markup) => `<section>${markup}</section>`).join("");
  element("tbody", HTMLElement, levies).innerHTML = levyRows;
  levies.hidden = !levyRows;
  length.offerMore(count);
  showStatuses(companies);
}

async function update() {
  const request = ++latestRequest;
  const written = new URLSearchParams(location.search).get("on") || today();
  const day = parseDay(written);
  if (day && on.value !== day && document.activeElement !== on) on.value = day;
  const result = day
    ? await gather(day).catch(() => ({ message: fill(form.dataset.failed) }))
    : { message: fill(form.dataset.badDay, { day: written.slice(0, 40) }) };
  if (request === latestRequest) show(result);
}

form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", ({ target }) => {
  if (target === on && !on.validity.valid) return; // a year that is still being typed
  if (target instanceof HTMLInputElement) remember(target.name, target.value.trim());
  length.restart();
});
query.value = new URLSearchParams(location.search).get("q") ?? "";
update();
