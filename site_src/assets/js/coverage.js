// Shows the tasks that are due on the visitor's day, and how old the reading of the law is by then.

import { spelled, today } from "./status.js";

const DAY_MS = 86_400_000;
const day = today();

for (const task of document.querySelectorAll("[data-due]")) {
  const [first, last] = (task.getAttribute("data-due") ?? "").split(" ");
  task.toggleAttribute("hidden", day < first || day > last);
}

for (const group of document.querySelectorAll("[data-tasks]")) {
  const count = group.querySelectorAll("[data-due]:not([hidden])").length;
  group.toggleAttribute("hidden", count === 0);
  group.querySelector("[data-count]")?.replaceChildren(`(${count})`);
}

const asOf = document.querySelector("[data-as-of]");
const anyDue = document.querySelector("[data-tasks]:not([hidden])");
asOf?.replaceChildren(asOf.getAttribute(anyDue ? "data-as-of" : "data-nothing")?.replace("{day}", spelled(day)) ?? "");

const relative = new Intl.RelativeTimeFormat(document.documentElement.lang);
for (const reading of document.querySelectorAll("[data-ago]")) {
  const days = (Date.parse(reading.getAttribute("data-ago") ?? "") - Date.parse(day)) / DAY_MS;
  if (days < 0) reading.textContent = ` (${relative.format(days, "day")})`;
}
