// What the site's menu needs a script for.

export function revealCurrentPage() {
  const current = document.querySelector(".contents [aria-current]");
  if (!current) return;
  const menu = document.querySelector(".site-menu");
  const overhang = current.getBoundingClientRect().bottom - menu.getBoundingClientRect().bottom;
  if (overhang > 0) menu.scrollTop = overhang + menu.clientHeight / 2;
}

/** TypeDoc opens and closes the menu of a narrow screen for a pointer only. */
export function openMenuByKeyboard() {
  const trigger = document.getElementById("tsd-toolbar-menu-trigger");
  const point = (type) => trigger.dispatchEvent(new MouseEvent(type, { bubbles: true }));

  trigger.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    // Or the same key press would follow the link that takes the focus.
    event.preventDefault();
    point("mousedown");
    point("mouseup");
    document.querySelector(".contents a").focus();
  });
  document.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape" || !document.documentElement.classList.contains("has-menu")) return;
    point("mousedown");
    trigger.focus();
  });
}
