// The form's controls: reading what is typed, and showing what Python has settled.
import { fill, part, write } from "./page.js";

/**
 * @typedef {Record<string, string>} State what is typed, by field name
 * @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control
 *
 * @typedef {object} Answer from sadzobnik.web.form_call
 * @property {State} state
 * @property {string} link
 * @property {string} notice
 * @property {string[]} shown
 * @property {Record<string, [string, string][]>} options
 * @property {Record<string, string>} hints
 * @property {Record<string, string>} errors
 * @property {boolean} billed
 * @property {string} headline
 * @property {Record<string, string>} html
 */

export const form = part("form");

const controls = () => /** @type {NodeListOf<Control>} */ (form.querySelectorAll("[name]"));
const frames = /** @type {HTMLElement[]} */ ([...form.querySelectorAll("[data-field]")]);

/** @param {Control} control @returns {control is HTMLInputElement} */
const isTicked = (control) => control.type === "checkbox" || control.type === "radio";

/** @param {Control} control */
export const valueOf = (control) => (isTicked(control) && !control.checked ? "" : control.value);

/** What was typed before this script ran. @param {State} opening */
export function typedEarly(opening) {
  const chosen = [...controls()].filter((control) => control.type !== "radio" || valueOf(control));
  const changed = chosen.filter((control) => valueOf(control) !== (opening[control.name] ?? ""));
  return Object.fromEntries(changed.map((control) => [control.name, valueOf(control)]));
}

/** @param {State} state */
export function showValues(state) {
  for (const control of controls()) {
    const value = state[control.name] ?? "";
    if (isTicked(control)) control.checked = control.value === value;
    else if (control.value !== value) control.value = value;
  }
}

/**
 * Show a link's values while Python starts. It may then correct them, and will name what a list lacks.
 * @param {State} linked
 * @param {State} opening
 */
export function showLinked(linked, opening) {
  const state = { ...opening, "supply.entity": "", "distribution.entity": "", ...linked };
  for (const select of form.querySelectorAll("select")) {
    const value = linked[select.name];
    if (!value || !/\.(entity|tariff)$/.test(select.name)) continue;
    if (select.name.endsWith(".tariff")) write(part(`hint-${select.name}`), "");
    if (![...select.options].some((option) => option.value === value)) select.add(new Option(value, value));
  }
  showValues(state);
  const split = Boolean(linked.split || linked["consumption.vt_kwh"]);
  for (const frame of frames) {
    const name = frame.dataset.field ?? "";
    if (name.startsWith("consumption.")) frame.hidden = (name === "consumption.kwh") === split;
    if (name.endsWith(".tariff")) frame.hidden = !(name in linked);
  }
}

/** @param {Answer} answer */
export function showForm({ state, shown, options, hints, errors, html }) {
  for (const frame of frames) {
    const name = frame.dataset.field ?? "";
    frame.toggleAttribute("hidden", !shown.includes(name));
    write(part(`error-${name}`), errors[name] ?? "");
    if (name in hints) write(part(`hint-${name}`), hints[name]);
    if (name in options) offer(/** @type {HTMLSelectElement} */ (part(`field-${name}`)), options[name]);
  }
  for (const id of ["grid", "years", "invoice"]) fill(part(id), html[id]);
  showValues(state);
  for (const control of controls()) control.ariaInvalid = control.name in errors ? "true" : null;
}

/** @param {HTMLSelectElement} select @param {[string, string][]} options */
function offer(select, options) {
  const present = [...select.options].map((option) => [option.value, option.text]);
  if (JSON.stringify(present) === JSON.stringify(options)) return;
  select.replaceChildren(...options.map(([value, label]) => new Option(label, value)));
}

/** Open the folded groups that hold something that bears on the bill, or a fault. */
export function unfoldFilled() {
  for (const control of controls()) {
    const filled = valueOf(control) && !control.name.endsWith("_unit");
    if ((filled || control.ariaInvalid) && !control.closest("[hidden]")) unfold(control);
  }
}

/** @param {Element} control */
function unfold(control) {
  control.closest("details")?.setAttribute("open", "");
}

/** Move to the first of these fields that is shown. @param {string[]} names */
export function goTo(names) {
  for (const name of names) {
    const escaped = CSS.escape(name);
    const control = form.querySelector(`[name="${escaped}"], [data-field="${escaped}"] input`);
    if (control instanceof HTMLElement && !control.closest("[hidden]")) {
      unfold(control);
      return control.focus();
    }
  }
}
