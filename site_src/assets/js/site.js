// What every page does. It runs before the first paint, so that nothing moves when the badges appear.

import { showStatuses, today } from "./status.js";

/** Keep the query and the fragment across the language switch. Scripts change both without an event. */
function followAddress() {
  const link = document.querySelector("a[data-language-switch]");
  if (!(link instanceof HTMLAnchorElement)) return;
  const update = () => {
    link.search = location.search;
    link.hash = location.hash;
  };
  update();
  addEventListener("hashchange", update);
  for (const event of ["pointerenter", "pointerdown", "focus", "click"]) link.addEventListener(event, update);
}

/** The tab's own storage. An embed keeps nothing, and a browser may forbid it. */
function tabStorage() {
  try {
    return document.documentElement.classList.contains("bare") ? undefined : sessionStorage;
  } catch {
    return undefined;
  }
}

/** The switch works by CSS alone; this keeps its position in the address, and for the tab's next pages. */
function rememberVat() {
  const withVat = document.querySelector("#vat-with");
  if (!(withVat instanceof HTMLInputElement)) return;
  const position = () => (withVat.checked ? "with" : "without");
  const putInAddress = () => {
    const address = new URL(location.href);
    if (withVat.checked === withVat.defaultChecked) address.searchParams.delete("vat");
    else address.searchParams.set("vat", position());
    history.replaceState(history.state, "", address);
  };
  withVat.closest("fieldset")?.addEventListener("change", () => {
    putInAddress();
    tabStorage()?.setItem("vat", position());
  });
  const asked = document.getElementById(`vat-${new URLSearchParams(location.search).get("vat") ?? tabStorage()?.getItem("vat")}`);
  if (asked instanceof HTMLInputElement) {
    asked.checked = true;
    putInAddress();
  }
}

/** A link to the calculator names the first year of a price. Where the price runs on, it takes the visitor's. */
function calculateThisYear() {
  for (const link of document.querySelectorAll("a[data-to]")) {
    const last = link.getAttribute("data-to") ?? "";
    const year = (today() < last ? today() : last).slice(0, 4);
    const days = `from=${year}-01-01&to=${last.startsWith(year) ? last : `${year}-12-31`}`;
    link.setAttribute("href", (link.getAttribute("href") ?? "").replace(/from=(\d{4})[\d-]+&to=[\d-]+/, (old, first) => (first < year ? days : old)));
  }
}

function answerButtons() {
  document.addEventListener("click", async ({ target }) => {
    if (!(target instanceof HTMLElement)) return;
    if ("print" in target.dataset) print();
    if (target.dataset.chart) await (await import("./charts.js")).useChartTool(target);
  });
}

document.documentElement.dataset.month = today().slice(5, 7); // for what a page shows only in some months
followAddress();
rememberVat();
calculateThisYear();
answerButtons();
showStatuses(document);
document.addEventListener("visibilitychange", () => showStatuses(document)); // a tab left open overnight
