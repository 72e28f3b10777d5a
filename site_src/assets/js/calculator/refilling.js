// Brings a part of the page up to markup in which mostly figures have changed. This runs on every keystroke, so it
// compares the markup as text, and the browser parses and styles only what is new.

const TOKEN = /<[^>]*>|[^<]+/g;
const VOID = /^<(br|input)\b/;
const ATTRIBUTE = / ([^\s=>]+)(?:="([^"]*)")?/g;
/** @type {Record<string, string>} */
const ENTITIES = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"', "&#39;": "'" };

/**
 * @typedef {object} Piece the markup of one node
 * @property {string} html
 * @property {string} tag the opening one; empty for a text
 * @property {Piece[]} children
 */

/** @type {WeakMap<Element, Piece[]>} */
const shown = new WeakMap();

/**
 * @param {Element} element
 * @param {string} html as sadzobnik.web.markup writes it
 */
export function refill(element, html) {
  const pieces = piecesOf(html);
  patchChildren(element, shown.get(element) ?? piecesOf(element.innerHTML.replaceAll("&nbsp;", "\u00a0")), pieces);
  shown.set(element, pieces);
}

/** @param {string} html */
function piecesOf(html) {
  const open = [{ start: 0, piece: /** @type {Piece} */ ({ html, tag: "", children: [] }) }];
  let end = 0;
  for (const token of html.match(TOKEN) ?? []) {
    const { start, piece: parent } = open[open.length - 1];
    end += token.length;
    if (token.startsWith("</")) {
      parent.html = html.slice(start, end);
      if (open.length > 1) open.pop();
      continue;
    }
    const piece = { html: token, tag: token.startsWith("<") ? token : "", children: [] };
    parent.children.push(piece);
    if (piece.tag && !VOID.test(token)) open.push({ start: end - token.length, piece });
  }
  return open[0].piece.children;
}

/** @param {Element} parent @param {Piece[]} before @param {Piece[]} after */
function patchChildren(parent, before, after) {
  const nodes = [...parent.childNodes];
  // The nodes may no longer be ours, as when the browser has translated the page.
  if (nodes.length !== before.length) return parent.replaceChildren(nodesOf(parent, after));
  const shared = Math.min(before.length, after.length);
  let head = before.length === after.length ? shared : 0;
  while (head < shared && before[head].tag === after[head].tag) head++;
  let tail = 0;
  while (head + tail < shared && before.at(-1 - tail)?.tag === after.at(-1 - tail)?.tag) tail++;

  const [removedEnd, addedEnd] = [before.length - tail, after.length - tail];
  if (head < addedEnd) parent.insertBefore(nodesOf(parent, after.slice(head, addedEnd)), nodes[head] ?? null);
  return nodes.forEach((node, index) => {
    if (index < head) patch(parent, node, before[index], after[index]);
    else if (index < removedEnd) node.remove();
    else patch(parent, node, before[index], after[index - removedEnd + addedEnd]);
  });
}

/** @param {Element} parent @param {ChildNode} node @param {Piece} before @param {Piece} after */
function patch(parent, node, before, after) {
  if (before.html === after.html) return;
  if (node instanceof Text && !after.tag) node.data = unescaped(after.html);
  else if (node instanceof Element && node.localName === /\w+/.exec(after.tag)?.[0]) {
    if (before.tag !== after.tag) setAttributes(node, after.tag);
    patchChildren(node, before.children, after.children);
  } else node.replaceWith(nodesOf(parent, [after]));
}

/** @param {Element} parent which decides how rows and SVG are read @param {Piece[]} pieces */
function nodesOf(parent, pieces) {
  const inside = new Range();
  inside.selectNodeContents(parent);
  return inside.createContextualFragment(pieces.map((piece) => piece.html).join(""));
}

/** @param {Element} element @param {string} tag */
function setAttributes(element, tag) {
  const wanted = new Map([...tag.matchAll(ATTRIBUTE)].map(([, name, value = ""]) => [name, unescaped(value)]));
  for (const name of element.getAttributeNames()) if (!wanted.has(name)) element.removeAttribute(name);
  for (const [name, value] of wanted) if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** @param {string} text */
const unescaped = (text) => text.replace(/&[#\w]+;/g, (entity) => ENTITIES[entity] ?? entity);
