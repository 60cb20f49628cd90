// The option that all readers of Markdown share.

import { toChoice } from "../arguments.ts";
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
   * next piece, a fence may open and close anywhere in a line, and there are no tables, references or HTML.
   */
  readonly dialect?: "github" | "discord" | undefined;
}

export function toDialect(options: MarkdownOptions | undefined): Dialect {
  return toChoice(options?.dialect, "dialect", ["github", "discord"]) === "discord" ? discord : github;
}
