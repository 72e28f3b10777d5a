// Finding the page's parts, and putting Python's markup into them.

/** @type {WeakMap<Element, string>} */
const filledWith = new WeakMap();

/** @param {string} id */
export function part(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found;
}

/** What the build wrote for the scripts: the form as it opens, and their words. */
export const setup = JSON.parse(part("calculator").dataset.setup ?? "");

/**
 * Python has escaped all text in `html`. A button that is drawn again keeps the focus,
 * and a fold with an id stays open.
 * @param {Element} element
 * @param {string} html
 */
export function fill(element, html) {
  if (filledWith.get(element) === html) return;
  const focused = element.contains(document.activeElement) ? document.activeElement?.getAttribute("data-fields") : null;
  filledWith.set(element, html);
  const unfolded = [...element.querySelectorAll("details[id][open]")];
  element.innerHTML = html;
  for (const { id } of unfolded) document.getElementById(id)?.setAttribute("open", "");
  if (focused) /** @type {HTMLElement | null} */ (element.querySelector(`[data-fields="${CSS.escape(focused)}"]`))?.focus();
}

/** @param {Element} element @param {string} text */
export function write(element, text) {
  filledWith.delete(element);
  if (element.textContent !== text) element.textContent = text;
}

/** Marks parts whose figures are not yet those of the form. @param {boolean} stale @param {string[]} ids */
export function markStale(stale, ...ids) {
  for (const id of ids) part(id).setAttribute("aria-busy", String(stale));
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
