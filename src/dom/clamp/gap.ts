// Decides how to make room on the last line for the ending: the ellipsis and `more`. It only reads the page.
//
// An empty float takes that room, so the browser itself moves whole words off the line. Its shape also pushes the
// later lines down, out of the element's padding:
//
//     The first line of the text, and
//     the last one that is┌───────────┐
//     ┌───────────────────┘… more     │
//     └───────────────────────────────┘
//     shown. The rest is clipped.

import { type Frame, inset, readContentBox } from "./frame.ts";
import { CLEARANCE, type EndingSize, type LastLine } from "./last-line.ts";
import { type Flow, hasColumns, isBlock } from "./lines.ts";

export interface Gap {
  /** The block whose `::before` is the float. */
  readonly host: Element;
  /** A child of the host that would step aside for a float above it, so that the float must come after it. */
  readonly after?: Element | undefined;
  readonly side: "left" | "right";
  /** The host's direction, if its last line has another. WebKit would make the room at the wrong end of that line. */
  readonly direction?: string | undefined;
  readonly width: string;
  readonly height: number;
  readonly shape: string;
  /** Whether it pushes the later lines down. If not, the element must end right at the cut. */
  readonly pushes: boolean;
}

/** Hides a child from some height on, where no float can move its lines. */
export interface Crop {
  readonly child: Element;
  readonly height: number;
  /** How far to push the children after it. */
  readonly margin: number;
}

/** Whether the element lays out lines, and the page leaves its `::before` unused. */
function canHost(block: Element): boolean {
  const { display } = getComputedStyle(block);
  return (
    /^(block|list-item|flow-root|table-cell)$/.test(display) &&
    getComputedStyle(block, "::before").content === "none"
  );
}

/** The ancestors of `inner` within `outer`, from `inner` up to a child of `outer`. None if it is in another tree. */
export function ancestry(inner: Element, outer: Element): Element[] {
  const parent = inner.parentElement;
  return parent && inner !== outer && outer.contains(inner) ? [inner, ...ancestry(parent, outer)] : [];
}

const isInColumn = ({ parentElement }: Element) =>
  parentElement !== null &&
  parentElement.childElementCount > 1 &&
  hasColumns(getComputedStyle(parentElement));

/** How far under the cut the element would still show something. */
function readExposed(element: Element, ending: EndingSize): number {
  const style = getComputedStyle(element);
  return inset(style, "bottom") + (parseFloat(style.minHeight) || 0) + 2 * ending.height;
}

/** With `takesAll`, the float leaves the last line no room at all. */
export function planGap(
  element: Element,
  flow: Flow,
  last: LastLine,
  ending: EndingSize,
  frame: Frame,
  takesAll = false,
): Gap {
  const host = ancestry(last.block, element).find(canHost) ?? element;
  const box = readContentBox(host, frame);
  const after = flow.solids
    .map((solid) => ancestry(solid, host).pop())
    .filter((child) => child && frame(child.getBoundingClientRect()).bottom <= last.line.top + CLEARANCE)
    .pop();
  const origin = after
    ? frame(after.getBoundingClientRect()).bottom + parseFloat(getComputedStyle(after).marginBottom)
    : box.top;
  const [top, bottom] = [last.line.top - origin, last.bottom - origin];
  const side: Gap["side"] = last.isRightToLeft ? "left" : "right";
  const direction = last.isRightToLeft ? "rtl" : "ltr";
  const turns = host === last.block && getComputedStyle(host).direction !== direction;
  const place = { host, after, side, direction: turns ? direction : undefined };
  const taken = takesAll ? "100%" : `${Math.ceil(ending.width + Math.abs(box[side] - last.room[side]))}px`;

  // A float as wide as its block would displace the page's own floats, and cannot push a second column.
  if (!takesAll && (flow.hasFloats || ancestry(host, element).some(isInColumn))) {
    const shape = `inset(${Math.min(top, bottom - ending.height) + CLEARANCE}px 0 0)`;
    return { ...place, width: taken, height: bottom, shape, pushes: false };
  }

  const [start, step, end] =
    side === "left" ? ["100%", taken, "0%"] : ["0%", `calc(100% - ${taken})`, "100%"];
  const [upper, lower] = [top, bottom].map((edge) => `${edge + CLEARANCE}px`);
  const shape = `polygon(${step} ${upper},${end} ${upper},${end} 100%,${start} 100%,${start} ${lower},${step} ${lower})`;
  return { ...place, width: "100%", height: bottom + readExposed(element, ending), shape, pushes: true };
}

/** Takes the whole last line out of sight, for one that a float does not narrow, as in a table or a `<pre>`. */
export function planRemoval(
  element: Element,
  flow: Flow,
  last: LastLine,
  ending: EndingSize,
  frame: Frame,
): Gap | Crop {
  const child = ancestry(last.block, element).pop();
  if (!child || !isBlock(getComputedStyle(child))) return planGap(element, flow, last, ending, frame, true);
  const height = last.line.top - frame(child.getBoundingClientRect()).top;
  return { child, height, margin: readExposed(element, ending) };
}
