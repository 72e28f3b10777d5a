// The home page's questions. A typical home's answer comes from the build, and any other from Python.
/** @typedef {{ homes: Record<string, Record<string, [number, number]>>, answers: string[] }} Typical */
import { today } from "./status.js";

const part = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
const form = /** @type {HTMLFormElement} */ (part("household"));
const kwhField = /** @type {HTMLInputElement} */ (part("kwh"));
const invoiceLink = /** @type {HTMLAnchorElement} */ (part("invoice-link"));
const plainInvoiceLink = invoiceLink.href;
const status = /** @type {HTMLElement} */ (form.querySelector("[data-client]"));
const { assumptions, years, other } = JSON.parse(form.dataset.setup ?? "");
const savesData = /** @type {{ connection?: { saveData?: boolean } }} */ (navigator).connection?.saveData;

/** @type {Map<string, Promise<Typical | undefined>>} */
const typicalFiles = new Map();
/** @type {Promise<ReturnType<typeof import("./runtime/client.js").startPython>> | undefined} */
let python;
let latest = 0;
/** Names the odd figure that the visitor has said is right. */
let implausible = "";
/** Read once, so that a page left open over New Year keeps its year. */
const thisYear = Number(today().slice(0, 4));

function startPython() {
  python ??= import(new URL(status.dataset.client ?? "", location.href).href).then((client) => client.startPython());
  python.catch(() => {}); // the status says by itself that the scripts have not come
}

function answers() {
  const given = new FormData(form);
  return {
    network: given.get("network"),
    supplier: given.get("supplier"),
    equipment: given.getAll("equipment").filter(Boolean),
    home: String(given.get("home") ?? ""),
    kwh: kwhField.value.trim(),
    year: thisYear,
  };
}

/** @param {ReturnType<typeof answers>} given */
function typicalFile({ network, supplier, year }) {
  const path = `typical/${network}/${supplier || other}-${year}.json`;
  if (years.includes(year) && !typicalFiles.has(path)) {
    const failed = () => void typicalFiles.delete(path); // then Python answers
    typicalFiles.set(path, fetch(path).then((response) => response.json()).catch(failed));
  }
  return typicalFiles.get(path);
}

/** The answer for the home that was picked, or else for the nearest. @param {ReturnType<typeof answers>} given */
async function typicalAnswer(given) {
  const file = await typicalFile(given);
  const homes = file?.homes[given.equipment.join(" ")];
  if (!file || !homes) return "";
  const typed = parseInt(given.kwh.replace(/\s/g, ""));
  const [nearest] = Object.values(homes).sort(([one], [next]) => Math.abs(one - typed) - Math.abs(next - typed));
  return file.answers[(homes[given.home] ?? nearest)[1]];
}

/** @param {string} waitsFor the notice to show, if any @param {string} [html] @param {string} [error] @param {string} [fixes] */
function show(waitsFor, html = "", error = "", fixes = "") {
  for (const notice of form.querySelectorAll("[data-waits]")) {
    notice.toggleAttribute("hidden", notice.getAttribute("data-waits") !== waitsFor);
  }
  part("answer").innerHTML = html;
  part("answer").classList.toggle("not-own", Boolean(waitsFor));
  const answersLink = part("answer").querySelector('a[href*="prices=invoice"]');
  if (!waitsFor && answersLink instanceof HTMLAnchorElement) invoiceLink.href = answersLink.href; // it has the typical home too
  part("load").hidden = waitsFor !== "save_data";
  part("python").hidden = !["python", "meanwhile", "stopped"].includes(waitsFor);
  part("kwh-error").textContent = error;
  part("kwh-fixes").innerHTML = fixes;
  kwhField.setAttribute("aria-invalid", String(Boolean(error)));
}

/** A visitor who turns to the invoice half-way takes along what is answered. @param {ReturnType<typeof answers>} given */
function carryToInvoice({ network, supplier, equipment, home, kwh }) {
  const heating = form.querySelector("select")?.value;
  const appliances = equipment.map((name) => (name === heating ? ["equipment.heating", name] : [`equipment.${name}`, "1"]));
  const fields = { "distribution.entity": network, "supply.entity": supplier, "consumption.kwh": (!home && kwh) || null };
  const answered = [...Object.entries(fields), ...appliances].filter(([, value]) => value !== null);
  invoiceLink.href = plainInvoiceLink + answered.map(([name, value]) => `&${name}=${encodeURIComponent(String(value))}`).join("");
}

async function update() {
  const [given, turn] = [answers(), ++latest];
  carryToInvoice(given);
  form.classList.toggle("typed-aside", Boolean(given.home));
  if (!given.network) return show("network");
  if (given.supplier === null) return show("supplier");
  const typical = typicalAnswer(given);
  if (!given.home && !given.kwh) return show("usage");
  if (given.home || status.dataset.state !== "ready") {
    const html = await typical;
    if (turn !== latest) return;
    if (given.home && html) return show("", html);
    const stopped = !["loading", "ready", undefined].includes(status.dataset.state);
    show(!python ? "save_data" : !html ? "python" : stopped ? "stopped" : "meanwhile", html);
  }
  const call = { ...given, implausible, assumptions, lang: document.documentElement.lang };
  const answer = await python?.then((client) => client.call("home", call, { channel: "form" })).catch(() => false);
  if (turn !== latest) return;
  if (answer) show(answer.error ? "usage" : "", answer.html, answer.error, answer.fixes);
  else if (answer === false) show("stopped", await typical);
}

/** Typing, or going back to what was typed, takes the place of a typical home. */
function useTypedKwh() {
  if (!kwhField.value) return;
  for (const home of form.querySelectorAll("input[name=home]")) /** @type {HTMLInputElement} */ (home).checked = false;
}

const showResult = () => part("result").scrollIntoView({ block: "nearest" });

form.addEventListener("input", async ({ target }) => {
  if (target === kwhField) useTypedKwh();
  if (!savesData) startPython();
  await update();
  if (target instanceof HTMLInputElement && target.name === "home") showResult();
});
kwhField.addEventListener("click", () => (useTypedKwh(), update()));
part("kwh-fixes").addEventListener("click", async ({ target }) => {
  if (!(target instanceof HTMLButtonElement)) return;
  kwhField.value = target.dataset.kwh ?? kwhField.value;
  implausible = target.dataset.implausible ?? implausible;
  await update();
  part("result").focus({ preventScroll: true }); // the button is gone
  showResult();
});
form.addEventListener("submit", (event) => {
  event.preventDefault();
  kwhField.blur(); // puts a phone's keyboard away
  if (!part("kwh-error").textContent) showResult();
});
part("load").addEventListener("click", () => (startPython(), update()));
new MutationObserver(() => status.dataset.state === "ready" || update()).observe(status, { attributeFilter: ["data-state"] });

// A browser fills the form in again when the visitor comes back, and some answer before this script has come.
function resume() {
  if (answers().network && !savesData) startPython();
  update();
}
addEventListener("pageshow", resume);
resume();
