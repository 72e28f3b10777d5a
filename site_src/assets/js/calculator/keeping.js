// Ways to keep a bill: on paper, as a file, as a link.
/** @import { Session } from "./session.js" */
import { onClick, part } from "./page.js";

const TYPES = { csv: "text/csv", json: "application/json" };
const DOWNLOAD_MS = 60_000;

/** @param {Session} session */
export function watchKeeping(session) {
  onClick("#print", () => print());

  onClick("[data-download]", async ({ dataset }) => {
    const kind = dataset.download === "csv" ? "csv" : "json";
    const made = await session.ask(kind);
    if (!made || made.failed) return;
    const href = URL.createObjectURL(new Blob([made.text], { type: TYPES[kind] }));
    Object.assign(document.createElement("a"), { href, download: `${dataset.name}.${kind}`, target: "_self" }).click();
    setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
  });

  onClick("#share", async ({ dataset }) => {
    session.remember();
    const address = new URL(location.href);
    if (session.link) address.hash = session.link;
    try {
      await navigator.clipboard.writeText(address.href);
      part("shared").textContent = dataset.done ?? "";
    } catch {
      const link = Object.assign(document.createElement("code"), { textContent: address.href });
      part("shared").replaceChildren(`${dataset.failed} `, link);
    }
  });
  part("form").addEventListener("input", () => part("shared").replaceChildren());
}
