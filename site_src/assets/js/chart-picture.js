// Draws a <figure> as one SVG file that needs none of the site's styles. The browser lays out a copy of it
// at a fixed width, and each drawing and line of text is put where it fell.

const SVG = "http://www.w3.org/2000/svg";
const LEFT_OUT = ".no-print, .visually-hidden, details, table";
const FONT = ["font-family", "font-size", "font-style", "font-weight"];
const PAINT = ["fill", "fill-opacity", "opacity", "stroke", "stroke-dasharray", "stroke-opacity", "stroke-width", "vector-effect"];
const LETTERING = [...FONT, "text-anchor", "dominant-baseline", "paint-order"];
const DESCENT = 0.21; // of a line's height, below its baseline

/** @param {string} name @param {Record<string, string | number>} attributes */
function shape(name, attributes) {
  const made = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  return made;
}

/** @param {Element} element @param {string[]} names */
function styleOf(element, names) {
  const style = getComputedStyle(element);
  // A pattern's address comes back with the page's in front of it.
  return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name).replace(/url\("?[^#]*(#[^")]*)"?\)/, "url($1)")]));
}

/** @param {SVGSVGElement} svg @param {DOMRect} frame */
function drawing(svg, frame) {
  const copy = /** @type {SVGSVGElement} */ (svg.cloneNode(true));
  const copies = [copy, ...copy.querySelectorAll("*")];
  [svg, ...svg.querySelectorAll("*")].forEach((original, index) => {
    const names = [...PAINT, ...(original instanceof SVGTextContentElement ? LETTERING : original instanceof SVGSVGElement ? ["overflow"] : [])];
    for (const [name, value] of Object.entries(styleOf(original, names))) copies[index].setAttribute(name, value);
    copies[index].removeAttribute("class");
  });
  const { left, top, width, height } = svg.getBoundingClientRect();
  for (const [name, value] of Object.entries({ x: left - frame.left, y: top - frame.top, width, height })) copy.setAttribute(name, value.toFixed(1));
  return copy;
}

/** A <text> for each line that the node takes up. @param {Text} node @param {Element} parent @param {DOMRect} frame */
function lettering(node, parent, frame) {
  /** @type {{box: DOMRect, text: string}[]} */
  const lines = [];
  const range = document.createRange();
  for (let at = 0; at < node.length; at++) {
    range.setStart(node, at);
    range.setEnd(node, at + 1);
    const [box, line] = [range.getBoundingClientRect(), lines[lines.length - 1]];
    if (line && (line.box.top === box.top || !node.data[at].trim())) line.text += node.data[at];
    else if (box.height && node.data[at].trim()) lines.push({ box, text: node.data[at] });
  }
  const style = { ...styleOf(parent, FONT), fill: getComputedStyle(parent).color };
  return lines.map(({ box, text }) => {
    const place = { x: (box.left - frame.left).toFixed(1), y: (box.bottom - frame.top - box.height * DESCENT).toFixed(1) };
    return Object.assign(shape("text", { ...place, ...style }), { textContent: text.trimEnd() });
  });
}

/** @param {Element} element @param {DOMRect} frame @returns {Element[]} */
function shapesIn(element, frame) {
  return [...element.childNodes].flatMap((node) => {
    if (node instanceof Text) return lettering(node, element, frame);
    if (node instanceof SVGSVGElement) return node.getClientRects().length ? [drawing(node, frame)] : [];
    return node instanceof Element ? shapesIn(node, frame) : [];
  });
}

/**
 * @param {Element} figure
 * @param {string} title takes the place of its caption
 * @param {string} citation stands under it
 */
export function pictureOf(figure, title, citation) {
  const copy = /** @type {Element} */ (figure.cloneNode(true));
  for (const part of copy.querySelectorAll(LEFT_OUT)) part.remove();
  copy.querySelector("figcaption")?.replaceChildren(title);
  const sheet = Object.assign(document.createElement("div"), { className: "chart-sheet" });
  sheet.append(copy, Object.assign(document.createElement("p"), { textContent: citation }));
  figure.after(sheet);
  const frame = sheet.getBoundingClientRect();
  const [width, height] = [frame.width, frame.height].map(Math.ceil);
  const picture = shape("svg", { width, height, viewBox: `0 0 ${width} ${height}` });
  picture.append(Object.assign(shape("title", {}), { textContent: title }), shape("rect", { width, height, fill: "#fff" }), ...shapesIn(sheet, frame));
  sheet.remove();
  return new XMLSerializer().serializeToString(picture);
}
