// Style rules for what a `style` cannot reach. A constructed sheet passes any Content-Security-Policy.

/** The attribute whose value an element shows as generated content, which is neither found nor copied. */
export const DRAWN = "data-drawn";

export const DRAWN_RULE = "[data-drawn]::before{content:attr(data-drawn)}";

/** Keeps generated content from Firefox's search, and from the names that WebKit gives a screen reader. */
export const UNREAD = { inert: true, ariaHidden: "true" } as const;

const sheets = /* @__PURE__ */ new WeakMap<Document, Record<string, CSSStyleSheet>>();

/** Makes the rules hold in the element's document or shadow tree, if they do not yet. */
export function adopt(element: Element, rules: string): void {
  const { ownerDocument } = element;
  const adopted = (element.getRootNode() as Partial<DocumentOrShadowRoot>).adoptedStyleSheets;
  // A detached element has no such root, and a simulated DOM no such sheets.
  if (!adopted || !ownerDocument.defaultView) return;
  const known = sheets.get(ownerDocument) ?? {};
  if (!known[rules]) {
    // A sheet serves only the document of the window that made it.
    known[rules] = new ownerDocument.defaultView.CSSStyleSheet();
    known[rules].replaceSync(rules);
    sheets.set(ownerDocument, known);
  }
  if (!adopted.includes(known[rules])) adopted.push(known[rules]);
}
