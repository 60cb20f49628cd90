// Has a cut label selected whole or not at all. Its whole text lies elsewhere than the words on show, so a part of it
// would be other words than the pointer went over.
//
// `user-select: all` does not serve. Chromium ignores it for a drag from outside and Firefox for a double click, and it
// selects at a single click, even in a button or where the page allows no selection.

/** The elements that hold the whole text of a cut label. */
const cutTexts = /* @__PURE__ */ new Set<Element>();

export function selectWhole(text: Element, isCut: boolean): void {
  if (!isCut) return void cutTexts.delete(text);
  cutTexts.add(text);
  // A finger and a keyboard end a selection with no `mouseup`. A document keeps only one of each listener.
  for (const type of ["mouseup", "contextmenu", "copy"])
    text.ownerDocument.addEventListener(type, widen, true);
}

/** The cut text that has characters on both sides of a point, if there is one. */
function textAround(node: Node, offset: number): Element | undefined {
  const text = [...cutTexts].find((each) => each.contains(node));
  if (!text) return undefined;
  const before = text.ownerDocument.createRange();
  before.setStart(text, 0);
  before.setEnd(node, offset);
  return ["", text.textContent].includes(String(before)) ? undefined : text;
}

function widen({ currentTarget }: Event): void {
  const selection = (currentTarget as Document).getSelection();
  if (selection?.type !== "Range") return;
  const shadowRoots = [...cutTexts]
    .map((text) => text.getRootNode() as ShadowRoot)
    .filter(({ host }) => host);
  // Only composed ranges reach into shadow trees. Firefox has a range for each stretch of what can be selected.
  const ranges = selection.getComposedRanges?.({ shadowRoots }) ?? [selection.getRangeAt(0)];
  const { startContainer, startOffset } = ranges[0];
  const { endContainer, endOffset } = ranges[ranges.length - 1];
  const [first, last] = [textAround(startContainer, startOffset), textAround(endContainer, endOffset)];
  if (!first && !last) return;

  const start: [Node, number] = first ? [first, 0] : [startContainer, startOffset];
  const end: [Node, number] = last ? [last, last.childNodes.length] : [endContainer, endOffset];
  if (selection.direction === "backward") selection.setBaseAndExtent(...end, ...start);
  else selection.setBaseAndExtent(...start, ...end);
}
