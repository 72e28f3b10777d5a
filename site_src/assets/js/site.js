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

/** The switch works by CSS alone; this keeps its position in the address. */
function rememberVat() {
  const withVat = document.querySelector("#vat-with");
  if (!(withVat instanceof HTMLInputElement)) return;
  if (new URLSearchParams(location.search).get("vat") === "with") withVat.checked = true;
  withVat.closest("fieldset")?.addEventListener("change", () => {
    const address = new URL(location.href);
    if (withVat.checked) address.searchParams.set("vat", "with");
    else address.searchParams.delete("vat");
    history.replaceState(history.state, "", address);
  });
}

followAddress();
rememberVat();
showStatuses(document);
document.addEventListener("visibilitychange", () => showStatuses(document)); // a tab left open overnight
