// The form's controls: reading what is typed, and showing what Python has settled.
import { fill, part, write } from "./page.js";

/**
 * @typedef {Record<string, string>} State what is typed, by field name
 * @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control
 *
 * @typedef {object} Layout
 * @property {string[]} shown
 * @property {Record<string, [string, string][]>} options
 * @property {Record<string, string>} hints
 * @property {string} grid
 * @property {string} years
 *
 * @typedef {object} Answer from sadzobnik.web.form_call
 * @property {State} state
 * @property {string} link
 * @property {string} notice
 * @property {Record<string, string>} errors
 * @property {boolean} billed
 * @property {string} headline
 * @property {string} bill
 * @property {string} invoice
 * @property {Layout | null} layout if it may have changed
 */

export const form = part("form");

const findControls = () => /** @type {Control[]} */ ([...form.querySelectorAll("[name]")]);
let controls = findControls();
let hadErrors = false;
const frames = /** @type {HTMLElement[]} */ ([...form.querySelectorAll("[data-field]")]);

/** @param {Control} control @returns {control is HTMLInputElement} */
const isTicked = (control) => control.type === "checkbox" || control.type === "radio";

/** @param {Control} control */
export const valueOf = (control) => (isTicked(control) && !control.checked ? "" : control.value);

/** What a field is about to hold, where a plain key changes it. @param {InputEvent} event */
export function valueAfter({ target, inputType, data }) {
  if (!(target instanceof HTMLInputElement) || !["insertText", "deleteContentBackward"].includes(inputType)) return undefined;
  const [start, end] = [target.selectionStart ?? 0, target.selectionEnd ?? 0];
  const kept = inputType === "insertText" || start < end ? start : Math.max(start - 1, 0);
  const value = target.value.slice(0, kept) + (data ?? "") + target.value.slice(end);
  return value === target.value ? undefined : value;
}

/** What was typed before this script ran. @param {State} opening */
export function typedEarly(opening) {
  const chosen = controls.filter((control) => control.type !== "radio" || valueOf(control));
  const changed = chosen.filter((control) => valueOf(control) !== (opening[control.name] ?? ""));
  return Object.fromEntries(changed.map((control) => [control.name, valueOf(control)]));
}

/** @param {State} state */
export function showValues(state) {
  for (const control of controls) {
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
export function showForm({ state, layout, errors, invoice }) {
  if (layout) layOut(layout);
  if (layout || hadErrors || Object.keys(errors).length) showErrors(errors);
  fill(part("invoice"), invoice);
  showValues(state);
}

/** @param {Layout} layout */
function layOut({ shown, options, hints, grid, years }) {
  for (const frame of frames) {
    const name = frame.dataset.field ?? "";
    frame.toggleAttribute("hidden", !shown.includes(name));
    if (name in hints) write(part(`hint-${name}`), hints[name]);
    if (name in options) offer(/** @type {HTMLSelectElement} */ (part(`field-${name}`)), options[name]);
  }
  fill(part("grid"), grid);
  fill(part("years"), years);
  controls = findControls();
}

/** @param {Record<string, string>} errors */
function showErrors(errors) {
  for (const { dataset } of frames) write(part(`error-${dataset.field}`), errors[dataset.field ?? ""] ?? "");
  for (const control of controls) control.ariaInvalid = control.name in errors ? "true" : null;
  hadErrors = Object.keys(errors).length > 0;
}

/** @param {HTMLSelectElement} select @param {[string, string][]} options */
function offer(select, options) {
  const present = [...select.options].map((option) => [option.value, option.text]);
  if (JSON.stringify(present) === JSON.stringify(options)) return;
  select.replaceChildren(...options.map(([value, label]) => new Option(label, value)));
}

/** Open the folded groups that hold something that bears on the bill, or a fault. */
export function unfoldFilled() {
  for (const control of controls) {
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
