// The calculator page: turns the visitor's actions into changes of the session. Python does all the rest.
/** @import { Control } from "./form.js" */
import { linkInAddress, showInAddress } from "./address.js";
import { form, goTo, valueAfter, valueOf } from "./form.js";
import { watchKeeping } from "./keeping.js";
import { watchMeter } from "./meter.js";
import { onClick, part } from "./page.js";
import { Session } from "./session.js";

const session = new Session();
watchMeter(session);
watchKeeping(session);

function showResult() {
  part("result").focus({ preventScroll: true });
  part("result").scrollIntoView();
}

// Python starts on a key while the browser is still putting it into the field.
/** @type {string | undefined} */
let foreseen;
form.addEventListener("beforeinput", (event) => {
  const { name } = /** @type {Control} */ (event.target);
  foreseen = valueAfter(event);
  if (foreseen !== undefined) session.set({ [name]: foreseen }, true);
});
form.addEventListener("input", (event) => {
  const control = /** @type {Control} */ (event.target);
  const typing = ["text", "textarea"].includes(control.type);
  if (control.name && valueOf(control) !== foreseen) session.set({ [control.name]: valueOf(control) }, typing);
  foreseen = undefined;
});
form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("focusout", () => session.remember());

part("grid").addEventListener("paste", (event) => {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  if (!/[\t\n;]/.test(text.trim())) return; // one figure, for one cell
  event.preventDefault();
  session.paste(/** @type {Control} */ (event.target).name, text);
});

onClick("[data-set]", (button) => {
  if (!form.contains(button)) showResult();
  session.set(JSON.parse(button.dataset.set ?? "{}"));
});
onClick("[data-go]", (button) => goTo((button.dataset.go ?? "").split(" ")));
onClick("#headline", showResult);

addEventListener("hashchange", () => {
  const link = linkInAddress();
  if (link) session.open(link);
  else if (session.link) showInAddress(session.link);
});
