// What the pages that filter or search share.

import { has, indexed, wordsOf } from "./query.js";

export { folded, tidied } from "./query.js";

/**
 * A test of whether a text has every word of the query, read as the search reads it.
 * @param {string} query
 * @returns {(text: string) => boolean}
 */
export function matcher(query) {
  const words = wordsOf(query);
  return (text) => {
    const index = indexed(text);
    return words.every((word) => has(index, word));
  };
}

/**
 * Say how many were found, and which words had to be left out for that.
 * @param {DOMStringMap} messages
 * @param {number} count
 * @param {string[]} ignored
 */
export function outcome(messages, count, ignored) {
  if (!count) return fill(messages.none);
  const found = fill(messages.found, { count });
  return ignored.length ? `${found}. ${fill(messages.ignored, { words: ignored.join(", ") })}` : found;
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
