// The embedded price table: keeps the tariff that `?tariff=` names, and the prices that have not ended.

import { today } from "./status.js";

const asked = new URLSearchParams(location.search).get("tariff") ?? "";
const code = asked.replace(/\s/g, "").toUpperCase();
const rows = [...document.querySelectorAll("tr[data-tariff]")];
const others = rows.filter((row) => row.getAttribute("data-tariff") !== code);
const unknown = document.getElementById("no-such-tariff");

if (others.length < rows.length) {
  for (const row of others) row.remove();
  for (const bill of document.querySelectorAll("#typical tbody tr")) {
    if (!bill.getAttribute("data-tariffs")?.split(" ").includes(code)) bill.remove();
  }
  if (!document.querySelector("#typical tbody tr")) document.getElementById("typical")?.remove();
} else if (code && unknown) {
  unknown.textContent = (unknown.dataset.words ?? "").replace("{code}", () => asked.slice(0, 40));
  unknown.hidden = false;
}

/** Where every price has ended, the last ones stay, under a warning. */
function showCurrent() {
  const sections = [...document.querySelectorAll("section")];
  const lastDay = (/** @type {HTMLElement} */ section) => (section.querySelector("tbody tr") && section.dataset.last) || "";
  const latest = sections.map(lastDay).sort().pop() ?? "";
  const ended = latest !== "" && latest < today();
  for (const section of sections) section.hidden = lastDay(section) < (ended ? latest : today());
  document.getElementById("all-ended")?.toggleAttribute("hidden", !ended);
  const words = sections.flatMap((section) => (section.hidden ? [] : section.innerText.split(/[\s,/]/)));
  for (const term of document.querySelectorAll(".terms dfn")) {
    term.parentElement?.toggleAttribute("hidden", !words.includes(term.textContent));
  }
}

showCurrent();
document.addEventListener("visibilitychange", showCurrent);
