// For a supplier's page: keeps each <iframe data-sadzobnik> as tall as its content.
// Not a module, since a module from another origin needs CORS headers that a static host may not send.
(() => {
  const TALLEST = 50000;
  const frames = () => /** @type {HTMLIFrameElement[]} */ ([...document.querySelectorAll("iframe[data-sadzobnik]")]);

  addEventListener("message", ({ data, origin, source }) => {
    if (data?.type !== "sadzobnik:height" || !(data.height > 0)) return;
    const frame = frames().find((candidate) => candidate.contentWindow === source);
    if (!frame || new URL(frame.src).origin !== origin) return;
    const edges = getComputedStyle(frame).boxSizing === "border-box" ? frame.offsetHeight - frame.clientHeight : 0;
    frame.style.height = `${Math.min(Number(data.height), TALLEST) + edges}px`;
  });

  // A frame that loaded before this script has already spoken.
  for (const frame of frames()) frame.contentWindow?.postMessage({ type: "sadzobnik:measure" }, "*");
})();
