// Finds the lines of any content. No browser tells its line boxes, so they are pieced together from what lies on them.

import type { Edges, Frame } from "./frame.ts";

/** A run of text on one line, as high as its `line-height`, or something that does not break, such as an image. */
interface Fragment extends Edges {
  /** The box of its font, if it is text. */
  readonly letters?: Edges;
  /** The nearest block around it. */
  readonly block: Element;
}

export interface Line {
  readonly top: number;
  bottom: number;
  /** In the document's order. */
  readonly fragments: Fragment[];
}

export interface Flow {
  /** At least one more than were asked for, if there are so many. */
  readonly lines: Line[];
  readonly hasFloats: boolean;
  /** The blocks that keep clear of a float's whole box, whatever its shape. */
  readonly solids: Element[];
}

const UNBROKEN = /^(img|svg|video|audio|canvas|iframe|embed|object|input|select|textarea|math)$/;

/** Fragments of one line overlap by more than this share of the shorter one's height, and those of two lines by less. */
const LEAST_OVERLAP = 1 / 3;

const isInFlow = ({ position, display }: CSSStyleDeclaration): boolean =>
  position !== "absolute" && position !== "fixed" && display !== "none";

export const isBlock = ({ display }: CSSStyleDeclaration): boolean =>
  !/^(inline|contents|ruby)/.test(display);

/** Whether the children may stand beside each other. */
export const hasColumns = ({ display, flexDirection }: CSSStyleDeclaration): boolean =>
  display === "grid" || display === "table-row" || (display === "flex" && flexDirection.startsWith("row"));

function isUnbroken(element: Element, { display, overflowY, contain }: CSSStyleDeclaration): boolean {
  if (UNBROKEN.test(element.localName) || display.startsWith("inline-")) return true;
  // The lines that an element hides itself are no lines of the page.
  const clips = overflowY !== "visible" || contain.includes("paint");
  return clips && element.scrollHeight > element.clientHeight + 1;
}

function isSolid(element: Element, style: CSSStyleDeclaration): boolean {
  const isPlain =
    /^(block|list-item)$/.test(style.display) && style.overflowY === "visible" && style.contain === "none";
  return isBlock(style) && (!isPlain || UNBROKEN.test(element.localName));
}

/** The children that are drawn, which for a shadow host or a slot are not its own. */
function drawnChildren(element: Element): Iterable<Node> {
  const assigned = (element as Partial<HTMLSlotElement>).assignedNodes?.();
  return assigned?.length ? assigned : (element.shadowRoot ?? element).childNodes;
}

export function isBelow(fragment: Edges, line: Pick<Edges, "top" | "bottom">): boolean {
  const shorter = Math.min(fragment.bottom - fragment.top, line.bottom - line.top);
  return fragment.top + shorter * LEAST_OVERLAP >= line.bottom;
}

function toLines(fragments: readonly Fragment[]): Line[] {
  const lines: Line[] = [];
  const lineOf = new Map<Fragment, Line>();
  for (const fragment of [...fragments].sort((one, other) => one.top - other.top)) {
    let line = lines[lines.length - 1];
    if (!line || isBelow(fragment, line)) {
      line = { top: fragment.top, bottom: fragment.bottom, fragments: [] };
      lines.push(line);
    }
    line.bottom = Math.max(line.bottom, fragment.bottom);
    lineOf.set(fragment, line);
  }
  for (const fragment of fragments) lineOf.get(fragment)?.fragments.push(fragment);
  return lines;
}

/** Reads little further than line `wanted + 1`. */
export function readFlow(element: Element, frame: Frame, wanted: number): Flow {
  const range = element.ownerDocument.createRange();
  const fragments: Fragment[] = [];
  const solids: Element[] = [];
  let hasFloats = false;
  // Fragments that each lie below the last. Nothing that starts under enough of them can matter.
  const stairs: Fragment[] = [];

  function add(fragment: Fragment): void {
    fragments.push(fragment);
    if (stairs.length === 0 || isBelow(fragment, stairs[stairs.length - 1])) stairs.push(fragment);
  }

  const isPastTheCut = () => {
    const last = fragments[fragments.length - 1];
    return stairs.length > wanted + 1 && last.top >= stairs[wanted + 1].top;
  };

  function addText(rectangles: DOMRectList, style: CSSStyleDeclaration, block: Element): void {
    const lineHeight = parseFloat(style.lineHeight);
    for (const rectangle of rectangles) {
      if (rectangle.height === 0) continue;
      const letters = frame(rectangle);
      // A `normal` line height has no figure, and is about the font's own.
      const leading = (lineHeight - (letters.bottom - letters.top)) / 2 || 0;
      add({ ...letters, top: letters.top - leading, bottom: letters.bottom + leading, letters, block });
      if (isPastTheCut()) return;
    }
  }

  function addElement(child: Element, block: Element): void {
    const style = getComputedStyle(child);
    if (!isInFlow(style) || child.localName === "rt") return;
    if (style.display !== "contents" && child.localName !== "br" && child.checkVisibility?.() === false)
      return;
    if (style.float !== "none") {
      hasFloats = true;
      return;
    }
    if (isSolid(child, style)) solids.push(child);
    if (child.localName === "br") {
      addText(child.getClientRects(), style, block);
    } else if (isUnbroken(child, style)) {
      const edges = frame(child.getBoundingClientRect());
      const [above, below] = [style.marginTop, style.marginBottom].map((margin) => parseFloat(margin) || 0);
      if (edges.bottom > edges.top)
        add({ ...edges, top: edges.top - above, bottom: edges.bottom + below, block });
    } else {
      addChildren(child, style, isBlock(style) ? child : block);
    }
  }

  function addChildren(parent: Element, style: CSSStyleDeclaration, block: Element): void {
    for (const child of drawnChildren(parent)) {
      const before = fragments.length;
      if (child.nodeType === Node.ELEMENT_NODE) {
        addElement(child as Element, block);
      } else if (child.nodeType === Node.TEXT_NODE) {
        range.selectNodeContents(child);
        addText(range.getClientRects(), style, block);
      }
      if (fragments.length > before && isPastTheCut() && !hasColumns(style)) return;
    }
  }

  addChildren(element, getComputedStyle(element), element);
  return { lines: toLines(fragments), hasFloats, solids };
}
