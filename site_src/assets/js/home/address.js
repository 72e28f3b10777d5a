// The answers in the address. They are in the fragment, which no server sees.

const PICKED = ["network", "supplier", "home", "aid"];
/** Answers that have no field: the year, and that an odd consumption is right. */
export const unasked = { year: "", implausible: "" };

/** @param {HTMLFormElement} form */
export function readAddress(form) {
  const fragment = location.hash.slice(1);
  if (document.getElementById(fragment)) return; // a place on the page, as the skip link's
  const given = new URLSearchParams(fragment);
  const equipment = given.get("equipment")?.split(",") ?? [];
  for (const input of form.querySelectorAll("input")) {
    if (input.name === "kwh") input.value = given.get("kwh") ?? "";
    else input.checked = input.name === "equipment" ? equipment.includes(input.value) : given.get(input.name) === input.value;
  }
  for (const option of form.querySelectorAll("option")) option.selected = !option.value || equipment.includes(option.value);
  unasked.year = given.get("year") ?? "";
  unasked.implausible = given.get("implausible") ?? "";
}

/** @param {HTMLFormElement} form */
export function writeAddress(form) {
  const given = new FormData(form);
  const picked = PICKED.filter((name) => given.has(name)).map((name) => [name, String(given.get(name))]);
  const rest = { kwh: given.has("home") ? "" : String(given.get("kwh")).trim(), equipment: given.getAll("equipment").filter(Boolean).join(), ...unasked };
  const fragment = new URLSearchParams([...picked, ...Object.entries(rest).filter(([, value]) => value)]).toString().replaceAll("%2C", ",");
  try {
    history.replaceState(history.state, "", location.pathname + location.search + (fragment && `#${fragment}`));
  } catch {
    // Safari limits how often the address may change; the next change catches up.
  }
}
