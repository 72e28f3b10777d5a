// Shows the blocks of prices, made at build time, that cover the day in the address.

import { element, fetchJson, fill, growing, matcher, remember } from "./filtering.js";
import { parseDay, spelled, today } from "./status.js";

/** @typedef {[first: string, last: string, markup: string]} Block */
/** @typedef {[key: string, name: string, otherNames: string, days: [string, string][]]} Company */
/** @typedef {{key: string, name: string, markup: string}} Section */

const AT_A_TIME = 10;
const INDEX = new URL("../../prices/companies.json", import.meta.url).href;
const form = element("#day", HTMLFormElement);
const on = element("#on", HTMLInputElement);
const query = element("#company", HTMLInputElement);
const found = element("#found", HTMLElement);
const companies = element("#companies", HTMLElement);
const jumps = element("#jumps", HTMLElement);
const levies = element("#levies", HTMLElement);
const length = growing(companies, AT_A_TIME, update);
let latestRequest = 0;
let dayTouched = false;

/**
 * @param {string} name a file beside this page
 * @param {string} day
 */
async function markupOn(name, day) {
  /** @type {Block[]} */
  const blocks = await fetchJson(`${name}.json`);
  const inForce = blocks.filter(([first, last]) => first <= day && day <= last);
  return inForce.map(([, , markup]) => markup).join("");
}

/** @param {string} day */
async function gather(day) {
  /** @type {[Company[], string]} */
  const [index, levyRows] = await Promise.all([fetchJson(INDEX), markupOn("levies", day)]);
  const priced = index.filter(([, , , days]) => days.some(([first, last]) => first <= day && day <= last));
  const wanted = matcher(query.value);
  const chosen = priced.filter(([key, name, otherNames]) => wanted(`${key} ${name} ${otherNames}`));
  const sections = await Promise.all(chosen.slice(0, length.limit).map(async ([key, name]) => ({ key, name, markup: await markupOn(key, day) })));
  const message = chosen.length ? form.dataset.found : priced.length ? form.dataset.noMatch : form.dataset.none;
  return { message: fill(message, { day: spelled(day) }), day, count: chosen.length, sections, levyRows };
}

/** @param {string} id @param {string} [textContent] */
function linkTo(id, textContent) {
  return Object.assign(document.createElement("a"), { href: `#${id}`, textContent });
}

/** @param {Section} section */
function companySection({ key, markup }) {
  const section = Object.assign(document.createElement("section"), { id: `company-${key}`, innerHTML: markup });
  section.append(Object.assign(linkTo("day", jumps.dataset.back), { className: "small no-print" }));
  return section;
}

/** @param {{message: string, day?: string, count?: number, sections?: Section[], levyRows?: string}} result */
function show({ message, day = "", count = 0, sections = [], levyRows = "" }) {
  found.textContent = message;
  found.className = day ? "" : "note error";
  companies.replaceChildren(...sections.map(companySection));
  for (const doubt of companies.querySelectorAll("[data-from]")) doubt.toggleAttribute("hidden", day < (doubt.getAttribute("data-from") ?? ""));
  const links = sections.map(({ key, name }) => linkTo(`company-${key}`, name));
  jumps.replaceChildren(...links, ...(links.length && levyRows ? [linkTo("levies", jumps.dataset.levies)] : []));
  element("tbody", HTMLElement, levies).innerHTML = levyRows;
  levies.hidden = !levyRows;
  length.offerMore(count);
}

/** The day in the address, or why there is none. A field that holds no whole day overrules the address. */
function wantedDay() {
  if (dayTouched && !(on.value && on.validity.valid)) return { trouble: fill(form.dataset.noDay) };
  const written = new URLSearchParams(location.search).get("on") || today();
  const day = parseDay(written);
  return day >= on.min && day <= on.max ? { day } : { trouble: fill(form.dataset.badDay, { day: written.slice(0, 40) }) };
}

async function update() {
  const request = ++latestRequest;
  const { day, trouble = "" } = wantedDay();
  if (day && !dayTouched) on.value = day;
  const result = day ? await gather(day).catch(() => ({ message: fill(form.dataset.failed) })) : { message: trouble };
  if (request === latestRequest) show(result);
}

form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", ({ target }) => {
  dayTouched ||= target === on;
  if (target instanceof HTMLInputElement) remember(target.name, target.value.trim());
  length.restart();
});
query.value = new URLSearchParams(location.search).get("q") ?? "";
update();
