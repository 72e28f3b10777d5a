// Finding the page's parts, and putting Python's markup into them.

/** @type {WeakMap<Element, string>} */
const filledWith = new WeakMap();
/** @type {WeakMap<Element, number>} */
const fading = new WeakMap();
const FADE_AFTER_MS = 600;

/** @param {string} id */
export function part(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found;
}

/**
 * Python has escaped all text in `html`. What has not changed is left alone, so that it keeps the focus.
 * @param {Element} element
 * @param {string} html
 */
export function fill(element, html) {
  if (filledWith.get(element) === html) return;
  const focused = element.contains(document.activeElement) ? document.activeElement?.getAttribute("data-set") : null;
  filledWith.set(element, html);
  element.innerHTML = html;
  if (focused) /** @type {HTMLElement | null} */ (element.querySelector(`[data-set="${CSS.escape(focused)}"]`))?.focus();
}

/** @param {Element} element @param {string} text */
export function write(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** Marks parts whose figures are not yet those of the form. @param {boolean} stale @param {string[]} ids */
export function markStale(stale, ...ids) {
  for (const element of ids.map(part)) {
    if (stale && element.ariaBusy === "true") continue;
    element.setAttribute("aria-busy", String(stale));
    // Not a delay in CSS: a transition that waits has its part drawn anew, on every keystroke.
    clearTimeout(fading.get(element));
    if (stale) fading.set(element, setTimeout(() => element.classList.add("stale"), FADE_AFTER_MS));
    else element.classList.remove("stale");
  }
}

/**
 * Handle clicks on what matches `selector`, now or later.
 * @param {string} selector
 * @param {(element: HTMLElement) => unknown} handle
 */
export function onClick(selector, handle) {
  part("calculator").addEventListener("click", ({ target }) => {
    const found = target instanceof Element && target.closest(selector);
    if (found instanceof HTMLElement) handle(found);
  });
}
