// The controls by which a visitor says what a file's or a paste's columns hold. Python writes their markup.

/** @typedef {Record<string, string | Record<string, string>>} Answers the fields of sadzobnik.meter.options.Options */

/**
 * Calls `change` with the new answers whenever the visitor gives one within `region`.
 * @param {HTMLElement} region
 * @param {() => Answers} current
 * @param {(answers: Answers) => unknown} change
 */
export function watchMapping(region, current, change) {
  /** @param {HTMLButtonElement | HTMLSelectElement} control */
  function take({ dataset: { option = "", column }, value }) {
    const answers = current();
    change({ ...answers, [option]: column === undefined ? value : { ...Object(answers[option]), [column]: value } });
  }

  region.addEventListener("change", ({ target }) => target instanceof HTMLSelectElement && take(target));
  region.addEventListener("click", ({ target }) => {
    if (!(target instanceof HTMLButtonElement)) return;
    if ("option" in target.dataset) take(target);
    if ("reset" in target.dataset) change({});
  });
}

/**
 * Puts Python's markup, in which all text is escaped, into `region`. The control in use keeps the focus.
 * @param {HTMLElement} region
 * @param {string} html
 */
export function showMapping(region, html) {
  const active = document.activeElement;
  const used = active instanceof HTMLElement && region.contains(active) ? active.getAttribute("aria-label") : undefined;
  region.innerHTML = html;
  region.ariaBusy = "false";
  if (used === undefined) return;
  ([...region.querySelectorAll("select")].find((select) => select.getAttribute("aria-label") === used) ?? region).focus();
}
