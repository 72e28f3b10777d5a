// Carries the home page's figure to the calculator, which shows it until Python has started.

const KEY = "sadzobnik-figure";

/** @param {string} link the fragment of the calculator's address @param {Element} answer */
export function handOver(link, answer) {
  const lines = [...answer.querySelectorAll(".headline p")].map((line) => ({ text: /** @type {HTMLElement} */ (line).innerText.replace(/\s*\n\s*/g, " "), isFigure: line.matches(".figure") }));
  try {
    sessionStorage.setItem(KEY, JSON.stringify({ link, lines }));
  } catch {
    // The browser forbids storage, so the calculator opens without a figure.
  }
}

/** The lines handed over for this very address, once. @returns {{ text: string, isFigure: boolean }[]} */
export function takeOver() {
  try {
    const { link, lines } = JSON.parse(sessionStorage.getItem(KEY) ?? "{}");
    sessionStorage.removeItem(KEY);
    return link === location.hash ? lines : [];
  } catch {
    return [];
  }
}
