/** Copies an element's text, and tells whether it could. If not, the text is left selected. */
export async function copy(node, text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // There is no clipboard on plain HTTP, or without permission.
    getSelection().selectAllChildren(node);
    return false;
  }
}

export function bindCopyButtons() {
  for (const button of document.querySelectorAll("pre > button")) {
    const code = button.previousElementSibling;
    button.addEventListener("click", async () => {
      // biome-ignore lint/performance/useDomNodeTextContent: the lines end in <br>, which textContent drops
      button.textContent = (await copy(code, code.innerText.trim())) ? "Copied" : "Selected";
      setTimeout(() => button.replaceChildren("Copy"), 2000);
    });
  }
}
