// Moves to places on the page. The address's fragment holds the form, so it cannot name them.
/** @import { Session } from "./session.js" */
import { linkInAddress } from "./address.js";
import { form } from "./form.js";
import { part } from "./page.js";

/** @param {HTMLElement} place */
export function showPlace(place) {
  if (!place.hasAttribute("tabindex")) place.tabIndex = -1;
  place.focus({ preventScroll: true });
  place.scrollIntoView();
}

/** Follows links within the page without adding to the history, where Back would restore an older form. */
export function watchInnerLinks() {
  document.addEventListener("click", (event) => {
    const link = event.target instanceof Element ? event.target.closest('a[href^="#"]') : null;
    const place = link instanceof HTMLAnchorElement && document.getElementById(link.hash.slice(1));
    if (!place) return;
    event.preventDefault();
    showPlace(place);
  });
}

/** Opens where a link's `show` says: at the result, or at a field. @param {Session} session */
export function showLinkedPlace(session) {
  const name = new URLSearchParams(linkInAddress()).get("show");
  const [visit] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  if (!name || (visit && visit.type !== "navigate")) return; // a visitor who comes back is where they left
  const place = name === "result" ? part("result") : form.querySelector(`[data-field="${CSS.escape(name)}"]`);
  if (!(place instanceof HTMLElement)) return;
  if (place.getBoundingClientRect().top < innerHeight / 2) return;
  const show = () => place.scrollIntoView();
  show();
  // The form grows when Python has read the link. A visitor who has moved by then is left alone.
  const moved = new AbortController();
  for (const type of ["wheel", "pointerdown", "keydown"]) addEventListener(type, () => moved.abort(), { signal: moved.signal });
  session.addEventListener("open", show, { once: true, signal: moved.signal });
}
