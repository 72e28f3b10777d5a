// Reads an answer off the straight lines between bills that the build made (site/parts/home_lines.py).

/** @typedef {{ view: number, amounts: [string[], string[]] }} Line the euros at the piece's two consumptions */
/** @typedef {{ last: string, kwh: [string, string], usual: Line, no_aid: Line }} Piece */
/** @typedef {{ homes: Record<string, number>, curves: Piece[][], views: string[], has_next_year?: boolean }} Lines */

/**
 * @param {Lines} lines
 * @param {string} equipment the national lines are the same for any, and list none
 * @param {number} kwh
 * @param {boolean} hasNoAid
 */
export function answerAt(lines, equipment, kwh, hasNoAid) {
  const curve = lines.curves[lines.homes[equipment] ?? 0];
  const piece = curve.find(({ last }) => kwh <= Number(last)) ?? curve[curve.length - 1];
  const { view, amounts } = hasNoAid ? piece.no_aid : piece.usual;
  const [[low, high], atLow, atHigh] = [piece.kwh, ...amounts].map((figures) => figures.map(Number));
  const way = (kwh - low) / (high - low);
  return { html: lines.views[view], amounts: atLow.map((amount, place) => Math.max(0, amount + way * (atHigh[place] - amount))) };
}

/** The national figure is shown in tens, as by `in_tens` in billing/national.py. @param {number} amount */
export const inTens = (amount) => (amount >= 100 ? Math.round(amount / 10) * 10 : amount);
