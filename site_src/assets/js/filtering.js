// What the filtered lists and the page of a day's prices share.

/** @param {string} text */
function folded(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().replace(/[-/]/g, "/");
}

/**
 * A test of whether a text has every word of the query, whatever the case and accents.
 * @param {string} query
 * @returns {(text: string) => boolean}
 */
export function matcher(query) {
  const words = folded(query)
    .replace(/\b(\d\d) (\d{3}) (\d{3})\b/g, "$1$2$3") // an IČO as invoices print it
    .replace(/\b([cdx]|dd|dmp) (\d\d?)\b/g, "$1$2") // a tariff code typed with a space
    .split(/[\s,]+/);
  return (text) => {
    const plain = folded(text);
    return words.every((word) => plain.includes(word));
  };
}

/** @type {Map<string, Promise<any>>} */
const fetched = new Map();

/**
 * Fetch a file once. After a failure the next call tries again.
 * @param {string} address
 */
export function fetchJson(address) {
  const answer =
    fetched.get(address) ??
    fetch(address).then((response) => {
      if (!response.ok) throw new Error(`${address}: ${response.status}`);
      return response.json();
    });
  fetched.set(address, answer);
  answer.catch(() => fetched.delete(address));
  return answer;
}

/**
 * @param {string | undefined} message
 * @param {Record<string, string | number>} values for its {blanks}
 */
export function fill(message, values = {}) {
  return (message ?? "").replace(/\{(\w+)\}/g, (_, name) => String(values[name]));
}

/**
 * Keep a choice in the address, or take it out if it is empty.
 * @param {string} name
 * @param {string} value
 */
export function remember(name, value) {
  const address = new URL(location.href);
  if (value) address.searchParams.set(name, value);
  else address.searchParams.delete(name);
  history.replaceState(history.state, "", address);
}

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} kind
 * @param {ParentNode} root
 */
export function element(selector, kind, root = document) {
  const found = root.querySelector(selector);
  if (!(found instanceof kind)) throw new Error(`The page has no ${selector}`);
  return found;
}
