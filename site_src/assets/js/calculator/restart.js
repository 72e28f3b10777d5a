// "Start again", which asks before it clears what the visitor has entered.
/** @import { Session } from "./session.js" */
import { goTo } from "./form.js";
import { onClick, part } from "./page.js";

/** @param {Session} session @param {string} firstField takes the focus afterwards */
export function watchRestart(session, firstField) {
  const question = part("restart-question");
  /** @type {HTMLElement | undefined} */
  let pressed;

  async function restart() {
    question.hidden = true;
    if (pressed?.dataset.startAgain === "forget") session.dispatchEvent(new Event("forget"));
    await session.restart();
    goTo(firstField);
  }

  onClick("[data-start-again]", (button) => {
    pressed = button;
    if (session.isBlank) return restart();
    button.parentElement?.after(question);
    question.hidden = false;
    return part("keep-entries").focus();
  });
  onClick("#clear-entries", restart);
  onClick("#keep-entries", () => {
    question.hidden = true;
    pressed?.focus();
  });
}
