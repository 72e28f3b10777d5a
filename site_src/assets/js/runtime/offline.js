// On every page: dates a stored copy, and fetches Python ahead of need. Only a page that runs Python registers
// the service worker, so nothing is stored for a visitor who has only read pages.

const HEADING_FOR_MS = 250;

const script = /** @type {HTMLScriptElement} */ (document.querySelector("script[data-offline-support]"));
const root = new URL("../../../", import.meta.url).href;

/** The service worker adds `data-fetched` to a page that it takes from storage. */
function sayHowOld() {
  const { fetched, stored = "" } = script.dataset;
  if (!fetched) return;
  const locale = document.documentElement.lang === "sk" ? "sk-SK" : "en-GB";
  const time = new Date(fetched).toLocaleString(locale, {
    dateStyle: locale === "sk-SK" ? "medium" : "long",
    timeStyle: "short",
  });
  const note = Object.assign(document.createElement("p"), { className: "note warning stored-copy" });
  note.setAttribute("role", "status");
  note.textContent = stored.replace("{time}", time);
  document.getElementById("content")?.prepend(note);
}

async function register() {
  const { serviceWorker } = navigator;
  if ("preview" in script.dataset) return (await serviceWorker.getRegistration(root))?.unregister();
  if (!document.querySelector("[data-at-once]") && !(await serviceWorker.getRegistration(root))) return undefined;
  await serviceWorker.register(`${root}service-worker.js`);
  const { active } = await serviceWorker.ready;
  const loaded = performance.getEntriesByType("resource").map((entry) => entry.name);
  const icon = `${root}assets/icon.svg`;
  return active?.postMessage([location.origin + location.pathname, icon, ...loaded]);
}

async function prefetchPython() {
  const release = await (await fetch(`${root}runtime/release.json`)).json();
  for (const path of release.start) {
    if (await caches.match(root + path).catch(() => undefined)) continue;
    document.head.append(Object.assign(document.createElement("link"), { rel: "prefetch", href: root + path }));
  }
}

/** Starts fetching Python when a link to the calculator is hovered, focused or pressed. */
function watchCalculatorLinks() {
  const connection = /** @type {{ connection?: { saveData?: boolean } }} */ (navigator).connection;
  if (connection?.saveData || document.querySelector("[data-at-once]")) return;
  const watching = new AbortController();
  let timer = 0;
  const go = () => {
    watching.abort();
    prefetchPython().catch(() => {});
  };
  /** @param {Event} event */
  const notice = (event) => {
    clearTimeout(timer);
    const link = event.target instanceof Element && event.target.closest("a");
    if (!link || !link.href.startsWith(root) || !/\/(calculator|invoice)\/$/.test(link.pathname)) return;
    if (!event.type.endsWith("out")) timer = setTimeout(go, event.type === "mousedown" ? 0 : HEADING_FOR_MS);
  };
  for (const type of ["mouseover", "mouseout", "mousedown", "focusin", "focusout"]) {
    document.addEventListener(type, notice, { signal: watching.signal });
  }
}

sayHowOld();
watchCalculatorLinks();
// Without a service worker, as over plain HTTP or with storage blocked, the site works online only.
addEventListener("load", () => register().catch(() => {}));
