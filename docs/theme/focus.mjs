/** A browser leaves what Tab reaches where it is if a part of it shows, though the rest be under the top bar. */
export function revealFocus() {
  document.querySelector("main").addEventListener("keyup", ({ key, target }) => {
    if (key === "Tab") target.scrollIntoView({ block: "nearest", behavior: "instant" });
  });
}
