// The calculator's state in the address. It is in the fragment, which no server sees.

/** The fragment, unless it only names a place on the page, as the skip link's does. */
export function linkInAddress() {
  const fragment = location.hash.slice(1);
  return document.getElementById(fragment) ? "" : fragment;
}

/** A link's fields, unchecked: Python is the one to judge them. @param {string} link */
export function fieldsOf(link) {
  const fields = new URLSearchParams(link);
  for (const name of ["v", "check", "show"]) fields.delete(name);
  return Object.fromEntries(fields);
}

/** @param {string} link */
export function showInAddress(link) {
  if (location.hash.slice(1) === link) return;
  try {
    history.replaceState(history.state, "", link ? `#${link}` : location.pathname + location.search);
  } catch {
    // Safari limits how often the address may change; the next change catches up.
  }
}
