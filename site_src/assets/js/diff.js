// Compares the two decisions in the address. Python does the comparing, from their companies' files alone.

import { element, fetchJson, fill, remember, tidied } from "./filtering.js";
import { startPython } from "./runtime/client.js";

/** @typedef {[key: string, name: string, decisions: [number: string, activity: string, first: string][]]} Company */

const form = element("#pair", HTMLFormElement);
const said = element("#said", HTMLElement);
const diff = element("#diff", HTMLElement);
const sides = ["a", "b"].map((name) => ({
  name,
  company: element(`#company-${name}`, HTMLSelectElement),
  decision: element(`#decision-${name}`, HTMLSelectElement),
}));
const python = startPython({ prefetch: ["index.json"] });
/** @type {Map<string, string>} */
const firstDays = new Map();
let latestRequest = 0;

/** @param {HTMLSelectElement} select @param {Company | undefined} company */
function offerDecisions(select, company) {
  const decisions = company?.[2] ?? [];
  select.replaceChildren(...decisions.map(([number, activity, first]) => new Option(`${number} (${form.dataset[activity]}, ${first.slice(0, 4)})`, number)));
  select.disabled = !decisions.length;
}

/** @param {string[]} numbers the decisions chosen, oldest first and without repeats */
function describe(numbers) {
  const [a, b] = numbers;
  if (b) return fill(form.dataset.done, { a, b });
  if (!a) return fill(form.dataset.choose);
  return fill(sides.every((side) => side.decision.value) ? form.dataset.same : form.dataset.alone, { number: a });
}

/** @param {string} [trouble] what was wrong with the address */
async function compare(trouble) {
  const request = ++latestRequest;
  const decisions = trouble ? [] : [...new Set(sides.map((side) => side.decision.value).filter(Boolean))];
  said.textContent = trouble || describe([...decisions].sort((a, b) => (firstDays.get(a) ?? "").localeCompare(firstDays.get(b) ?? "")));
  said.className = trouble ? "note error" : "";
  diff.replaceChildren();
  if (!decisions.length) return;
  const entities = sides.map((side) => side.company.value);
  const asked = { decisions, entities, lang: document.documentElement.lang, root: form.dataset.root };
  const answer = await python.call("diff", asked, { channel: "diff" }).catch(() => null); // the status says why
  if (!answer || request !== latestRequest) return;
  if (answer.error) said.textContent = answer.error;
  else diff.innerHTML = answer.html;
}

/** @param {Company[]} companies */
function start(companies) {
  let trouble = "";
  for (const [number, , first] of companies.flatMap(([, , decisions]) => decisions)) firstDays.set(number, first);
  for (const { name, company, decision } of sides) {
    company.append(...companies.map(([key, title]) => new Option(title, key)));
    company.addEventListener("change", () => offerDecisions(decision, companies.find(([key]) => key === company.value)));
    const written = new URLSearchParams(location.search).get(name)?.trim() ?? "";
    const number = tidied(written.replace(/\s/g, "")).toUpperCase();
    const owner = companies.find(([, , decisions]) => decisions.some(([held]) => held === number));
    if (written && !owner) trouble ||= fill(form.dataset.unknown, { number: written.slice(0, 40) });
    company.value = owner?.[0] ?? "";
    offerDecisions(decision, owner);
    decision.value = number;
  }
  form.addEventListener("change", () => {
    for (const { name, decision } of sides) remember(name, decision.value.replaceAll("/", "-"));
    compare();
  });
  compare(trouble);
}

fetchJson(new URL("../../diff/decisions.json", import.meta.url).href).then(start, () => compare(form.dataset.failed));
