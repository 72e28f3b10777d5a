// Drives the element that templates/runtime/status.html writes.
import { reload } from "./releases.js";

/** @typedef {"unused" | "loading" | "ready" | "download" | "start" | "old" | "crash" | "error" | "outdated"} State */

export class Status {
  /** @param {HTMLElement} element @param {() => void} onRetry */
  constructor(element, onRetry) {
    this.element = element;
    this.words = JSON.parse(element.dataset.words ?? "{}");
    this.bar = /** @type {HTMLProgressElement} */ (element.querySelector("progress"));
    this.line = /** @type {HTMLElement} */ (element.querySelector("[role=status]"));
    this.alert = /** @type {HTMLElement} */ (element.querySelector("[role=alert]"));
    this.button = /** @type {HTMLButtonElement} */ (element.querySelector("button"));
    this.button.addEventListener("click", () => (this.state === "outdated" ? reload() : onRetry()));
  }

  get state() {
    return this.element.dataset.state;
  }

  /** @param {State} state */
  show(state) {
    if (state === this.state) return;
    const trouble = !["unused", "loading", "ready"].includes(state);
    this.element.dataset.state = state;
    this.line.textContent = trouble ? "" : this.words[state];
    this.alert.textContent = trouble ? this.words[state === "download" && !navigator.onLine ? "offline" : state] : "";
    if (!trouble && document.activeElement === this.button) this.line.focus();
    this.button.hidden = !trouble || state === "error" || state === "old";
    this.button.textContent = this.words[state === "outdated" ? "reload" : "retry"];
    if (state === "loading") this.progress(0);
  }

  /** @param {number} downloaded the share of the files; starting Python takes the rest of the bar */
  progress(downloaded) {
    this.bar.value = 0.05 + 0.85 * downloaded;
  }
}
