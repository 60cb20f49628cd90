// `fitText` as a component.

import {
  type ComponentPropsWithRef,
  createElement,
  type ElementType,
  forwardRef,
  type ReactElement,
  type Ref,
  useRef,
} from "react";
import { toText } from "../arguments.ts";
import { type FittedLabel, fitText } from "../dom/fit-text.ts";
import { type FitResult, type FitTextOptions, isSameResult, toSettings } from "../dom/options.ts";
import { type Parts, plain, textOf, toParts } from "../dom/parts.ts";
import { refuseShorten, wholeOf } from "../dom/source.ts";
import type { HighlightPart } from "../index.ts";
import type { TextLike } from "../text-like.ts";
import { useBeforePaint, useElement, useIsServerMarkup, useLatest } from "./hooks.ts";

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
  /** The text, in one piece or several, which may be `highlight`'s parts. An element is a `TypeError`. */
  readonly children?:
    | TextLike
    | HighlightPart
    | number
    | boolean
    | null
    | undefined
    | readonly (TextLike | HighlightPart | readonly HighlightPart[] | number | boolean | null | undefined)[];
} & Omit<ComponentPropsWithRef<As>, keyof FitTextOptions | "as" | "children">;

/** The children as React would show them, or as parts if any child is one. */
function readChildren(children: unknown): string | Parts {
  const list: unknown[] = [children].flat(Infinity);
  const isPart = (child: unknown) => Object(child) === child && "isMatch" in (child as object);
  const parts = list.flatMap((child) => {
    if (isPart(child)) return toParts([child]);
    if (typeof child === "number") return plain(String(child));
    return plain(typeof child === "boolean" ? "" : toText(child ?? "", "each child of FitText"));
  });
  return list.some(isPart) ? parts : textOf(parts);
}

/** The text that the label will hold, so that a server sends no more than that. */
function textToRender(text: string, options: FitTextOptions): string {
  if (!options.shorten) return text;
  try {
    return wholeOf(text, toSettings(options));
  } catch {
    // The label meets the same error, and reports it.
    return text;
  }
}

const toNode = ({ text, isMatch }: HighlightPart, key: number) =>
  isMatch ? createElement("mark", { key }, text) : text;

function FittedElement(props: FitTextProps, outerRef: Ref<Element>): ReactElement {
  const {
    as = "div",
    children,
    ellipsis,
    position,
    boundary,
    balanceBidi,
    lines,
    shorten,
    width,
    tooltip,
    onFit,
    ...rest
  } = props;
  const content = readChildren(children);
  const hasParts = typeof content !== "string";
  if (hasParts) refuseShorten(shorten);
  // The label replaces the element's children, and React can live with that only where they are one text.
  const drawsMarks = useIsServerMarkup(hasParts);
  const [readElement, ref] = useElement(outerRef);
  const label = useRef<FittedLabel>(undefined);
  const told = useRef<FitResult>(undefined);
  // Functions are often made anew on each render, which is no reason to build the label again.
  const latest = useLatest({ content, shorten, onFit });
  // A `boundary` is as often made anew, so onFit is not called again for that.
  const options = [
    ellipsis === undefined ? ellipsis : String(ellipsis),
    position,
    balanceBidi,
    lines,
    width,
    tooltip,
    !shorten,
    !onFit,
  ];

  useBeforePaint(() => {
    told.current = undefined;
  }, options);

  // This comes first, so that a label that is built in the same commit is not given its text twice.
  useBeforePaint(
    () => label.current?.update(content),
    [hasParts ? JSON.stringify(content) : content, hasParts, shorten],
  );

  useBeforePaint(() => {
    const element = readElement();
    if (!element || drawsMarks) return;
    const fitted = fitText(element, latest.current.content, {
      ellipsis,
      position,
      boundary,
      balanceBidi,
      lines,
      width,
      tooltip,
      shorten: shorten && ((...given) => (latest.current.shorten ?? shorten)(...given)),
      // After a callback every label is looked at again, so none is given without need.
      onFit:
        onFit &&
        ((result) => {
          // A label that is built again repeats its result, and a state that is set from it would render for ever.
          if (isSameResult(result, told.current)) return;
          told.current = result;
          latest.current.onFit?.(result);
        }),
    });
    label.current = fitted;
    return () => {
      label.current = undefined;
      fitted.destroy();
    };
  }, [...options, readElement, drawsMarks, boundary, rest.title === undefined, rest.dir === undefined]);

  if (!hasParts)
    return createElement(as, { ...rest, ref }, textToRender(content, { shorten, ellipsis, balanceBidi }));
  return createElement(as, { ...rest, ref }, drawsMarks ? content.map(toNode) : textOf(content));
}

/**
 * Shows as much of its text as its element has room for, as `fitText` does. Other props and the ref go to the element.
 * A server sends the whole text, which with `shorten` is what that gives with no limit. `onFit` is called again after an option changes, other than to another function or `boundary`.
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
