// What every page does.

/** Keep the query and the fragment across the language switch. Scripts change both without an event. */
function followAddress() {
  const link = document.querySelector("a[data-language-switch]");
  if (!(link instanceof HTMLAnchorElement)) return;
  const update = () => {
    link.search = location.search;
    link.hash = location.hash;
  };
  update();
  addEventListener("hashchange", update);
  for (const event of ["pointerenter", "pointerdown", "focus", "click"]) link.addEventListener(event, update);
}

followAddress();
