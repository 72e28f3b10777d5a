// Shows the changes, made at build time, of a New Year or of the day in the address.

import { element, fetchJson, fill } from "./filtering.js";
import { parseDay, spelled, today } from "./status.js";

const DAYS = new URL("../../outlook/days.json", import.meta.url).href;
const on = element("#on", HTMLInputElement);
const notice = element("#notice", HTMLElement);
const changes = element("#changes", HTMLElement);

/** @param {string | undefined} message @param {string} [markup] */
function show(message = "", markup = "") {
  notice.textContent = message;
  changes.innerHTML = markup;
}

/** @param {string} day */
async function showDay(day) {
  on.value = day;
  if (day === changes.dataset.day) return;
  if (!day) return show(notice.dataset.badDay);
  show();
  /** @type {string[]} */
  const days = await fetchJson(DAYS);
  if (days.includes(day)) return show("", await fetchJson(`${day}.json`));
  const isBeyond = day < days[0] || day > days[days.length - 1];
  show(fill(isBeyond ? notice.dataset.beyond : notice.dataset.nothing, { day: spelled(day) }));
}

const asked = new URLSearchParams(location.search).get("on");
// Next year's prices come out from November. Until then, the changes that can be told are this year's.
const [year, month] = today().split("-").map(Number);
const newYear = `${month < 11 ? year : year + 1}-01-01`;
showDay(asked === null ? newYear : parseDay(asked)).catch(() => show(notice.dataset.failed));
