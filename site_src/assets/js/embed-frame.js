// Runs inside an embed, and tells the host's page how tall it is. The other half is site_src/embed.js.
// The height is all that leaves the frame, so any host may hear it.

function report() {
  const height = Math.ceil(document.documentElement.getBoundingClientRect().height);
  parent.postMessage({ type: "sadzobnik:height", height }, "*");
}

if (parent !== window) {
  document.documentElement.style.height = "auto";
  new ResizeObserver(report).observe(document.documentElement);
  addEventListener("message", (event) => {
    if (event.source === parent && event.data?.type === "sadzobnik:measure") report();
  });
  // A browser may pause the observer while the frame is out of sight.
  addEventListener("load", report);
}
