// Holds what is typed, sends each change to Python, and shows the answer.
/** @import { Answer, State } from "./form.js" */
import { startPython } from "../runtime/client.js";
import { today } from "../status.js";
import { fieldsOf, linkInAddress, showInAddress } from "./address.js";
import { showForm, showLinked, typedEarly, unfoldFilled } from "./form.js";
import { fill, markStale, part, write } from "./page.js";
import { refill } from "./refilling.js";

const PAUSE_MS = 300;

export class Session {
  /** @type {State} */
  state;
  /** The link that restores the state, once Python has answered for it. */
  link = "";
  /** @type {Set<string>} fields touched since the last answer */
  #changed;
  /** @type {{ link?: string, paste?: { at: string, text: string } }} what the next answer must take in */
  #pending = {};
  #setup = JSON.parse(part("calculator").dataset.setup ?? "");
  #touched = false;
  #pause = 0;
  #turn = 0;

  constructor() {
    const opening = this.#setup.state;
    const [link, typed] = [linkInAddress(), typedEarly(opening)];
    this.state = link ? typed : { ...opening, ...typed };
    this.#changed = new Set(Object.keys(typed));
    this.#pending = { link };
    const known = { ...fieldsOf(link), ...this.state };
    const icos = [known["supply.entity"], known["distribution.entity"]];
    // Only the page's own company is asked for ahead: one from a link may not exist.
    const held = icos.filter((ico) => ico && [opening["supply.entity"], opening["distribution.entity"]].includes(ico));
    this.python = startPython({ prefetch: held.map((ico) => `company/${ico}.json`) });
    if (link) showLinked(known, opening);
    part("calculator").classList.toggle("linked", Boolean(link));
    this.#update(false, Boolean(link) || this.#changed.size > 0);
  }

  /** @param {State} values @param {boolean} [typing] more is likely to follow, so slow work waits for a pause */
  set(values, typing = false) {
    Object.assign(this.state, values);
    for (const name of Object.keys(values)) this.#changed.add(name);
    this.#touched = true;
    return this.#update(typing);
  }

  /** @param {string} at the grid's cell @param {string} text */
  paste(at, text) {
    this.#pending.paste = { at, text };
    return this.set({});
  }

  /** Start again from a link. @param {string} link */
  open(link) {
    this.state = {};
    this.#changed.clear();
    this.#pending = { link };
    return this.#update(false);
  }

  /** @param {"ranking" | "charts" | "csv" | "json"} wanted @returns {Promise<{ text: string, failed?: boolean } | null>} */
  ask(wanted) {
    return this.python.call("advice", { ...this.#arguments(), wanted }, { channel: wanted });
  }

  /** Put the state in the address. Until Python has answered, the link goes without its checksum. */
  remember() {
    if (!this.#touched) return;
    const fields = { v: this.#setup.linkVersion, ...fieldsOf(this.#pending.link ?? ""), ...this.state };
    const open = Object.entries(fields).filter(([name]) => !name.startsWith("_") && name !== "meter");
    showInAddress(this.link || new URLSearchParams(open).toString());
  }

  #arguments() {
    return { ...this.#setup.context, today: today(), state: this.state, changed: [...this.#changed], ...this.#pending };
  }

  /** @param {boolean} typing @param {boolean} [stale] */
  async #update(typing, stale = true) {
    const answering = this.python.call("form", this.#arguments(), { channel: "form" });
    const turn = ++this.#turn;
    this.link = "";
    markStale(stale, "bill", "headline", "ranking", "charts");
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => this.remember(), PAUSE_MS);
    /** @type {Answer | null} */
    const answer = await answering;
    if (!answer || turn !== this.#turn) return;
    this.#show(answer);
    clearTimeout(this.#pause);
    if (typing) this.#pause = setTimeout(() => this.#settle(answer, turn), PAUSE_MS);
    else this.#settle(answer, turn);
  }

  /** @param {Answer} answer */
  #show(answer) {
    const opened = "link" in this.#pending;
    ({ state: this.state, link: this.link } = answer);
    this.#changed.clear();
    this.#pending = {};
    showForm(answer);
    refill(part("bill"), answer.bill);
    write(part("headline"), answer.headline);
    markStale(false, "bill", "headline");
    for (const id of ["advice", "charts"]) part(id).toggleAttribute("hidden", !answer.billed);
    for (const button of document.querySelectorAll("[data-needs-bill]")) button.toggleAttribute("disabled", !answer.billed);
    if (!opened) return;
    write(part("notice"), answer.notice);
    part("calculator").classList.remove("linked");
    part("calculator").toggleAttribute("data-started", true);
    unfoldFilled();
    performance.mark("first-bill");
  }

  /** What can wait until the typing stops. @param {Answer} answer @param {number} turn */
  async #settle(answer, turn) {
    this.remember();
    if (this.#touched) write(part("announcement"), answer.headline);
    if (!answer.billed) return;
    for (const wanted of /** @type {const} */ (["ranking", "charts"])) {
      const advice = await this.ask(wanted);
      if (!advice || turn !== this.#turn) return;
      fill(part(wanted), advice.text);
      markStale(false, wanted);
    }
  }
}
