// Reloads a page of `sadzobnik serve` when a file has changed since it was rendered.

const POLL_MS = 400;
const rendered = new URL(import.meta.url).search.slice(1);

async function check() {
  const response = document.hidden ? null : await fetch("/.preview/version").catch(() => null);
  if (response?.ok && (await response.text()) !== rendered) location.reload();
  else setTimeout(check, POLL_MS);
}

setTimeout(check, POLL_MS);
