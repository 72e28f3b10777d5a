// Reads the typed kWh, and doubts them by the figures of request/bounds.py, as the calculator does.

/** @typedef {{ idle: number, least: number, most: number, answered: number }} Bounds */
/** @typedef {{ kwh: number, doubt?: "not_a_number" | "thousands" | "too_little" | "too_much", meant?: number }} Typed */

// 1234,5 and 1 234.5; 1.234,5; 1,234.5
const SPELLINGS = [/^(\d*|[1-9]\d{0,2}(?:\s\d{3})+)(?:[.,](\d*))?$/, /^([1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d*))?$/, /^([1-9]\d{0,2}(?:,\d{3})+)(?:\.(\d*))?$/];

/** @param {string} typed @param {Bounds} bounds @returns {Typed} */
export function readKwh(typed, { idle, least, most }) {
  const text = typed.replace(/kwh\s*$/i, "").trim();
  const [, whole, decimals] = SPELLINGS.map((spelling) => spelling.exec(text)).find(Boolean) ?? [];
  if (!whole && !decimals) return { kwh: NaN, doubt: "not_a_number" };
  const kwh = Number(`${whole.replace(/\D/g, "")}.${decimals || 0}`);
  const inMwh = Number((kwh * 1000).toFixed(6));
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) return { kwh, doubt: "thousands", meant: inMwh };
  // A fraction of a kWh is a second sign of MWh, so it is asked about as far as a home's MWh can go.
  if (kwh > idle && kwh < (Number.isInteger(kwh) ? least : most / 1000)) return { kwh, doubt: "too_little", meant: inMwh };
  if (kwh > most) return { kwh, doubt: "too_much", meant: kwh / 1000 <= most ? Math.round(kwh / 1000) : undefined };
  return { kwh };
}
