// The button that clears what this site keeps. Another site on the same host keeps its own data.

import { element } from "./filtering.js";

const root = new URL("../../", import.meta.url).href;
const said = element("#cleared", HTMLElement);

async function clear() {
  localStorage.removeItem("sadzobnik-calculation");
  sessionStorage.removeItem("vat");
  if (!isSecureContext) return; // then there is no service worker and no cache
  const registration = await navigator.serviceWorker?.getRegistration(root);
  if (registration?.scope === root) await registration.unregister();
  await caches.delete(`sadzobnik ${root}`);
}

element("#clear", HTMLElement).addEventListener("click", () =>
  clear().then(
    () => (said.textContent = said.dataset.done ?? ""),
    () => (said.textContent = said.dataset.failed ?? ""),
  ),
);
