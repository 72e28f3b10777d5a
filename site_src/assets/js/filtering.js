// What the pages that filter or search share.

/** @param {string} text */
export function folded(text) {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replace(/\p{Pd}/gu, "/");
}

/**
 * What someone typed, without case or accents, and with numbers and codes spelled as we spell them.
 * @param {string} query
 */
export function tidied(query) {
  return folded(query)
    .replace(/(?<![\d/.])\b(\d{1,4}) ?[/_] ?((?:19|20)\d\d)(?: ?[/_]? ?e)?\b(?!\/\d)/g, (_, serial, year) => `${serial.padStart(4, "0")}/${year}/e`)
    .replace(/\b(\d\d)\s(\d{3})\s(\d{3})\b/g, "$1$2$3") // an IČO as invoices print it
    .replace(/\b([cdx]|dd|dmp)[\s/](\d\d?)\b/g, "$1$2"); // a tariff code typed with a space
}

/**
 * A test of whether a text has every word of the query, whatever the case and accents.
 * @param {string} query
 * @returns {(text: string) => boolean}
 */
export function matcher(query) {
  const words = tidied(query).split(/[\s,]+/);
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
 * Lets the page's "show more" button lengthen a list, and moves the focus to the first new item.
 * @param {HTMLElement} list
 * @param {number} step
 * @param {() => Promise<void>} update redraws the list, up to `limit` items
 */
export function growing(list, step, update) {
  const button = element("#more", HTMLElement);
  const length = {
    limit: step,
    restart() {
      length.limit = step;
      update();
    },
    /** @param {number} count how many there are in all */
    offerMore(count) {
      button.hidden = count <= length.limit;
    },
  };
  button.addEventListener("click", async () => {
    const firstNew = length.limit;
    length.limit += step;
    await update();
    list.children[firstNew]?.querySelector("a")?.focus();
  });
  return length;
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
