// What the site's menu needs a script for.

export function revealCurrentPage() {
  const current = document.querySelector(".contents [aria-current]");
  if (!current) return;
  const menu = document.querySelector(".site-menu");
  const overhang = current.getBoundingClientRect().bottom - menu.getBoundingClientRect().bottom;
  if (overhang > 0) menu.scrollTop = overhang + menu.clientHeight / 2;
}

/** On a narrow screen the menu covers the page, and keeps the focus until it is closed. */
export function bindMenu() {
  const trigger = document.getElementById("open-menu");
  const menu = document.getElementById("menu");
  const closer = menu.querySelector(".close-menu");
  const isOpen = () => trigger.ariaExpanded === "true";

  function setOpen(open) {
    if (open === isOpen()) return;
    trigger.ariaExpanded = open;
    document.documentElement.classList.toggle("has-menu", open);
    for (const covered of document.querySelectorAll(".skip, header, main")) covered.inert = open;
    (open ? menu.querySelector("a") : trigger).focus();
  }

  function keepFocus(event) {
    const stops = Array.from(menu.querySelectorAll("a, button, select, summary")).filter(
      (stop) => stop.offsetParent && !stop.closest("details:not([open]) > div"),
    );
    if (event.shiftKey) stops.reverse();
    if (document.activeElement !== stops.at(-1) && menu.contains(document.activeElement)) return;
    event.preventDefault();
    stops[0].focus();
  }

  trigger.addEventListener("click", () => setOpen(true));
  document.addEventListener("click", ({ target }) => {
    if (target === closer || target.closest(".overlay, #menu a")) setOpen(false);
  });
  document.addEventListener("keydown", (event) => {
    if (!isOpen() || event.target.closest("dialog")) return;
    if (event.key === "Escape") setOpen(false);
    if (event.key === "Tab") keepFocus(event);
  });
  addEventListener("resize", () => trigger.offsetParent || setOpen(false));
}

export function bindThemePicker() {
  const picker = document.getElementById("tsd-theme");
  const { dataset } = document.documentElement;
  picker.value = dataset.theme ?? "os";
  picker.addEventListener("change", () => {
    dataset.theme = picker.value;
    localStorage.setItem("tsd-theme", picker.value);
  });
}
