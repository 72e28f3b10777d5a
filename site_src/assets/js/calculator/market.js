// Hands the visitor's files of market prices to Python, for a dynamic tariff.
/** @import { Session } from "./session.js" */
import { fill, onClick, part } from "./page.js";

/** @param {Session} session */
export function watchMarket(session) {
  const input = /** @type {HTMLInputElement} */ (part("market-file"));
  /** @type {File[]} */
  let files = [];

  /** @returns {Promise<{ html: string } | null>} */
  function send() {
    // Python refuses a file past its limit, so one byte more is all that it needs of a larger one.
    const most = Number(input.dataset.mostMegabytes) * 1e6 + 1;
    const cut = files.map((file) => new File([file.slice(0, most)], file.name));
    return session.python.call("market", { lang: document.documentElement.lang }, { channel: "market", files: cut });
  }

  /** @param {File[]} chosen */
  async function read(chosen) {
    files = chosen;
    fill(part("market-result"), "");
    part("market-progress").hidden = part("market-remove").hidden = files.length === 0;
    const answer = await send().catch(() => ({ html: "" })); // the status line tells of the failure
    if (!answer) return false;
    part("market-progress").hidden = true;
    fill(part("market-result"), answer.html);
    return true;
  }

  /** @param {File[]} chosen */
  const take = async (chosen) => (await read(chosen)) && session.set({});

  input.addEventListener("change", () => {
    if (input.files?.length) take([...input.files]);
    input.value = ""; // so that the same file, saved again, can be chosen again
  });
  input.closest("details")?.addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    event.stopPropagation(); // a file dropped anywhere else is a meter's
    take([...event.dataTransfer.files]);
  });
  onClick("#market-remove", () => {
    input.focus();
    take([]);
  });
  session.addEventListener("restart", () => files.length && read([]));
  session.python.onRestart(() => part("market-progress").hidden && files.length > 0 && send());
}
