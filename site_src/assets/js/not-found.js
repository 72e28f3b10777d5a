// Offers the end of the mistyped address as a search.

const last = location.pathname.split("/").filter(Boolean).at(-1) ?? "";
const words = new URLSearchParams(`q=${last.replace(/\.html?$/, "")}`).get("q") ?? "";
for (const input of document.querySelectorAll("#content input[name=q]")) {
  if (input instanceof HTMLInputElement && words !== "404") input.value = words;
}
