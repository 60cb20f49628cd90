// `clampLines` as a component.

import {
  type ComponentPropsWithRef,
  type CSSProperties,
  createElement,
  type ElementType,
  Fragment,
  forwardRef,
  type ReactElement,
  type ReactNode,
  type Ref,
  useState,
} from "react";
import { toAmount, toText } from "../arguments.ts";
import { clampLines } from "../dom/clamp/clamp-lines.ts";
import type { ClampLinesOptions } from "../dom/clamp/options.ts";
import { useBeforePaint, useElement, useIsServerMarkup, useLatest } from "./hooks.ts";

/**
 * The options of `clampLines`, and the props of the element that `as` names.
 *
 * @example
 * const quote: ClampLinesProps<"blockquote"> = { as: "blockquote", cite: "/talks/7", lines: 2, more: "Read on" };
 * quote.lines; // => 2
 *
 * @group Types
 */
export type ClampLinesProps<As extends ElementType = "div"> = Omit<ClampLinesOptions, "more"> & {
  /** A tag, or a component that passes its ref, style and children on to an element. Default `"div"`. */
  readonly as?: As | undefined;
  /** Follows the ellipsis while the children are cut. A server does not send it. */
  readonly more?: ReactNode;
  /** Anything that React can render. */
  readonly children?: ReactNode;
} & Omit<ComponentPropsWithRef<As>, keyof ClampLinesOptions | "as" | "children">;

function clampedByCss(lines: number): CSSProperties {
  return {
    display: "-webkit-box",
    WebkitBoxOrient: "vertical",
    WebkitLineClamp: lines,
    contain: "paint",
    overflow: "clip",
    // Or the next line would show in the padding.
    overflowClipMargin: "content-box",
    overflowWrap: "break-word",
  };
}

function ClampedElement(props: ClampLinesProps, outerRef: Ref<Element>): ReactElement {
  const { as = "div", children, lines, more, ellipsis, onFit, ...rest } = props;
  toAmount(lines, "lines", 1);
  const ellipsisText = ellipsis === undefined ? ellipsis : toText(ellipsis, "ellipsis");
  const hasMore = more !== undefined && more !== null && typeof more !== "boolean";
  const isServerMarkup = useIsServerMarkup();
  const [readElement, ref] = useElement(outerRef);
  const [holder, setHolder] = useState<Element | null>(null);
  const latestOnFit = useLatest(onFit);

  useBeforePaint(() => {
    const element = readElement();
    if (!element || !holder) return;
    // Left in place, it would be the page's `:first-child`.
    holder.remove();
    return clampLines(element, {
      lines,
      ellipsis: ellipsisText,
      more: hasMore ? holder : undefined,
      onFit: onFit && ((result) => latestOnFit.current?.(result)),
    }).destroy;
  }, [readElement, holder, lines, ellipsisText, hasMore, !onFit]);

  const needsCss = isServerMarkup && lines < Infinity && !rest.hidden;
  const style = needsCss ? { ...rest.style, ...clampedByCss(lines) } : rest.style;
  // React inserts a node before a later one, and never before the first child. So that one alone can be moved away.
  const first = isServerMarkup ? null : createElement("data", { ref: setHolder, hidden: true }, more);
  return createElement(as, { ...rest, style, ref }, first, createElement(Fragment, null, children));
}

/**
 * Shows the first lines of any children, as `clampLines` does. Other props and the ref go to the element. A server
 * sends all the children, clamped by CSS. `onFit` is called again after an option changes.
 *
 * @example
 * import { createElement } from "react";
 * import { renderToString } from "react-dom/server";
 *
 * // <ClampLines lines={3} more={<a href="/posts/7">more</a>}><p>A long post</p></ClampLines>
 * const more = createElement("a", { href: "/posts/7" }, "more");
 * const html = renderToString(createElement(ClampLines, { lines: 3, more }, createElement("p", null, "A long post")));
 * html.includes("line-clamp:3"); // => true
 *
 * @group Fit
 */
export const ClampLines = /* @__PURE__ */ forwardRef(ClampedElement) as <As extends ElementType = "div">(
  props: ClampLinesProps<As>,
) => ReactElement;
