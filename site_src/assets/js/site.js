// What every page does. It runs before the first paint, so that nothing moves when the badges appear.

import { showStatuses } from "./status.js";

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
  const keep = () => {
    const address = new URL(location.href);
    if (withVat.checked) address.searchParams.set("vat", "with");
    else address.searchParams.delete("vat");
    history.replaceState(history.state, "", address);
    if (withVat.checked) tabStorage()?.setItem("vat", "with");
    else tabStorage()?.removeItem("vat");
  };
  withVat.closest("fieldset")?.addEventListener("change", keep);
  if ((new URLSearchParams(location.search).get("vat") ?? tabStorage()?.getItem("vat")) === "with") {
    withVat.checked = true;
    keep();
  }
}

function answerButtons() {
  document.addEventListener("click", async ({ target }) => {
    if (!(target instanceof HTMLElement)) return;
    if ("print" in target.dataset) print();
    if (target.dataset.chart) await (await import("./charts.js")).useChartTool(target);
  });
}

followAddress();
rememberVat();
answerButtons();
showStatuses(document);
document.addEventListener("visibilitychange", () => showStatuses(document)); // a tab left open overnight
