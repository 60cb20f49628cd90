// The options of `fitText`, and their one reading.

import { refuse, toAmount, toFlag, toFunction, toNumber, toOptions } from "../arguments.ts";
import { CUT_KEYS, type CutStyle, type TruncateOptions, toCutStyle } from "../cut/style.ts";
import type { TextLike } from "../text-like.ts";

/**
 * What a label shows.
 *
 * @example
 * const needsMoreButton = ({ isCut }: FitResult) => isCut;
 * needsMoreButton({ text: "Quarterly re…", isCut: true }); // => true
 *
 * @group Types
 */
export interface FitResult {
  /** The text on show, with its ellipsis. */
  readonly text: string;
  /** Whether the whole text had no room. */
  readonly isCut: boolean;
}

/**
 * How {@link fitText} shortens a text, and whom it tells.
 *
 * @example
 * const options: FitTextOptions = { shorten: truncateFileName };
 * options.shorten("annual-summary.pdf", 11, { ellipsis: "…" }); // => "annual….pdf"
 *
 * @group Types
 */
export interface FitTextOptions extends Pick<TruncateOptions, "position" | "boundary" | "balanceBidi"> {
  /** Stands for the removed text. Default `"…"`. */
  readonly ellipsis?: TextLike | undefined;
  /** The most lines to fill. Default 1; `Infinity` shows all. */
  readonly lines?: number | undefined;
  /**
   * Gives the text in at most so many graphemes, in place of `position` and `boundary`. It is always given the ellipsis.
   * What it gives for `Infinity` is the label's whole text, unless it only adds to the text. Where it throws a
   * `RangeError` for too few graphemes, as `truncateFileName` may, the whole text is cut as without it.
   */
  readonly shorten?:
    | ((
        text: string,
        graphemes: number,
        options?: { readonly ellipsis: string; readonly balanceBidi?: boolean },
      ) => TextLike)
    | undefined;
  /** The room in pixels, in place of the element's own. An SVG `<text>` needs it. */
  readonly width?: number | undefined;
  /** While the text is cut, the whole is the element's `title`, unless the page set one. Default `true`. */
  readonly tooltip?: boolean | undefined;
  /** Is called after the first fit, and whenever the result changes. */
  readonly onFit?: ((result: FitResult) => void) | undefined;
}

/** `FitTextOptions`, checked and with the defaults filled in. */
export interface Settings extends Pick<FitTextOptions, "shorten" | "width" | "onFit"> {
  readonly lines: number;
  readonly style: CutStyle;
  readonly tooltip: boolean;
}

const KEYS = [...CUT_KEYS, "lines", "shorten", "width", "tooltip", "onFit"];

export function toSettings(options: FitTextOptions | undefined): Settings {
  const {
    ellipsis = "…",
    position,
    boundary,
    balanceBidi,
    lines = 1,
    shorten,
    width,
    tooltip,
    onFit,
  } = toOptions(options, "options", KEYS);
  const style = toCutStyle({ ellipsis, position, boundary, balanceBidi });
  if (width !== undefined && !(toNumber(width, "width") >= 0))
    refuse(RangeError, "width", "0 or more", width);
  return {
    lines: toAmount(lines, "lines", 1),
    style,
    shorten: shorten === undefined ? shorten : toFunction(shorten, "shorten"),
    width,
    tooltip: toFlag(tooltip, "tooltip", true),
    onFit: onFit === undefined ? onFit : toFunction(onFit, "onFit"),
  };
}

export function isSameResult(result: FitResult, other: FitResult | undefined): boolean {
  return result.text === other?.text && result.isCut === other.isCut;
}
