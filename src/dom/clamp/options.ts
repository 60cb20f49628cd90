// The options of `clampLines`, and their one reading.

import { refuse, toAmount, toFunction, toOptions, toText } from "../../arguments.ts";
import type { TextLike } from "../../text-like.ts";

/**
 * What a clamp tells `onFit`.
 *
 * @example
 * const hint = ({ isCut }: ClampResult) => (isCut ? "There is more" : "");
 * hint({ isCut: true }); // => "There is more"
 *
 * @group Types
 */
export interface ClampResult {
  /** Whether the children have more lines than are allowed. It stays `true` while the focus shows them all. */
  readonly isCut: boolean;
}

/**
 * How many lines {@link clampLines} shows, what ends them, and whom it tells.
 *
 * @example
 * const preview = (isOpen: boolean): ClampLinesOptions => ({ lines: isOpen ? Infinity : 3 });
 * preview(false).lines; // => 3
 *
 * @group Types
 */
export interface ClampLinesOptions {
  /** The most lines to show; `Infinity` shows all. A blank line counts, and so does an image on a line of its own. */
  readonly lines: number;
  /** Is moved to follow the ellipsis while the children are cut, and is hidden while they are not. */
  readonly more?: Element | null | undefined;
  /** Ends the last line. Default `"…"`. */
  readonly ellipsis?: TextLike | undefined;
  /** Is called after the first fit, and whenever the result changes. */
  readonly onFit?: ((result: ClampResult) => void) | undefined;
}

/** `ClampLinesOptions`, checked and with the defaults filled in. */
export interface ClampSettings extends Pick<ClampLinesOptions, "lines" | "onFit"> {
  readonly more: Element | undefined;
  readonly ellipsis: string;
}

const KEYS = ["lines", "more", "ellipsis", "onFit"];

export function toClampSettings(element: Element, options: ClampLinesOptions): ClampSettings {
  const { lines, more, ellipsis = "…", onFit } = toOptions(options, "options", KEYS);
  if (more !== undefined && more !== null) {
    if (more.nodeType !== 1) refuse(TypeError, "more", "an element", more);
    if (more.contains(element)) refuse(RangeError, "more", "neither the element nor one around it", more);
  }
  return {
    lines: toAmount(lines, "lines", 1),
    more: more ?? undefined,
    ellipsis: toText(ellipsis, "ellipsis"),
    onFit: onFit === undefined ? onFit : toFunction(onFit, "onFit"),
  };
}
