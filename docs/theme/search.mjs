// The search dialog. Its index is a script of its own, which is loaded when the dialog first opens.

import { element, marked } from "./dom.mjs";

const { base } = document.documentElement.dataset;
const dialog = document.getElementById("site-search");
const field = dialog.querySelector("input");
const list = dialog.querySelector("[role=listbox]");
const status = dialog.querySelector("[role=status]");

let loading;

/** A script, since a page from a file: URL may not fetch. */
function loadIndex() {
  loading ??= new Promise((onload, onerror) => {
    status.textContent = "Loading…";
    document.head.append(element("script", { src: `${base}assets/search.js`, onload, onerror }));
  }).then(showResults, () => {
    loading = undefined;
    status.textContent = "The search index could not be loaded.";
  });
  return loading;
}

const selected = () => list.querySelector("[aria-selected=true]");

function select(option) {
  for (const each of list.children) each.ariaSelected = each === option;
  field.setAttribute("aria-activedescendant", option?.id ?? "");
  option?.scrollIntoView({ block: "nearest" });
}

const toOption = ({ url, title, place, excerpt }, index) =>
  element(
    "a",
    { href: base + url, id: `site-search-${index}`, role: "option", tabIndex: -1 },
    element("strong", {}, ...marked(title)),
    " ",
    element("small", {}, place),
    " ",
    element("span", {}, ...marked(excerpt)),
  );

function showResults() {
  const query = field.value.trim();
  const results = window.searchSite(query);
  list.replaceChildren(...results.map(toOption));
  list.hidden = results.length === 0;
  field.ariaExpanded = !list.hidden;
  select(list.firstChild);
  const count = `${results.length} result${results.length === 1 ? "" : "s"}`;
  status.textContent = query && (list.hidden ? `Nothing found for “${query}”.` : count);
}

function open() {
  if (!dialog.open) dialog.showModal();
  field.select();
  loadIndex();
}

async function onFieldKey(event) {
  if (event.isComposing || !["ArrowDown", "ArrowUp", "Enter"].includes(event.key)) return;
  event.preventDefault();
  await loadIndex();
  if (event.key === "Enter") selected()?.click();
  else if (event.key === "ArrowDown") select(selected()?.nextSibling ?? list.firstChild);
  else select(selected()?.previousSibling ?? list.lastChild);
}

export function bindSearch() {
  document.getElementById("open-search").addEventListener("click", open);
  document.addEventListener("keydown", (event) => {
    const { key, ctrlKey, metaKey, target } = event;
    if (!(ctrlKey || metaKey ? key === "k" : key === "/" && !target.matches("input, textarea"))) return;
    event.preventDefault();
    open();
  });
  field.addEventListener("input", () => window.searchSite && showResults());
  field.addEventListener("keydown", onFieldKey);
  // A result may be on this page. The dialog itself is the target only for a click on its backdrop.
  dialog.addEventListener("click", ({ target, ctrlKey, metaKey }) => {
    if (target === dialog || (target.closest("a") && !ctrlKey && !metaKey)) dialog.close();
  });
}
