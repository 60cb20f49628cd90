/** TypeDoc puts a link inside each option of its search, where a screen reader expects nothing that takes the focus. */
export function unlinkSearchResults() {
  const results = document.getElementById("tsd-search-results");
  new MutationObserver(() => {
    for (const link of results.querySelectorAll("a[href]")) {
      const { href } = link;
      link.removeAttribute("href");
      link.removeAttribute("tabindex");
      link.style.cursor = "pointer";
      link.addEventListener("click", ({ ctrlKey, metaKey }) =>
        open(href, ctrlKey || metaKey ? "_blank" : "_self"),
      );
    }
  }).observe(results, { childList: true });
}
