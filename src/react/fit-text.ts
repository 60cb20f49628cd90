// `fitText` as a component.

import {
  type ComponentPropsWithRef,
  createElement,
  type ElementType,
  forwardRef,
  type ReactElement,
  type Ref,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
} from "react";
import { toText } from "../arguments.ts";
import { type FittedLabel, fitText } from "../dom/fit-text.ts";
import { type FitResult, type FitTextOptions, isSameResult } from "../dom/options.ts";
import type { TextLike } from "../text-like.ts";

/**
 * The options of `fitText`, and the props of the element that `as` names.
 *
 * @example
 * import { createElement } from "react";
 * import { renderToString } from "react-dom/server";
 *
 * const link: FitTextProps<"a"> = { as: "a", href: "/report", position: "middle", children: "Report.pdf" };
 * renderToString(createElement(FitText, link)); // => '<a href="/report">Report.pdf</a>'
 *
 * @group Types
 */
export type FitTextProps<As extends ElementType = "div"> = FitTextOptions & {
  /** A tag, or a component that passes its ref and children on to an element. Default `"div"`. */
  readonly as?: As | undefined;
  /** The text, in one piece or several. An element is a `TypeError`. */
  readonly children?:
    | TextLike
    | number
    | boolean
    | null
    | undefined
    | readonly (TextLike | number | boolean | null | undefined)[];
} & Omit<ComponentPropsWithRef<As>, keyof FitTextOptions | "as" | "children">;

/** As React would show them. */
function joinChildren(children: unknown): string {
  if (Array.isArray(children)) return children.map(joinChildren).join("");
  if (typeof children === "number") return String(children);
  return typeof children === "boolean" ? "" : toText(children ?? "", "each child of FitText");
}

function FittedElement(props: FitTextProps, ref: Ref<Element>): ReactElement {
  const {
    as = "div",
    children,
    ellipsis,
    position,
    boundary,
    lines,
    shorten,
    width,
    tooltip,
    onFit,
    ...rest
  } = props;
  const text = joinChildren(children);
  const element = useRef<Element>(null);
  const label = useRef<FittedLabel>(undefined);
  const told = useRef<FitResult>(undefined);
  // Functions are often made anew on each render, which is no reason to build the label again.
  const latest = useRef({ text, shorten, onFit });
  // React 18 warns of a layout effect on a server.
  const useBeforePaint = typeof window === "undefined" ? useEffect : useLayoutEffect;

  useBeforePaint(() => {
    latest.current = { text, shorten, onFit };
  });

  useBeforePaint(() => {
    const fitted = fitText(element.current as Element, latest.current.text, {
      ellipsis,
      position,
      boundary,
      lines,
      width,
      tooltip,
      shorten: shorten && ((whole, graphemes) => (latest.current.shorten ?? shorten)(whole, graphemes)),
      onFit(result) {
        // A label that is built again repeats its result, and a state that is set from it would render for ever.
        if (isSameResult(result, told.current)) return;
        told.current = result;
        latest.current.onFit?.(result);
      },
    });
    label.current = fitted;
    return fitted.destroy;
  }, [as, ellipsis, position, boundary, lines, width, tooltip, !shorten, rest.title === undefined]);

  useBeforePaint(() => label.current?.update(text), [text, shorten]);
  useImperativeHandle(ref, () => element.current as Element, [as]);

  return createElement(as, { ...rest, ref: element }, text);
}

/**
 * Shows as much of its text as its element has room for, as `fitText` does. Other props and the ref go to the element.
 * A server sends the whole text.
 *
 * @example
 * import { createElement } from "react";
 * import { renderToString } from "react-dom/server";
 *
 * // <FitText as="h2" lines={2}>Quarterly report</FitText>
 * renderToString(createElement(FitText, { as: "h2", lines: 2 }, "Quarterly report")); // => "<h2>Quarterly report</h2>"
 *
 * @group Fit
 */
export const FitText = /* @__PURE__ */ forwardRef(FittedElement) as <As extends ElementType = "div">(
  props: FitTextProps<As>,
) => ReactElement;
