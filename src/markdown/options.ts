// The options of the functions for Markdown.

import { toAmount, toChoice } from "../arguments.ts";
import type { Boundary } from "../cut/boundary.ts";
import type { ChunkOptions } from "../cut/chunk.ts";
import { type Bounds, type Limit, toBounds } from "../limit/limit.ts";
import type { MeasureOptions } from "../measure/units.ts";
import type { TextLike } from "../text-like.ts";
import { discord } from "./discord/dialect.ts";
import { github } from "./github/dialect.ts";
import type { Dialect } from "./read/dialect.ts";

/**
 * Whose Markdown a text is.
 *
 * @example
 * const options: MarkdownOptions = { dialect: "discord" };
 * chunkMarkdown("||he did it||", 10, options); // => ["||he did||", "||it||"]
 *
 * @group Types
 */
export interface MarkdownOptions {
  /**
   * `"github"` (default) or `"discord"`. In Discord's, `||spoilers||` are kept like emphasis, `>>>` and `-#` go on in the
   * next piece, a fence may open and close anywhere in a line, and there are no tables, references or HTML. A number
   * as the limit counts code points, as Discord does.
   */
  readonly dialect?: "github" | "discord" | undefined;
}

/**
 * Whose Markdown a text is, and where its pieces should end.
 *
 * @example
 * const options: ChunkMarkdownOptions = { dialect: "discord", oversize: "split" };
 * chunkMarkdown("||he did it||", 10, options); // => ["||he did||", "||it||"]
 *
 * @group Types
 */
export interface ChunkMarkdownOptions extends ChunkOptions, MarkdownOptions {}

/**
 * Whose Markdown a text is, where to cut it, and what marks the cut.
 *
 * @example
 * const options: TruncateMarkdownOptions = { ellipsis: "…" };
 * truncateMarkdown("*one two*", 6, options); // => "*one…*"
 *
 * @group Types
 */
export interface TruncateMarkdownOptions extends MeasureOptions, MarkdownOptions {
  /** Stands for the removed text, and counts toward the limit. Left out if it does not fit by itself. Default `""`. */
  readonly ellipsis?: TextLike | undefined;
  /** The cut retreats to the nearest of these boundaries, unless nothing would remain. */
  readonly boundary?: Boundary | undefined;
  /** Closes the bidi controls that the cut leaves open, within the limit. Default `true`. */
  readonly balanceBidi?: boolean | undefined;
}

export function toDialect(options: MarkdownOptions | undefined): Dialect {
  return toChoice(options?.dialect, "dialect", ["github", "discord"]) === "discord" ? discord : github;
}

/** As `toBounds`, with `dialect` among the `keys`. */
export function toMarkdownBounds(
  limit: Limit,
  options: (MeasureOptions & MarkdownOptions) | undefined,
  keys: readonly string[],
): Bounds {
  const countsCodePoints = typeof limit === "number" && options?.dialect === "discord";
  return toBounds(countsCodePoints ? { codePoints: toAmount(limit, "limit") } : limit, options, [
    ...keys,
    "dialect",
  ]);
}
