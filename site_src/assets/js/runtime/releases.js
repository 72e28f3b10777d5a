// Learns whether the site has been deployed again since this page was made.
/** @import { Published } from "./types.js" */

/**
 * What the host has now, or nothing if it cannot be reached.
 * @param {string} root
 * @returns {Promise<Published | undefined>}
 */
export async function published(root) {
  try {
    const response = await fetch(`${root}runtime/release.json`, { cache: "no-cache" });
    return response.ok ? await response.json() : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Whether loading this page again would bring that release. A host may update one file before another,
 * so trusting release.json alone could cause an endless loop of reloads.
 * @param {string} id
 */
export async function pageHasRelease(id) {
  try {
    const response = await fetch(location.pathname, { cache: "reload" });
    return (await response.text()).includes(`data-release-id="${id}"`);
  } catch {
    return false;
  }
}

/** Leaves the active field first, so that the page saves what was typed in its address. */
export function reload() {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  location.reload();
}
