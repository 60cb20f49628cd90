// What ends the last line: the ellipsis and `more`, in one box that lies over the gap.

import { DRAWN, UNREAD } from "../sheet.ts";
import type { Frame } from "./frame.ts";
import { baselineOf, type EndingSize, type Placement } from "./last-line.ts";
import type { ClampSettings } from "./options.ts";

/** Marks a `more` that is not needed. */
export const IDLE = "data-clamp-idle";

export interface Ending {
  readonly box: Element;
  /** Its size changes with the font. */
  readonly gauge: Element;
  /** Makes it the element's last child. */
  attach(): void;
  /** Takes it out, so that the page's `:last-child` is its own again. `more` waits where it came from. */
  detach(): void;
  place(placement: Placement, isRightToLeft: boolean): void;
  /** Takes it out of sight, but not out of the order of the Tab key. */
  conceal(): void;
  readSize(frame: Frame): EndingSize;
  /** Leaves `more` as it was found. */
  destroy(): void;
}

const BOX =
  "position:absolute;top:0;left:0;width:max-content;max-width:100%;height:auto;margin:0;padding:0;border:0;text-indent:0";
const GAUGE = "position:fixed;top:0;left:0;visibility:hidden;white-space:pre";

export function createEnding(element: Element, { ellipsis, more }: ClampSettings): Ending {
  const { ownerDocument } = element;
  const [box, mark, gauge] = [BOX, "white-space:pre", GAUGE].map((style) => {
    const part = ownerDocument.createElement("data");
    part.style.cssText = style;
    return part;
  });
  // Even an empty ellipsis must show where the baseline is.
  mark.setAttribute(DRAWN, ellipsis || "\u200b");
  gauge.setAttribute(DRAWN, "Wi m");
  for (const part of [mark, gauge]) Object.assign(part, UNREAD);
  if (more) mark.style.marginInlineEnd = "0.25em";
  box.append(gauge, mark);

  const home = ownerDocument.createTextNode("");
  const hidden = more?.getAttribute("hidden") ?? undefined;
  more?.before(home);
  more?.removeAttribute("hidden");
  more?.setAttribute(IDLE, "");

  function detach(): void {
    box.remove();
    if (more?.parentNode !== box) return;
    more.setAttribute(IDLE, "");
    more.remove();
    home.after(more);
  }

  return {
    box,
    gauge,
    attach() {
      // Moving either would take the focus from `more`.
      if (more && more.parentNode !== box) box.append(more);
      if (box.parentNode !== element) element.append(box);
      more?.removeAttribute(IDLE);
    },
    detach,
    place({ top, left }, isRightToLeft) {
      box.style.cssText = `${BOX};top:${top}px;left:${left}px;direction:${isRightToLeft ? "rtl" : "ltr"}`;
    },
    conceal() {
      box.style.cssText = `${BOX};opacity:0;pointer-events:none`;
    },
    readSize(frame) {
      const [{ top, bottom, left, right }, letters] = [box, mark].map((part) =>
        frame(part.getBoundingClientRect()),
      );
      return { width: right - left, height: bottom - top, baseline: baselineOf(letters) - top };
    },
    destroy() {
      detach();
      home.remove();
      more?.removeAttribute(IDLE);
      if (hidden !== undefined) more?.setAttribute("hidden", hidden);
    },
  };
}
