// Keeps the calculation on this device, if the visitor asks. An embedded calculator stores nothing.
/** @import { Session } from "./session.js" */
import { linkInAddress } from "./address.js";
import { onClick, part, setup, write } from "./page.js";

const KEY = "sadzobnik-calculation";

/** The remembered calculation's link; empty if there is none. */
export function remembered() {
  try {
    return setup.context.host ? "" : (localStorage.getItem(KEY) ?? "");
  } catch {
    return ""; // the browser forbids storage
  }
}

/** @param {string} link empty to forget @returns {boolean} whether the browser allowed it */
function store(link) {
  try {
    if (link) localStorage.setItem(KEY, link);
    else localStorage.removeItem(KEY);
    return true;
  } catch {
    return false;
  }
}

/** @param {Session} session */
export function watchMemory(session) {
  if (setup.context.host) return;
  // Somebody else's link must not overwrite what is remembered.
  let follows = Boolean(remembered()) && ["", remembered()].includes(linkInAddress());

  /** @param {boolean} following */
  function follow(following) {
    follows = following;
    part("remember").hidden = follows;
    part("forget").hidden = !remembered();
    if (!follows) part("recalled").hidden = true;
  }

  part("recalled").hidden = !follows;
  follow(follows);
  session.addEventListener("change", () => follows && store(session.currentLink));
  addEventListener("hashchange", () => linkInAddress() && follow(follows && linkInAddress() === remembered()));
  onClick("#remember", () => {
    follow(store(session.currentLink));
    write(part("shared"), follows ? setup.words.remembered : setup.words.not_remembered);
    if (follows) part("forget").focus();
  });
  onClick("[data-forget]", (button) => {
    store("");
    follow(false);
    write(part("shared"), setup.words.forgotten);
    if (button.id) part("remember").focus();
  });
  onClick("[data-start-again]", () => follow(false));
}
