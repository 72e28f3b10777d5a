// Answers the buttons under a chart, which web/chart_tools.py writes. site.js loads this at the first click.

import { pictureOf } from "./chart-picture.js";
import { element, folded } from "./filtering.js";
import { spelled, today } from "./status.js";

const DOWNLOAD_MS = 60_000;
const LONGEST_NAME = 80;

/** @param {Element} figure */
function titleOf(figure) {
  const parts = [document.querySelector("h1"), figure.querySelector("figcaption")];
  return parts.flatMap((part) => part?.innerText.replace(/\s+/g, " ").replace(/[. ]+$/, "") || []).join(" – ");
}

/** @param {string} title @param {string} ending @param {string} type @param {string} text */
function save(title, ending, type, text) {
  const name = folded(title).replace(/[^a-z0-9]+/g, "-").slice(0, LONGEST_NAME).replace(/^-|-$/g, "");
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement("a"), { href, download: `${name}.${ending}`, target: "_self" }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}

/** The citation also stays on the page, selected where the browser would not copy it. @param {string} citation @param {HTMLElement} status */
async function copy(citation, status) {
  try {
    await navigator.clipboard.writeText(citation);
    status.textContent = `${status.dataset.copied} ${citation}`;
  } catch {
    status.textContent = citation;
    getSelection()?.selectAllChildren(status);
  }
}

/** @param {HTMLElement} button */
export async function useChartTool(button) {
  const figure = button.closest("figure");
  if (!figure) return;
  const tools = element(".chart-tools", HTMLElement, figure);
  const title = titleOf(figure);
  const citation = (/** @type {string} */ address) => {
    /** @type {Record<string, string>} */
    const blanks = { title, address, day: spelled(today()) };
    return (tools.dataset.citation ?? "").replace(/\{(title|address|day)\}/g, (_, name) => blanks[name]);
  };
  if (button.dataset.chart === "csv") {
    save(title, "csv", "text/csv", (tools.dataset.csv ?? "").replace(/\r?\n/g, "\r\n"));
  } else if (button.dataset.chart === "svg") {
    // The calculator's fragment holds the visitor's own figures, which a picture should not pass on unseen.
    save(title, "svg", "image/svg+xml", pictureOf(figure, title, citation(location.href.split("#")[0])));
  } else {
    await copy(citation(location.href), element("[role=status]", HTMLElement, tools));
  }
}
