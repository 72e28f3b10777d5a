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
  /** What this tab last stored or opened, while it saves each change; otherwise empty. */
  let saved = "";

  /** @param {string} link */
  function follow(link) {
    saved = link;
    part("remember").hidden = Boolean(saved);
    part("forget").hidden = !remembered();
    if (!saved) part("recalled").hidden = true;
  }

  const save = () => follow(store(session.currentLink) ? session.currentLink : "");

  /** Somebody else's link must not overwrite what is remembered. */
  const followIfOwn = () => follow(["", remembered()].includes(linkInAddress()) ? remembered() : "");

  /** Stops saving once another tab has stored or forgotten a calculation. */
  function yieldToOtherTabs() {
    const isOvertaken = saved && saved !== remembered();
    if (isOvertaken) write(part("shared"), remembered() ? setup.words.saved_elsewhere : setup.words.forgotten);
    follow(isOvertaken ? "" : saved);
  }

  function forget() {
    store("");
    follow("");
    write(part("shared"), setup.words.forgotten);
  }

  followIfOwn();
  part("recalled").hidden = !saved;
  addEventListener("hashchange", () => linkInAddress() && followIfOwn());
  addEventListener("storage", yieldToOtherTabs);
  session.addEventListener("change", () => {
    yieldToOtherTabs();
    if (saved) save();
  });
  session.addEventListener("restart", () => follow(""));
  session.addEventListener("forget", forget);
  onClick("#remember", () => {
    save();
    write(part("shared"), saved ? setup.words.remembered : setup.words.not_remembered);
    if (saved) part("forget").focus();
  });
  onClick("#forget", () => {
    forget();
    part("remember").focus();
  });
}
