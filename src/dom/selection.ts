// Has a cut label selected whole or not at all. Its whole text lies elsewhere than the words on show, so a part of it
// would be other words than the pointer went over.
//
// `user-select: all` does not serve. Chromium ignores it for a drag from outside and Firefox for a double click, and it
// selects at a single click, even in a button or where the page allows no selection.

import { listen } from "./listen.ts";

/** A finger and a keyboard end a selection with no `mouseup`. */
const SELECTION_ENDS = ["mouseup", "contextmenu", "copy"];

/** The elements that hold the whole text of a cut label. */
const cutTexts = /* @__PURE__ */ new Set<Element>();

export function selectWhole(text: Element, isCut: boolean): void {
  if (!isCut) cutTexts.delete(text);
  else if (!cutTexts.has(text)) {
    cutTexts.add(text);
    // A document keeps only one of each listener, however many labels add it.
    listen(text.ownerDocument, SELECTION_ENDS, widen);
  }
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

/** Firefox has a range for each stretch of what can be selected. Only composed ranges reach into shadow trees. */
function readRanges(selection: Selection): readonly AbstractRange[] {
  if (!selection.getComposedRanges)
    return Array.from({ length: selection.rangeCount }, (_, index) => selection.getRangeAt(index));
  const roots = new Set(Array.from(cutTexts, (text) => text.getRootNode() as ShadowRoot));
  const shadowRoots = [...roots].filter(
    ({ nodeType, host }) => nodeType === Node.DOCUMENT_FRAGMENT_NODE && host,
  );
  try {
    return selection.getComposedRanges({ shadowRoots });
  } catch {
    // Safari 17 takes the roots as arguments, as the first draft of the standard had it.
    return Reflect.apply(selection.getComposedRanges, selection, shadowRoots);
  }
}

function widen({ currentTarget }: Event): void {
  const selection = (currentTarget as Document).getSelection();
  if (selection?.type !== "Range") return;
  const ranges = readRanges(selection);
  if (ranges.length === 0) return;
  const { startContainer, startOffset } = ranges[0];
  const { endContainer, endOffset } = ranges[ranges.length - 1];
  const [first, last] = [textAround(startContainer, startOffset), textAround(endContainer, endOffset)];
  if (!first && !last) return;

  const start: [Node, number] = first ? [first, 0] : [startContainer, startOffset];
  const end: [Node, number] = last ? [last, last.childNodes.length] : [endContainer, endOffset];
  if (selection.direction === "backward") selection.setBaseAndExtent(...end, ...start);
  else selection.setBaseAndExtent(...start, ...end);
}
