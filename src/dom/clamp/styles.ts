// Writes a clamp's plan to its element, as attributes and custom properties that shared rules read. So no child is
// touched, and the element's own styles stay as they are.

import { adopt, DRAWN_RULE } from "../sheet.ts";
import { IDLE } from "./ending.ts";
import { inset } from "./frame.ts";
import { ancestry, type Crop, type Gap } from "./gap.ts";

export const CLAMP = "data-clamp";
const GAP = "data-clamp-gap";
const CROP = "data-clamp-crop";
const TURN = "data-clamp-turn";
const FLUSH = "data-clamp-flush";
const INLINE = "data-clamp-inline";

const PROPERTIES = ["height", "border", "side", "gap-width", "gap-height", "gap-shape", "margin"] as const;

const RULES = `${DRAWN_RULE}
:where([${CLAMP}]){contain:layout;overflow-wrap:break-word}
[${CLAMP}]{text-wrap-mode:wrap!important}
[${CLAMP}=cut]{contain:paint!important;max-height:var(--clamp-height)!important}
:where([${INLINE}]:not([hidden])){display:block}
[${FLUSH}]{min-height:0!important;padding-bottom:0!important;border-bottom:var(--clamp-border)!important}
[${IDLE}]{display:none!important}`;

const GAP_RULE = `::before{all:unset;content:"";float:var(--clamp-side);width:var(--clamp-gap-width);
height:var(--clamp-gap-height);shape-outside:var(--clamp-gap-shape);pointer-events:none}`;
const CROP_RULE = "{clip-path:inset(-100% -100% calc(100% - var(--clamp-gap-height)))!important}";
const MARGIN_RULE = "{margin-bottom:var(--clamp-margin)!important}";

/** Gives a selector for a descendant, or for the element itself, by naming its path in an attribute of the element. */
function pointAt(element: Element, attribute: string, target: Element): string {
  const path = ancestry(target, element)
    .map((step) => Array.prototype.indexOf.call(step.parentElement?.children, step) + 1)
    .reverse();
  element.setAttribute(attribute, `${path}`);
  return `[${attribute}="${path}"]${path.map((place) => `>:nth-child(${place})`).join("")}`;
}

/** What the element has under its content. */
export interface Foot {
  /** What to add to a distance from the top of the padding box, for a `max-height` that ends the content there. */
  readonly extra: number;
  /** A bottom border to have in place of the padding, if lines would show through that. */
  readonly border: string | undefined;
}

export function readFoot(style: CSSStyleDeclaration, pushes: boolean): Foot {
  const [padding, border] = [style.paddingBottom, style.borderBottomWidth].map(parseFloat);
  const losesPadding = !pushes && border > 0;
  const extra =
    style.boxSizing === "border-box"
      ? parseFloat(style.borderTopWidth) + (losesPadding ? border : inset(style, "bottom"))
      : -parseFloat(style.paddingTop);
  if (pushes) return { extra, border: undefined };
  return { extra, border: losesPadding ? style.borderBottom : `${padding}px solid transparent` };
}

export interface ClampStyles {
  /** Leaves the lines as the page would break them. The height stays, so that nothing around the element moves. */
  closeGap(): void;
  openGap(gap: Gap): void;
  crop(crop: Crop): void;
  cutAt(bottom: number, foot: Foot): void;
  showAll(): void;
  /** An inline element has no height to limit. */
  makeBlock(): void;
  destroy(): void;
}

export function clampStyles(element: Element): ClampStyles {
  const { style } = element as HTMLElement;
  const written = element.getAttribute("style");
  const { cssText } = style;
  const set = (name: (typeof PROPERTIES)[number], value: string) =>
    style.setProperty(`--clamp-${name}`, value);

  /** An empty block, to hold a float that must come after one of its host's children. */
  let anchor: HTMLElement | undefined;

  function closeGap(): void {
    adopt(element, RULES);
    if (!element.hasAttribute(CLAMP)) element.setAttribute(CLAMP, "");
    for (const name of [GAP, CROP, FLUSH, `${TURN}-ltr`, `${TURN}-rtl`]) element.removeAttribute(name);
    anchor?.remove();
  }

  function showAll(): void {
    closeGap();
    element.setAttribute(CLAMP, "");
    for (const name of PROPERTIES) style.removeProperty(`--clamp-${name}`);
  }

  return {
    closeGap,
    openGap({ host, after, side, direction, width, height, shape }) {
      if (after) {
        anchor ??= element.ownerDocument.createElement("data");
        anchor.style.cssText = "all:unset;display:block";
        after.after(anchor);
      }
      const selector = pointAt(element, GAP, (after && anchor) ?? host);
      // A float pushes only lines. The margin takes the borders and backgrounds of later blocks along.
      adopt(element, selector + GAP_RULE + (host === element && !after ? "" : selector + MARGIN_RULE));
      if (direction)
        adopt(element, `${pointAt(element, `${TURN}-${direction}`, host)}{direction:${direction}}`);
      set("margin", `${after ? 0 : height}px`);
      set("side", side);
      set("gap-width", width);
      set("gap-height", `${height}px`);
      set("gap-shape", shape);
    },
    crop({ child, height, margin }) {
      const selector = pointAt(element, CROP, child);
      adopt(element, selector + CROP_RULE + selector + MARGIN_RULE);
      set("gap-height", `${height}px`);
      set("margin", `${margin}px`);
    },
    cutAt(bottom, { extra, border }) {
      element.setAttribute(CLAMP, "cut");
      element.toggleAttribute(FLUSH, border !== undefined);
      set("height", `${bottom + extra}px`);
      set("border", border ?? "");
    },
    showAll,
    makeBlock: () => element.setAttribute(INLINE, ""),
    destroy() {
      showAll();
      element.removeAttribute(CLAMP);
      element.removeAttribute(INLINE);
      // Setting a property spelled the attribute anew.
      if (style.cssText !== cssText || element.getAttribute("style") === written) return;
      if (written === null) element.removeAttribute("style");
      else element.setAttribute("style", written);
    },
  };
}
