// Hands the visitor's meter files to Python, and shows what it made of them.
/** @import { Session } from "./session.js" */
import { fill, onClick, part } from "./page.js";

const SAMPLE_NT_HOURS = "22:00-6:00";

/** @param {Session} session */
export function watchMeter(session) {
  const input = /** @type {HTMLInputElement} */ (part("meter-file"));
  const progress = /** @type {HTMLProgressElement} */ (part("meter-progress"));
  const result = part("meter-result");
  /** @type {{ files: File[], sample?: number, options: Record<string, string> }} */
  let given = { files: [], options: {} };

  const holds = () => given.files.length > 0 || Boolean(given.sample);

  /** @returns {Promise<{ html: string } | null>} */
  function send() {
    const { files, ...rest } = given;
    const onProgress = (/** @type {number} */ fraction) => (progress.value = fraction);
    const lang = document.documentElement.lang;
    return session.python.call("meter", { lang, ...rest }, { channel: "meter", files, onProgress });
  }

  /** @param {Partial<typeof given>} source @param {Record<string, string>} [values] for the form */
  async function read(source, values = {}) {
    given = { files: [], options: {}, ...source };
    if (session.state.usage !== "meter") session.set({ usage: "meter" });
    fill(result, "");
    progress.removeAttribute("value");
    progress.hidden = !holds();
    part("meter-remove").hidden = !holds();
    const answer = await send().catch(() => ({ html: "" })); // the status line tells of the failure
    if (!answer) return;
    progress.hidden = true;
    fill(result, answer.html);
    await session.set({ ...values, meter: "" });
  }

  /** Python refuses a large file too, but only once the browser has loaded all of it. @param {File[]} files */
  async function take(files) {
    if (!files.some((file) => file.size > Number(input.dataset.mostMegabytes) * 1e6)) return read({ files });
    await read({});
    const refusal = Object.assign(document.createElement("p"), { className: "note error" });
    refusal.textContent = input.dataset.tooBig ?? "";
    fill(result, refusal.outerHTML);
  }

  function takeChosen() {
    if (input.files?.length) take([...input.files]);
    input.value = ""; // so that the same file, saved again, can be chosen again
  }

  input.addEventListener("change", takeChosen);
  takeChosen();
  document.addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  document.addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    take([...event.dataTransfer.files]);
  });
  onClick("#meter-sample", () => {
    const year = /\b20\d\d\b/.exec(session.state.from ?? "")?.[0] ?? new Date().getFullYear();
    read({ sample: Number(year) }, { nt_hours: session.state.nt_hours || SAMPLE_NT_HOURS });
  });
  onClick("#meter-remove", () => {
    input.focus();
    read({});
  });
  onClick("[data-option]", (button) => {
    result.focus();
    read({ ...given, options: { ...given.options, [button.dataset.option ?? ""]: button.getAttribute("value") ?? "" } });
  });
  session.python.onRestart(() => progress.hidden && holds() && send());
}
