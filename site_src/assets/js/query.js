// Reads what people type, for the search and the lists' filters. search_words.py spells the index the same way.
// No pattern here may look behind: Safari before 16.4 would refuse the whole file.

/** @typedef {{typed: string, start: string}} Word `start` is how a word that matches it begins */

const MOST_WORDS = 12;
const WHOLE = "qq"; // closes a code, so that DMP1 is not the start of DMP11
const ENDING = /^([a-z]{3,}?)(?:eho|emu|ych|ymi|ami|ach|ia|ie|iu|ov|om|ou|ej|ym|[aeiouys])$/;
// Words that join a sentence, and those that are true of every page.
const FILLER = new Set(
  `aj ak aka ake ako aky ale alebo cislo co do hladam ico je kde kolko ktora ktore ktory ku ma mam mi moj moja na nad od po pod
  pre pri roku rok sa si so som stoji su to urso uradu vo za ze zo elektrina elektriny elektrinu elektrine
  about an and are at by does electricity for from how in is it much my no number of on or the what which with year`.split(/\s+/),
);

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
    .replace(/(^|[^\d/.]|[a-z][/.])\b(\d{1,4}) ?[/_] ?((?:19|20)\d\d)(?: ?[/_]? ?e)?\b(?!\/\d)/g, (_, before, serial, year) => `${before}${serial.padStart(4, "0")}/${year}/e`)
    .replace(/\b(\d\d)\s(\d{3})\s(\d{3})\b/g, "$1$2$3") // an IČO as invoices print it
    .replace(/\b([cdx]|dd|dmp)[\s/](\d\d?)\b/g, "$1$2"); // a tariff code typed with a space
}

/** @param {string} text */
function split(text) {
  return tidied(text)
    .replace(/\b(\d{4})\/(\d{4})\/e\b/g, `${WHOLE}$1$2`)
    .replace(/\b([cx]\d)\/(\w+)/g, "$1$2")
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
}

/** @param {string} word */
function closed(word) {
  return /^[a-z]{1,4}\d\d?(?!\d)/.test(word) ? word + WHOLE : word;
}

/**
 * The words to look for. Pagefind has no Slovak stemmer, so endings come off here: "tepelného čerpadla" is
 * "tepeln cerpadl". A decision's number stands for the whole sentence around it.
 * @param {string} query
 * @returns {Word[]}
 */
export function wordsOf(query) {
  const all = [...new Set(split(query))];
  const numbers = all.filter((word) => /^qq\d{8}$/.test(word));
  const telling = all.filter((word) => word.length > 1 && !FILLER.has(word));
  const words = [numbers, telling].find((some) => some.length) ?? all;
  return words.slice(0, MOST_WORDS).map((word) => ({
    typed: word.replace(/^qq(\d{4})(\d{4})$/, "$1/$2"),
    start: closed(word.replace(ENDING, "$1")),
  }));
}

/**
 * A short word as the index spells a company's initials, so that "vse" does not find "všetky".
 * @param {Word} word
 * @returns {Word | undefined}
 */
export function asInitials({ typed }) {
  return /^[a-z]{2,5}$/.test(typed) ? { typed, start: typed + WHOLE } : undefined;
}

/** @param {Word} word */
export function isYear(word) {
  return /^20\d\d$/.test(word.typed);
}

/**
 * A text as `has` takes it.
 * @param {string} text
 */
export function indexed(text) {
  return ` ${split(text).map(closed).join(" ")}`;
}

/**
 * @param {string} index
 * @param {Word} word
 */
export function has(index, word) {
  return index.includes(` ${word.start}`);
}

/**
 * The most that can be asked for and still be found. A company's name is kept first and a year last; between them,
 * the rarest word says most. A year is not kept alone, as it would find what nobody asked for.
 * @template Hit
 * @param {Word[]} words
 * @param {Hit[][]} hits of each word
 * @param {Word[]} [names] those of the words that name a company
 */
export function narrowed(words, hits, names = []) {
  const turn = (/** @type {Word} */ word) => (names.includes(word) ? 0 : isYear(word) ? 2 : 1);
  const inTurn = words.map((word, index) => ({ word, own: hits[index] })).sort((a, b) => turn(a.word) - turn(b.word) || a.own.length - b.own.length);
  /** @type {Word[]} */
  const kept = [];
  /** @type {Hit[]} */
  let common = [];
  for (const { word, own } of inTurn) {
    const before = new Set(common);
    const both = kept.length ? own.filter((hit) => before.has(hit)) : own;
    if (!both.length || (isYear(word) && !kept.length && !words.every(isYear))) continue;
    kept.push(word);
    common = both;
  }
  const ignored = words.filter((word) => !kept.includes(word)).map((word) => word.typed);
  return { kept, common, ignored };
}
