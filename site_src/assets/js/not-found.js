// Offers the nearest page that exists, and what the mistyped address names as a search.

const ROOT = new URL("../../", import.meta.url);
const DEEPEST = 4;
const STRUCTURE = /^(en|api|v1|companies|decisions|tariffs|levies|price-lists|changes|text|embed|badge|calculator|index|404)$/;
const steps = withNumberJoined(location.pathname.slice(ROOT.pathname.length)).split("/").filter(Boolean).slice(0, DEEPEST);

/**
 * A decision's number, however it is written, as its page has it: decisions/20/2025/e is decisions/0020-2025-E.
 * @param {string} path
 */
function withNumberJoined(path) {
  const number = /^(en\/)?(?:decisions\/)?(\d{1,4})(?:[/_-]|%2F)((?:19|20)\d\d)(?:(?:[/_-]|%2F)?e)?(?![\w-])/i;
  return path.replace(number, (_, language = "", serial, year) => `${language}decisions/${serial.padStart(4, "0")}-${year}-E`);
}

/** Tariff codes and decision numbers are in capitals, and all else is not. @param {string} step */
function respelled(step) {
  const bare = step.replace(/[.,;)]+$/, ""); // from the sentence around a link
  return /\d/.test(bare) && !steps.includes("price-lists") ? bare.toUpperCase() : bare.toLowerCase();
}

async function offerNearest() {
  const language = steps[0] === "en" ? 1 : 0;
  for (let depth = steps.length; depth > language; depth--) {
    const address = `${ROOT}${steps.slice(0, depth).map(respelled).filter(Boolean).join("/")}/`;
    const response = address === location.href ? undefined : await fetch(address);
    // A host's own listing of a folder has no title like ours.
    const markup = response?.ok && /<title>[^<]* – [^<]*<\/title>/.exec(await response.text());
    if (!markup) continue;
    const { title } = new DOMParser().parseFromString(markup[0], "text/html");
    for (const link of document.querySelectorAll(".nearest a")) {
      Object.assign(link, { href: address, textContent: title.replace(/ – [^–]*$/, "") });
      link.closest(".nearest")?.removeAttribute("hidden");
    }
    return;
  }
}

const named = steps.map((step) => step.replace(/\.\w+$/, "")).filter((step) => !STRUCTURE.test(step)).pop();
const words = new URLSearchParams(`q=${named ?? ""}`).get("q") ?? "";
for (const input of document.querySelectorAll("#content input[name=q]")) {
  if (input instanceof HTMLInputElement) input.value = words;
}
offerNearest().catch(() => {}); // the search and the links remain
