// Gives an embed the theme and the colour that its address asks for: ?theme=dark&accent=RRGGBB.
// It runs before the first paint.

/** @typedef {number[]} Colour red, green and blue, each from 0 to 255 */

const LEAST_CONTRAST = 4.6; // WCAG's 4.5 for text, with a margin
const TINT = 0.08; // how much of the accent its soft background has
const STEPS = 50;
// The backgrounds in site.css on which a link can stand.
const BACKGROUNDS = ["--paper", "--surface", "--good-soft", "--warn-soft", "--bad-soft"];
const root = document.documentElement;

/** @param {string} hex as in 1c52c0, with or without # @returns {Colour | undefined} */
function colourOf(hex) {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(hex.trim())?.[1];
  const pairs = digits?.length === 3 ? digits.replace(/./g, "$&$&") : digits;
  return pairs?.match(/../g)?.map((pair) => parseInt(pair, 16));
}

/** @param {Colour} from @param {Colour} to @param {number} share of the way */
function mixed(from, to, share) {
  return from.map((value, index) => Math.round(value + (to[index] - value) * share));
}

/** As WCAG defines it. @param {Colour} colour */
function luminance(colour) {
  const [red, green, blue] = colour.map((value) => value / 255).map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** @param {Colour} one @param {Colour} other */
function contrast(one, other) {
  const both = [one, other].map((colour) => luminance(colour) + 0.05);
  return Math.max(...both) / Math.min(...both);
}

/**
 * The colour, moved towards black or white no further than it takes to be read on every background.
 * @param {Colour} colour @param {Colour[]} backgrounds @param {Colour} extreme
 */
function readable(colour, backgrounds, extreme) {
  const shades = Array.from({ length: STEPS }, (_, step) => mixed(colour, extreme, step / STEPS));
  return shades.find((shade) => backgrounds.every((behind) => contrast(shade, behind) >= LEAST_CONTRAST)) ?? extreme;
}

/** @param {Colour} colour @param {boolean} isDark */
function setAccent(colour, isDark) {
  const style = getComputedStyle(root);
  const backgrounds = BACKGROUNDS.map((name) => colourOf(style.getPropertyValue(name))).filter((found) => found !== undefined);
  const [paper] = backgrounds;
  if (!paper) return; // the styles did not load
  const soft = mixed(paper, colour, TINT);
  const accent = readable(colour, [...backgrounds, soft], isDark ? [255, 255, 255] : [0, 0, 0]);
  for (const [name, value] of Object.entries({ "--accent": accent, "--series-1": accent, "--accent-soft": soft, "--on-accent": paper })) {
    root.style.setProperty(name, `rgb(${value.join(" ")})`);
  }
}

const asked = new URLSearchParams(location.search);
const wantsDark = asked.get("theme")?.toLowerCase() === "dark";
const wanted = colourOf(asked.get("accent") ?? "");
root.classList.toggle("dark", wantsDark);
if (wanted) setAccent(wanted, wantsDark);
